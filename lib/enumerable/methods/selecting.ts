import { type KeySet, newKeySet } from '../../core/comparing/keys';
import { refuseExtra } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import type { Callable } from '../../core/objects/values';
import { keepIf, keepUnless, SKIP, type Step } from '../../core/reading/steps';
import type { Selector } from '../../message/types';
import { matcherFor } from '../algorithms/pattern';
import { bound, itself, keyOf } from '../engine/blocks';
import { selectIn } from '../engine/plain-loops';
import { plainArrayFor } from '../engine/receivers';
import { filterBy, unfinished, wrapElements } from '../engine/results';
import type { Guard, Into, Matching, Shape, Unfinished, Wrapped } from '../shapes';

function keepPresent(_: unknown, __: Callable, element: unknown): unknown {
  return element == null ? SKIP : element;
}

export function keepUnseen(seen: KeySet, block: Callable, element: unknown, index: number, operation: string): unknown {
  const { table } = seen;
  const key = seen.representative(keyOf(block, element, index, operation));
  return table.size < table.add(key).size ? element : SKIP;
}

/** The elements for which the test gives `wanted`. */
function select(sequence: unknown, operation: string, test: unknown, wanted: boolean): unknown {
  const items = plainArrayFor(sequence, test);
  if (items) return wrapElements(sequence, selectIn(items, operation, test as Callable, wanted));
  return filterBy(sequence, operation, wanted ? keepIf : keepUnless, test);
}

function unfinishedSelect(sequence: unknown, operation: string, wanted: boolean): unknown {
  return unfinished(operation, sequence, (test) => select(sequence, operation, test, wanted));
}

function grep(sequence: unknown, operation: string, step: Step, args: unknown[]): unknown {
  if (!args.length) throw invalid(operation, 'a pattern', undefined);
  refuseExtra(operation, args[1]);
  return filterBy(sequence, operation, step, matcherFor(operation, args[0]));
}

/** The methods that keep some of the elements. */
export abstract class Selecting<T, S extends Shape> {
  static readonly via = ['select', 'filter', 'reject', 'uniq'] as const;

  /**
   * The elements that pass. Without a block, an Enumerator that finishes the call.
   * @example
   * peeps.select((peep) => peep.age >= 18);
   */
  select<Narrow extends T>(test: Guard<T, Narrow>, thisArg?: unknown): Wrapped<S, 'narrowed', Narrow, this>;
  select<B extends Selector<T>>(test: B, thisArg?: unknown): Wrapped<S, 'kept', T, this>;
  select(): Unfinished<T, Into<Wrapped<S, 'kept', T, this>>>;
  select(test?: unknown, thisArg?: unknown): unknown {
    return arguments.length
      ? select(this, 'select', bound(test, thisArg), true)
      : unfinishedSelect(this, 'select', true);
  }

  /**
   * Another name for `select`.
   * @example
   * peeps.filter('admin');
   */
  filter<Narrow extends T>(test: Guard<T, Narrow>, thisArg?: unknown): Wrapped<S, 'narrowed', Narrow, this>;
  filter<B extends Selector<T>>(test: B, thisArg?: unknown): Wrapped<S, 'kept', T, this>;
  filter(): Unfinished<T, Into<Wrapped<S, 'kept', T, this>>>;
  filter(test?: unknown, thisArg?: unknown): unknown {
    return arguments.length
      ? select(this, 'filter', bound(test, thisArg), true)
      : unfinishedSelect(this, 'filter', true);
  }

  /**
   * The elements that fail. Without a block, an Enumerator that finishes the call.
   * @example
   * peeps.reject('banned');
   */
  reject<B extends Selector<T>>(test: B): Wrapped<S, 'kept', T, this>;
  reject(): Unfinished<T, Into<Wrapped<S, 'kept', T, this>>>;
  reject(test?: unknown): unknown {
    return arguments.length ? select(this, 'reject', test, false) : unfinishedSelect(this, 'reject', false);
  }

  /**
   * The elements that match a RegExp, a class, a range, a Set, an IntSet or a value.
   * @example
   * words.grep(/^un/);
   */
  grep<Class extends CallableFunction | NewableFunction>(
    pattern: Class,
  ): Wrapped<S, 'narrowed', Matching<T, Class>, this>;
  grep(pattern: unknown): Wrapped<S, 'kept', T, this>;
  grep(...args: unknown[]): unknown {
    return grep(this, 'grep', keepIf, args);
  }

  /**
   * The elements that `grep` leaves out.
   * @example
   * scores.grepV(upto(1, 10));
   */
  grepV(pattern: unknown): Wrapped<S, 'kept', T, this>;
  grepV(...args: unknown[]): unknown {
    return grep(this, 'grepV', keepUnless, args);
  }

  /**
   * The elements that are neither `null` nor `undefined`.
   * @example
   * toEnum([0, null, 1]).compact(); // [0, 1]
   */
  compact(): Wrapped<S, 'narrowed', NonNullable<T>, this> {
    return filterBy(this, 'compact', keepPresent, itself);
  }

  /**
   * The first of each set of equal elements, or of elements with equal keys.
   * @example
   * peeps.uniq('email');
   */
  uniq<B extends Selector<T>>(key?: B): Wrapped<S, 'kept', T, this> {
    return filterBy(this, 'uniq', keepUnseen, key === undefined ? itself : key, newKeySet);
  }
}

/** What `via` gives for these. */
export interface SelectingVia<T, S extends Shape, Self> extends Record<
  (typeof Selecting.via)[number],
  Wrapped<S, 'kept', T, Self>
> {}
