import { areEqual } from '../../core/comparing/equality';
import { requireInteger } from '../../core/errors/arguments';
import { classNameOf } from '../../core/errors/describe';
import { frozen, invalid } from '../../core/errors/errors';
import { isReadonlyProxy, unwrap } from '../../core/frameworks/vue';
import { defineValue, innerPart, requireUnfrozen } from '../../core/objects/members';
import { keepName } from '../../core/objects/naming';
import { CONTENT, DRAFTABLE, INSPECT, MATCHES } from '../../core/objects/protocol';
import { isFunction, isObject } from '../../core/objects/values';
import { ALL, gather, IteratorFeed } from '../../core/reading/feed';
import { defineFeed, feedOf, type Source } from '../../core/reading/source';
import { Enumerable } from '../../enumerable/classes';
import type { Comparator, WithHelpers } from '../../enumerable/shapes';
import { fromIndexIn } from '../from-index';
import { INDEXED, type Indexed } from '../indexed';
import { Progression } from '../range/progression';
import { boundsOf, type NumberRange } from '../range/range';
import { addRun, commonRuns, deleteRun, emptyRunSet, iterateMembers, type RunSet } from './run-set';
import { allRuns, type Run, runAtOrAfter, runAtOrBefore } from './run-tree';

/** What an IntSet stores. Its tree is an ordinary property, so that deep equality, proxies and drafts all find it. */
interface Storage {
  $retinueRuns: RunSet;
}

/** The tree behind any reactive proxy. A view then depends on this one property, and not on each node of the tree. */
function runSetOf(set: object): RunSet {
  return unwrap(innerPart<RunSet>('A method of an IntSet', set, '$retinueRuns'));
}

/** Applies `edit` to each run of a number or a range, and says whether that changed the set. */
function changeRuns(
  operation: string,
  set: object,
  part: unknown,
  edit: (runs: RunSet, start: number, end: number) => boolean,
): boolean {
  const raw = unwrap(set);
  const runSet = runSetOf(raw);
  requireUnfrozen(operation, set);
  if (raw !== set && isReadonlyProxy(set)) throw frozen(operation, set);
  let changed = false;
  for (const run of runsOfPart(operation, part)) changed = edit(runSet, run[0], run[1]) || changed;
  // An edit takes several steps, between which the tree is not fit to read. So a proxy is told once, by an assignment at the end.
  if (changed && raw !== set) (set as Storage).$retinueRuns = { ...runSet };
  return changed;
}

/** Whether `min` or `max` got neither a count nor a comparator. As a callback, it may get an index besides. */
function wantsOneMember([first, second]: unknown[]): boolean {
  return first === undefined && !isFunction(second);
}

/** The sources among the arguments of `union` and its kin. A number in second place is the index that a callback gets. */
function sourcesAmong(args: unknown[]): unknown[] {
  return typeof args[1] === 'number' ? args.slice(0, 1) : args;
}

function isIntSet(value: unknown): value is object {
  return isObject(value) && '$retinueRuns' in value;
}

function runsIn(set: object): Run[] {
  return allRuns(runSetOf(set).root);
}

/** The runs of a number or a range, all checked before any is used. */
function runsOfPart(operation: string, part: unknown): Run[] {
  if (isIntSet(part)) return runsIn(part);
  const bounds = boundsOf(part);
  if (!bounds) {
    const number = requireInteger(operation, part);
    return [[number, number]];
  }
  const progression = new Progression(bounds);
  const { length } = progression;
  if (!length || Math.abs(bounds.step) !== 1)
    return gather(feedOf(operation, part)).flatMap((number) => runsOfPart(operation, number));
  const ends = [0, length - 1n].map((index) => requireInteger(operation, progression.at(index)));
  return [(bounds.step > 0 ? ends : ends.reverse()) as Run];
}

function eachRunOf(operation: string, source: unknown, visit: (run: Run) => unknown): void {
  const visitPart = (part: unknown): void => runsOfPart(operation, part).forEach(visit);
  if (isIntSet(source) || boundsOf(source)) visitPart(source);
  else feedOf(operation, source).run(visitPart, ALL);
}

function addAll(operation: string, set: IntSet, source: unknown): IntSet {
  eachRunOf(operation, source, ([start, end]) => addRun(runSetOf(set), start, end));
  return set;
}

/** The runs of `set` that `source` has too. */
function runsAlsoIn(operation: string, set: IntSet, source: unknown): Run[] {
  const other = isIntSet(source) ? source : addAll(operation, new IntSet(), source);
  return commonRuns(runSetOf(set), runSetOf(other));
}

