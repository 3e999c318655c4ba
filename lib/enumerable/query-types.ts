import type { Block } from '../message/block';
import type { PropertyName, PropertyValue, Selector } from '../message/types';
import type { Comparator, Directions, Guard, Shape, Wrapped } from './shapes';

/** The methods of a Sequence that read it at once for an answer. */
export interface Queries<T, S extends Shape> {
  /**
   * The first element, or the first `count` of them.
   * @example
   * upto(5, 9).first(2); // [5, 6]
   */
  first(count: number): Wrapped<S, 'own', T, this>;
  first(): T | undefined;

  /**
   * The first element that passes.
   * @example
   * peeps.find((peep) => peep.name === 'Ada');
   */
  find<Narrow extends T>(test: Guard<T, Narrow>): Narrow | undefined;
  find<B extends Selector<T>>(test: B): T | undefined;

  /**
   * The only element, or the only one that passes. Throws `NO_ELEMENT` or `MANY_ELEMENTS` otherwise.
   * @example
   * users.single((user) => user.id === 7);
   */
  single<Narrow extends T>(test: Guard<T, Narrow>): Narrow;
  single<B extends Selector<T>>(test?: B): T;

  /**
   * The position of the first element that passes, or -1.
   * @example
   * peeps.findIndex('admin');
   */
  findIndex<B extends Selector<T>>(test: B): number;

  /**
   * The position of the first element equal to `value`, or -1.
   * @example
   * upto(5, 9).indexOf(6); // 1
   */
  indexOf(value: T): number;

  /**
   * Whether an element equals `value`. Arrays and Dates are equal by value.
   * @example
   * toEnum([[1, 2]]).includes([1, 2]); // true
   */
  includes(value: T): boolean;

  /**
   * Whether there are no elements.
   * @example
   * range(0, 0).isEmpty(); // true
   */
  isEmpty(): boolean;

  /**
   * Whether every element passes, or is truthy.
   * @example
   * peeps.all('verified');
   */
  all<B extends Selector<T>>(test?: B): boolean;

  /**
   * Whether some element passes, or is truthy.
   * @example
   * peeps.any((peep) => peep.age > 99);
   */
  any<B extends Selector<T>>(test?: B): boolean;

  /**
   * Another name for `any`.
   * @example
   * peeps.some('admin');
   */
  some<B extends Selector<T>>(test?: B): boolean;

  /**
   * Whether no element passes, or is truthy.
   * @example
   * peeps.none('banned');
   */
  none<B extends Selector<T>>(test?: B): boolean;

  /**
   * Whether exactly one element passes, or is truthy.
   * @example
   * peeps.one('owner');
   */
  one<B extends Selector<T>>(test?: B): boolean;

  /**
   * The number of elements, or of those that pass.
   * @example
   * peeps.count('admin');
   */
  count<B extends Selector<T>>(test?: B): number;

  /**
   * The sum of numbers, compensated for rounding, or of bigints. The sum of nothing is the number 0.
   * @example
   * lines.sum('price');
   */
  sum(this: Iterable<number>): number;
  sum(this: Iterable<bigint>): bigint;
  sum(block: Block<T, number>): number;
  sum(block: Block<T, bigint>): bigint;
  sum(this: Iterable<ArrayLike<unknown>>, name: 'size'): number;
  sum<Name extends keyof T & string>(this: Iterable<Record<Name, bigint>>, name: Name): bigint;
  sum<Name extends keyof T & string>(this: Iterable<Record<Name, number>>, name: Name): number;

  /**
   * The mean, or `undefined` when there are no elements.
   * @example
   * peeps.average('age');
   */
  average(this: Iterable<number> | Iterable<bigint>): number | undefined;
  average<B extends Block<T, number | bigint> | PropertyName<T>>(block: B): number | undefined;

  /**
   * Folds the elements into one value, starting from `initial` or else from the first element.
   * @example
   * upto(1, 4).reduce((product, n) => product * n); // 24
   */
  reduce(block: (memo: T, element: T, index: number) => T): T | undefined;
  reduce<Memo>(block: (memo: Memo, element: T, index: number) => Memo, initial: Memo): Memo;

  /**
   * Gives the block each element and `memo`, and returns `memo`.
   * @example
   * peeps.eachWithObject(new Set<string>(), (peep, names) => names.add(peep.name));
   */
  eachWithObject<Memo>(memo: Memo, block: (element: T, memo: Memo) => unknown): Memo;

  /**
   * Runs the block on each element and its index, and returns the receiver.
   * @example
   * peeps.forEach((peep, index) => console.log(index, peep.name));
   */
  forEach(block: Block<T>): this;

  /**
   * Ruby's name for `forEach`.
   * @example
   * peeps.eachWithIndex((peep, index) => console.log(index, peep.name));
   */
  eachWithIndex(block: Block<T>): this;

