import { type KeySet, newKeySet } from '../../core/comparing/keys';
import { refuseExtra } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import { keepIf, keepUnless, SKIP, type Step } from '../../core/reading/steps';
import type { Selector } from '../../message/types';
import { matcherFor } from '../algorithms/pattern';
import { bound, checkedKey, itself } from '../engine/blocks';
import { filterBy, unfinished } from '../engine/results';
import type { Guard, Into, Matching, Shape, Unfinished, Wrapped } from '../shapes';

function keepPresent(_: unknown, __: unknown, element: unknown): unknown {
  return element == null ? SKIP : element;
}

export function keepUnseen(
  seen: KeySet,
  answer: unknown,
  element: unknown,
  _index: number,
  operation: string,
): unknown {
  const { table } = seen;
  const key = seen.representative(checkedKey(answer, element, operation));
  return table.size < table.add(key).size ? element : SKIP;
}

/** Runs `select`, `filter` or `reject`. `args` is empty, or holds the block and perhaps Array's `thisArg`. */
function select(sequence: unknown, operation: string, step: Step, args: unknown[]): unknown {
  if (args.length) return filterBy(sequence, operation, step, bound(args[0], args[1]));
  return unfinished(operation, sequence, (test) => filterBy(sequence, operation, step, test));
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
  select(...args: unknown[]): unknown {
    return select(this, 'select', keepIf, args);
  }

  /**
   * Another name for `select`.
   * @example
   * peeps.filter('admin');
   */
  filter<Narrow extends T>(test: Guard<T, Narrow>, thisArg?: unknown): Wrapped<S, 'narrowed', Narrow, this>;
  filter<B extends Selector<T>>(test: B, thisArg?: unknown): Wrapped<S, 'kept', T, this>;
  filter(): Unfinished<T, Into<Wrapped<S, 'kept', T, this>>>;
  filter(...args: unknown[]): unknown {
    return select(this, 'filter', keepIf, args);
  }

  /**
   * The elements that fail. Without a block, an Enumerator that finishes the call.
   * @example
   * peeps.reject('banned');
   */
  reject<B extends Selector<T>>(test: B): Wrapped<S, 'kept', T, this>;
  reject(): Unfinished<T, Into<Wrapped<S, 'kept', T, this>>>;
  reject(...args: unknown[]): unknown {
    return select(this, 'reject', keepUnless, args.slice(0, 1));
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

/** The result types of these methods when they are called through `via`. */
export interface SelectingVia<T, S extends Shape, Self> extends Record<
  (typeof Selecting.via)[number],
  Wrapped<S, 'kept', T, Self>
> {}