/** Finds members by position, with a binary search over the running totals of the runs. */
function indexRuns(runs: Run[]): Indexed {
  let length = 0n;
  const offsets = runs.map(([start, end]) => (length += BigInt(end) - BigInt(start) + 1n));
  return {
    length,
    at(index) {
      let low = 0;
      for (let high = runs.length - 1; low < high;) {
        const middle = (low + high) >> 1;
        if (offsets[middle] <= index) low = middle + 1;
        else high = middle;
      }
      return Number(BigInt(runs[low][1]) + 1n - offsets[low] + BigInt(index));
    },
  };
}

export interface IntSet {
  /** An iterator over the elements, with the iterator helpers where the project has them. */
  [Symbol.iterator]<Call extends true>(): WithHelpers<number, Iterator<number>, Call>;
  /** An iterator over the elements. */
  [Symbol.iterator](): Iterator<number>;
}

/**
 * A sorted set of safe integers, stored as runs: a run of any length costs what one number costs.
 * @example
 * const pages = new IntSet([upto(1, 20), 25]);
 * pages.add(21).runs(); // [[1, 21], [25, 25]]
 */
export class IntSet extends Enumerable<number> {
  /** @param source Numbers and ranges. */
  constructor(source: Source<number | NumberRange> = []) {
    super();
    (this as object as Storage).$retinueRuns = emptyRunSet();
    addAll('IntSet', this, source);
  }

  /**
   * Reads what `toJSON` wrote. The runs may come in any order, and may overlap.
   * @example
   * IntSet.fromRuns(JSON.parse('[[1,3],[7,7]]')).toArray(); // [1, 2, 3, 7]
   */
  static fromRuns(runs: Source<readonly number[]>): IntSet {
    const set = new IntSet();
    const needs = '[start, end] pairs with start <= end';
    if (typeof runs === 'string') throw invalid('fromRuns', needs, runs, 'parse the JSON first');
    feedOf('fromRuns', runs).run((run, index) => {
      const isPair = Array.isArray(run) && run.length === 2;
      const [start, end] = isPair ? [run[0], run[1]].map((bound) => requireInteger('fromRuns', bound)) : [];
      if (!(start <= end)) throw invalid('fromRuns', needs, run, `see index ${index}`);
      addRun(runSetOf(set), start, end);
    }, ALL);
    return set;
  }

  /**
   * The number of members, in constant time.
   * @example
   * new IntSet(upto(1, 1e15)).size; // 1e15
   */
  get size(): number {
    return memberCount(this);
  }

  /**
   * Adds a number or a range, and returns the set.
   * @example
   * new IntSet().add(5).add(upto(1, 3)).size; // 4
   */
  add(part: number | NumberRange): this {
    changeRuns('add', this, part, addRun);
    return this;
  }

  /**
   * Removes a number or a range, and says whether any of it was there.
   * @example
   * new IntSet(upto(1, 9)).delete(upto(8, 20)); // true
   */
  delete(part: number | NumberRange): boolean {
    return changeRuns('delete', this, part, deleteRun);
  }

  /**
   * Whether `value` is a member, in logarithmic time.
   * @example
   * new IntSet(upto(1, 1e15)).has(42); // true
   */
  has(value: number): boolean {
    const run = Number.isInteger(value) ? runAtOrBefore(runSetOf(this), value) : undefined;
    return run !== undefined && value <= run[1];
  }

  /**
   * Another name for `has`.
   * @example
   * new IntSet([7]).includes(7); // true
   */
  override includes(value: number, fromIndex?: number): boolean;
  override includes(value: number, ...laterArguments: unknown[]): boolean {
    const fromIndex = fromIndexIn(laterArguments);
    return fromIndex !== undefined ? super.includes(value, fromIndex) : IntSet.prototype.has.call(this, value);
  }

  /**
   * An iterator over the members, as a Set has. With it, `Set#union` and its kin accept an IntSet.
   * @example
   * [...new IntSet([2, 1]).keys()]; // [1, 2]
   */
  keys<Call extends true>(): WithHelpers<number, IterableIterator<number>, Call>;
  keys(): IterableIterator<number>;
  keys(): IterableIterator<number> {
    return iterateMembers(() => runSetOf(this)) as IterableIterator<number>;
  }

  /**
   * The least member, in logarithmic time. With arguments, as on any Enumerable.
   * @example
   * new IntSet([9, 4]).min(); // 4
   */
  override min(count: number, compare?: Comparator<number>): number[];
  override min(compare?: Comparator<number>): number | undefined;
  override min(...args: unknown[]): unknown {
    return wantsOneMember(args) ? runAtOrAfter(runSetOf(this), -Infinity)?.[0] : super.min(...(args as []));
  }

