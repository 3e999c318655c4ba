// A selector is a type parameter here and in `Queries`: as a plain parameter type, it would make T invariant.

import type { ElementOf, Source } from '../core/reading/source';
import type { Block } from '../message/block';
import type { PropertyName, PropertyValue, Selector } from '../message/types';
import type { Enumerator, Lazy } from './kinds';
import type { Guard, Into, Matching, Opened, Shape, Unfinished, Wrapped, Zipped } from './shapes';

/** The methods of a Sequence that turn it into another, element by element. */
export interface Transforms<T, S extends Shape> {
  /**
   * The block's result for each element. Without a block, an Enumerator that finishes the call.
   * @example
   * peeps.map('name');
   */
  map<U>(block: Block<T, U>): Wrapped<S, 'mapped', U>;
  map<Name extends PropertyName<T>>(name: Name): Wrapped<S, 'mapped', PropertyValue<T, Name>>;
  map(): Unfinished<T, S['gathering']>;

  /**
   * Like `map`, with arrays and Sequences among the results opened one level.
   * @example
   * orders.flatMap((order) => order.lines);
   */
  flatMap<U>(block: Block<T, U>): Wrapped<S, 'mapped', Opened<U>>;
  flatMap<Name extends PropertyName<T>>(name: Name): Wrapped<S, 'mapped', Opened<PropertyValue<T, Name>>>;

  /**
   * Like `map`, without the results that are `null`, `undefined` or `false`.
   * @example
   * peeps.filterMap((peep) => peep.age >= 18 && peep.name);
   */
  filterMap<U>(block: Block<T, U>): Wrapped<S, 'mapped', Exclude<U, null | undefined | false>>;
  filterMap<Name extends PropertyName<T>>(
    name: Name,
  ): Wrapped<S, 'mapped', Exclude<PropertyValue<T, Name>, null | undefined | false>>;

  /**
   * The elements that pass. Without a block, an Enumerator that finishes the call.
   * @example
   * peeps.select((peep) => peep.age >= 18);
   */
  select<Narrow extends T>(test: Guard<T, Narrow>): Wrapped<S, 'narrowed', Narrow, this>;
  select<B extends Selector<T>>(test: B): Wrapped<S, 'kept', T, this>;
  select(): Unfinished<T, Into<Wrapped<S, 'kept', T, this>>>;

  /**
   * Another name for `select`.
   * @example
   * peeps.filter('admin');
   */
  filter<Narrow extends T>(test: Guard<T, Narrow>): Wrapped<S, 'narrowed', Narrow, this>;
  filter<B extends Selector<T>>(test: B): Wrapped<S, 'kept', T, this>;
  filter(): Unfinished<T, Into<Wrapped<S, 'kept', T, this>>>;

  /**
   * The elements that fail. Without a block, an Enumerator that finishes the call.
   * @example
   * peeps.reject('banned');
   */
  reject<B extends Selector<T>>(test: B): Wrapped<S, 'kept', T, this>;
  reject(): Unfinished<T, Into<Wrapped<S, 'kept', T, this>>>;

  /**
   * The elements that match a RegExp, a class, a range, a Set, an IntSet or a value.
   * @example
   * words.grep(/^un/);
   */
  grep<Class extends CallableFunction | NewableFunction>(
    pattern: Class,
  ): Wrapped<S, 'narrowed', Matching<T, Class>, this>;
  grep(pattern: unknown): Wrapped<S, 'kept', T, this>;

  /**
   * The elements that `grep` leaves out.
   * @example
   * scores.grepV(upto(1, 10));
   */
  grepV(pattern: unknown): Wrapped<S, 'kept', T, this>;

  /**
   * The elements that are neither `null` nor `undefined`.
   * @example
   * toEnum([0, null, 1]).compact(); // [0, 1]
   */
  compact(): Wrapped<S, 'narrowed', NonNullable<T>, this>;

  /**
   * The first of each set of equal elements, or of elements with equal keys.
   * @example
   * peeps.uniq('email');
   */
  uniq<B extends Selector<T>>(key?: B): Wrapped<S, 'kept', T, this>;

  /**
   * The first `count` elements.
   * @example
   * range(0, Infinity).take(2); // [0, 1]
   */
  take(count: number): Wrapped<S, 'kept', T, this>;