  /**
   * Like `forEach`, from the last element to the first. Each keeps its index.
   * @example
   * undoSteps.reverseEach((step) => step.undo());
   */
  reverseEach(block: Block<T>): this;

  /**
   * The elements in a new array.
   * @example
   * upto(1, 2).toArray(); // [1, 2]
   */
  toArray(): T[];

  /**
   * The elements in a Set, with one of each equal kind.
   * @example
   * toEnum('aba').toSet(); // Set { 'a', 'b' }
   */
  toSet(): Set<T>;

  /**
   * A Map of `[key, value]` pairs: the elements, or the block's results. The last value for a key wins.
   * @example
   * peeps.toMap((peep) => [peep.name, peep.age]);
   */
  toMap<K, V>(this: Iterable<readonly [K, V]>): Map<K, V>;
  toMap<K, V>(block: Block<T, readonly [K, V]>): Map<K, V>;
  toMap<Name extends PropertyName<T>>(
    name: Name,
  ): PropertyValue<T, Name> extends readonly [infer K, infer V] ? Map<K, V> : never;

  /**
   * A Map from each key to the elements that have it.
   * @example
   * peeps.groupBy('city').get('Oslo');
   */
  groupBy<K>(key: Block<T, K>): Map<K, Wrapped<S, 'own', T, this>>;
  groupBy<Name extends PropertyName<T>>(key: Name): Map<PropertyValue<T, Name>, Wrapped<S, 'own', T, this>>;

  /**
   * A Map from each key to the last element that has it.
   * @example
   * peeps.indexBy('id').get(7);
   */
  indexBy<K>(key: Block<T, K>): Map<K, T>;
  indexBy<Name extends PropertyName<T>>(key: Name): Map<PropertyValue<T, Name>, T>;

  /**
   * A Map from each element, or each key, to how often it occurs.
   * @example
   * toEnum('aba').tally(); // Map { 'a' => 2, 'b' => 1 }
   */
  tally(): Map<T, number>;
  tally<K>(key: Block<T, K>): Map<K, number>;
  tally<Name extends PropertyName<T>>(key: Name): Map<PropertyValue<T, Name>, number>;

  /**
   * The elements that pass, and those that fail.
   * @example
   * const [admins, others] = peeps.partition('admin');
   */
  partition<B extends Selector<T>>(test: B): [Wrapped<S, 'own', T, this>, Wrapped<S, 'own', T, this>];

  /**
   * The elements in order: stable, with `null`, `undefined` and `NaN` last. The receiver does not change.
   * @example
   * toEnum([10, 9]).sort(); // [9, 10]
   */
  sort(compare?: Comparator<NonNullable<T>>): Wrapped<S, 'own', T, this>;

  /**
   * The elements in the order of one key or of several, each with a direction.
   * @example
   * players.sortBy(['team', 'score'], ['asc', 'desc']);
   */
  sortBy<Key extends Selector<T> | readonly Selector<T>[] | readonly [Selector<T>]>(
    key: Key,
    direction?: Directions<T, Key>,
  ): Wrapped<S, 'own', T, this>;

  /**
   * The least element, or the `count` least. `null`, `undefined` and `NaN` are skipped.
   * @example
   * toEnum([3, 1, 2]).min(2); // [1, 2]
   */
  min(count: number, compare?: Comparator<NonNullable<T>>): Wrapped<S, 'own', T, this>;
  min(compare?: Comparator<NonNullable<T>>): T | undefined;

  /**
   * The greatest element, or the `count` greatest. `null`, `undefined` and `NaN` are skipped.
   * @example
   * toEnum([3, 1, 2]).max(); // 3
   */
  max(count: number, compare?: Comparator<NonNullable<T>>): Wrapped<S, 'own', T, this>;
  max(compare?: Comparator<NonNullable<T>>): T | undefined;

  /**
   * The element with the least key, or `count` of them.
   * @example
   * peeps.minBy('age');
   */
  minBy<B extends Selector<T>>(key: B, count: number): Wrapped<S, 'own', T, this>;
  minBy<B extends Selector<T>>(key: B): T | undefined;

  /**
   * The element with the greatest key, or `count` of them.
   * @example
   * peeps.maxBy('score', 3);
   */
  maxBy<B extends Selector<T>>(key: B, count: number): Wrapped<S, 'own', T, this>;
  maxBy<B extends Selector<T>>(key: B): T | undefined;

  /**
   * The least and the greatest element.
   * @example
   * toEnum([3, 1, 2]).minmax(); // [1, 3]
   */
  minmax(compare?: Comparator<NonNullable<T>>): [T | undefined, T | undefined];

  /**
   * The elements with the least and the greatest key.
   * @example
   * const [youngest, oldest] = peeps.minmaxBy('age');
   */
  minmaxBy<B extends Selector<T>>(key: B): [T | undefined, T | undefined];
}