  /**
   * The greatest member, in logarithmic time. With arguments, as on any Enumerable.
   * @example
   * new IntSet([9, 4]).max(); // 9
   */
  override max(count: number, compare?: Comparator<number>): number[];
  override max(compare?: Comparator<number>): number | undefined;
  override max(...args: unknown[]): unknown {
    return wantsOneMember(args) ? runAtOrBefore(runSetOf(this), Infinity)?.[1] : super.max(...(args as []));
  }

  /**
   * The runs in order, each as `[start, end]` with the end included.
   * @example
   * new IntSet([1, 2, 5]).runs(); // [[1, 2], [5, 5]]
   */
  runs(): [start: number, end: number][] {
    return runsIn(this);
  }

  /**
   * The runs, which `IntSet.fromRuns` reads.
   * @example
   * JSON.stringify(new IntSet([1, 2, 5])); // '[[1,2],[5,5]]'
   */
  toJSON(): [start: number, end: number][] {
    return runsIn(this);
  }

  /**
   * A new set of the numbers in any of them.
   * @example
   * new IntSet([1]).union(upto(2, 5)).runs(); // [[1, 5]]
   */
  union(other: Source<number | NumberRange>): IntSet;
  union(...others: Source<number | NumberRange>[]): IntSet;
  union(...others: Source<number | NumberRange>[]): IntSet {
    return sourcesAmong(others).reduce((all: IntSet, other) => addAll('union', all, other), new IntSet(this));
  }

  /**
   * A new set of the numbers in all of them.
   * @example
   * new IntSet(upto(1, 5)).intersection(upto(4, 9)).runs(); // [[4, 5]]
   */
  intersection(other: Source<number | NumberRange>): IntSet;
  intersection(...others: Source<number | NumberRange>[]): IntSet;
  intersection(...others: Source<number | NumberRange>[]): IntSet {
    if (!others.length) return new IntSet(this);
    return sourcesAmong(others).reduce(
      (common: IntSet, other) => IntSet.fromRuns(runsAlsoIn('intersection', common, other)),
      this,
    );
  }

  /**
   * A new set of the numbers that the others lack.
   * @example
   * new IntSet(upto(1, 5)).difference([3]).runs(); // [[1, 2], [4, 5]]
   */
  difference(other: Source<number | NumberRange>): IntSet;
  difference(...others: Source<number | NumberRange>[]): IntSet;
  difference(...others: Source<number | NumberRange>[]): IntSet {
    const rest = new IntSet(this);
    for (const other of sourcesAmong(others)) {
      for (const [start, end] of runsAlsoIn('difference', rest, other)) deleteRun(runSetOf(rest), start, end);
    }
    return rest;
  }

  /**
   * Whether `other` is an IntSet with the same members.
   * @example
   * new IntSet([1, 2]).equals(new IntSet(upto(1, 2))); // true
   */
  equals(other: unknown): boolean {
    return isIntSet(other) && memberCount(this) === memberCount(other) && areEqual(runsIn(this), runsIn(other));
  }

  /**
   * The size and the first runs.
   * @example
   * String(new IntSet([upto(1, 20), 25])); // 'IntSet(21) { 1..20, 25 }'
   */
  override toString(): string {
    const labels: string[] = [];
    for (let run = runAtOrAfter(runSetOf(this), -Infinity); run; run = runAtOrAfter(runSetOf(this), run[1] + 1)) {
      if (labels.push(labels.length === 20 ? '…' : run[0] === run[1] ? `${run[0]}` : run.join('..')) > 20) break;
    }
    return `${classNameOf(this)}(${memberCount(this)}) {${labels.length ? ` ${labels.join(', ')} ` : ''}}`;
  }

  static {
    const { prototype } = this;
    keepName('IntSet', this);
    defineFeed(
      prototype,
      (set) =>
        new IteratorFeed(
          () => iterateMembers(() => runSetOf(set)),
          () => memberCount(set),
        ),
    );
    // Inspectors read `size` from the prototype itself, which must then look like an empty set.
    defineValue(prototype, '$retinueRuns', emptyRunSet());
    defineValue(prototype, DRAFTABLE, true);
    defineValue(prototype, MATCHES, prototype.has);
    defineValue(prototype, INSPECT, prototype.toString);
    defineValue(prototype, INDEXED, function (this: object): Indexed {
      return indexRuns(runsIn(this));
    });
    Object.assign(prototype.equals, { [CONTENT]: prototype.runs });
  }
}

function memberCount(set: object): number {
  const { negatives, others } = runSetOf(set);
  return negatives + others;
}