  /**
   * The elements before the first that fails.
   * @example
   * upto(1, 9).takeWhile((n) => n < 3); // [1, 2]
   */
  takeWhile<B extends Selector<T>>(test: B): Wrapped<S, 'kept', T, this>;

  /**
   * All but the first `count` elements.
   * @example
   * upto(1, 3).drop(2); // [3]
   */
  drop(count: number): Wrapped<S, 'kept', T, this>;

  /**
   * The elements from the first that fails.
   * @example
   * upto(1, 4).dropWhile((n) => n < 3); // [3, 4]
   */
  dropWhile<B extends Selector<T>>(test: B): Wrapped<S, 'kept', T, this>;

  /**
   * Each element with those at the same position in the sources, and `undefined` where one has ended.
   * @example
   * upto(1, 2).zip('a'); // [[1, 'a'], [2, undefined]]
   */
  zip<Sources extends Source<unknown>[]>(...sources: Sources): Wrapped<S, 'mapped', Zipped<T, Sources>>;

  /**
   * Groups of `size` elements, the last perhaps shorter. A block is run on each at once.
   * @example
   * upto(1, 3).eachSlice(2).toArray(); // [[1, 2], [3]]
   */
  eachSlice(size: number, block: Block<Wrapped<S, 'own', T, this>>): this;
  eachSlice(size: number): Wrapped<S, 'grouped', Wrapped<S, 'own', T, this>>;

  /**
   * Each window of `size` neighbours. A block is run on each at once.
   * @example
   * upto(1, 3).eachCons(2).toArray(); // [[1, 2], [2, 3]]
   */
  eachCons(size: number, block: Block<Wrapped<S, 'own', T, this>>): this;
  eachCons(size: number): Wrapped<S, 'grouped', Wrapped<S, 'own', T, this>>;

  /**
   * Runs of neighbours with equal keys, as `[key, group]`.
   * @example
   * toEnum([2, 4, 5]).chunk((n) => n % 2).toArray(); // [[0, [2, 4]], [1, [5]]]
   */
  chunk<K>(key: Block<T, K>): Wrapped<S, 'grouped', [K, Wrapped<S, 'own', T, this>]>;
  chunk<Name extends PropertyName<T>>(
    key: Name,
  ): Wrapped<S, 'grouped', [PropertyValue<T, Name>, Wrapped<S, 'own', T, this>]>;

  /**
   * Runs in which each pair of neighbours passes.
   * @example
   * toEnum([1, 2, 4]).chunkWhile((a, b) => b === a + 1).toArray(); // [[1, 2], [4]]
   */
  chunkWhile(test: (previous: T, next: T) => unknown): Wrapped<S, 'grouped', Wrapped<S, 'own', T, this>>;

  /**
   * Runs cut between each pair of neighbours that passes.
   * @example
   * toEnum([1, 2, 9]).sliceWhen((a, b) => b - a > 5).toArray(); // [[1, 2], [9]]
   */
  sliceWhen(test: (previous: T, next: T) => unknown): Wrapped<S, 'grouped', Wrapped<S, 'own', T, this>>;

  /**
   * Runs that end with an element that passes.
   * @example
   * words.sliceAfter((word) => word.endsWith('.'));
   */
  sliceAfter<B extends Selector<T>>(test: B): Wrapped<S, 'grouped', Wrapped<S, 'own', T, this>>;

  /**
   * Runs that start with an element that passes.
   * @example
   * lines.sliceBefore((line) => line.startsWith('#'));
   */
  sliceBefore<B extends Selector<T>>(test: B): Wrapped<S, 'grouped', Wrapped<S, 'own', T, this>>;

  /**
   * The elements over and over: `times` laps, or without end.
   * @example
   * upto(1, 2).cycle().first(3); // [1, 2, 1]
   */
  cycle(times?: number): Enumerator<T>;

  /**
   * The elements, and then those of each source.
   * @example
   * upto(1, 2).chain([9]).toArray(); // [1, 2, 9]
   */
  chain<Sources extends Source<unknown>[]>(...sources: Sources): Enumerator<T | ElementOf<Sources[number]>>;

  /**
   * An Enumerator over the elements.
   * @example
   * peeps.toEnum().next();
   */
  toEnum(): Enumerator<T>;

  /**
   * A chain that runs only when a result is asked for.
   * @example
   * range(0, Infinity).lazy().map((n) => n * 2).first(2); // [0, 2]
   */
  lazy(): Lazy<T>;
}
