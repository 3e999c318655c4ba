import type { Gathering } from '../broadcast/types';
import type { Source } from '../core/reading/source';
import type { Enumerator } from '../enumerable/kinds';
import type { Comparator, Guard, Opened, Shape } from '../enumerable/shapes';
import type { Block } from '../message/block';
import type { Selector } from '../message/types';
import type { Collection } from './collection';

export interface CollectionShape extends Shape {
  readonly own: this['self'];
  readonly kept: this['self'];
  readonly narrowed: Collection<this['element']> & this['self'];
  readonly mapped: Collection<this['element']>;
  readonly grouped: Enumerator<this['element']>;
  readonly gathering: IntoCollection;
}

export interface IntoCollection extends Gathering {
  readonly result: Collection<this['answer']>;
}

/** `T` opened `Depth` times. A depth that is only known to be a number gives the elements of every level. */
type Flat<T, Depth extends number, Done extends unknown[] = []> = number extends Depth
  ? T | (Done['length'] extends 8 ? never : Flat<Opened<T>, Depth, [...Done, unknown]>)
  : Done['length'] extends Depth | 8
    ? T
    : Flat<Opened<T>, Depth, [...Done, unknown]>;

/** What a Collection has beyond a Sequence, and that leaves it as it is. */
export interface CollectionReads<T> {
  /**
   * The last element, or the last `count` of them.
   * @example
   * Collection.of(1, 2, 3).last(2); // Collection(2) [ 2, 3 ]
   */
  last(count: number): this;
  last(): T | undefined;

  /**
   * The last element that passes.
   * @example
   * events.findLast('failed');
   */
  findLast<Narrow extends T>(test: Guard<T, Narrow>): Narrow | undefined;
  findLast<B extends Selector<T>>(test: B): T | undefined;

  /**
   * The position of the last element that passes, or -1.
   * @example
   * events.findLastIndex('failed');
   */
  findLastIndex<B extends Selector<T>>(test: B): number;

  /**
   * The position of the last element equal to `value`, or -1.
   * @example
   * Collection.of(7, 7).lastIndexOf(7); // 1
   */
  lastIndexOf(value: T): number;

  /**
   * An iterator of `[index, element]`.
   * @example
   * for (const [index, peep] of peeps.entries()) console.log(index, peep.name);
   */
  entries(): IterableIterator<[number, T]>;

  /**
   * The elements as text, as `Array#join` gives it.
   * @example
   * Collection.of('a', 'b').join('-'); // 'a-b'
   */
  join(separator?: string): string;

  /**
   * The elements in a plain array, which is what `JSON.stringify` writes.
   * @example
   * JSON.stringify(Collection.of(1, 2)); // '[1,2]'
   */
  toJSON(): T[];

  /**
   * The elements from `start` up to but not including `end`, as in `Array#slice`.
   * @example
   * peeps.slice(1, -1);
   */
  slice(start?: number, end?: number): this;

  /**
   * The elements backwards. Unlike `Array#reverse`, it leaves the receiver as it is.
   * @example
   * peeps.reverse();
   */
  reverse(): this;

  /**
   * Another name for `reverse`.
   * @example
   * peeps.toReversed();
   */
  toReversed(): this;

  /**
   * Another name for `sort`.
   * @example
   * scores.toSorted((a, b) => b - a);
   */
  toSorted(compare?: Comparator<NonNullable<T>>): this;

  /**
   * The elements starting from position `steps` (1 by default) and wrapping round.
   * @example
   * Collection.of(1, 2, 3).rotate(); // Collection(3) [ 2, 3, 1 ]
   */
  rotate(steps?: number): this;

  /**
   * The elements in a random order. `random` works as `Math.random` does.
   * @example
   * deck.shuffle();
   */
  shuffle(random?: () => number): this;

  /**
   * A random element, or `count` from different positions.
   * @example
   * deck.sample(5);
   */
  sample(count: number, random?: () => number): this;
  sample(): T | undefined;

  /**
   * Like `map` for a block that keeps the element type, and so keeps the class.
   * @example
   * peeps.remap((peep) => peep.aged(1));
   */
  remap(block: Block<T, T>): this;

  /**
   * The elements with arrays and Sequences among them opened, `depth` levels down (1 by default).
   * @example
   * Collection.of([1], [2, 3]).flat(); // Collection(3) [ 1, 2, 3 ]
   */
  flat<Depth extends number = 1>(depth?: Depth): Collection<Flat<T, Depth>>;

  /**
   * The elements, and then those of each source.
   * @example
   * peeps.concat([newcomer]);
   */
  concat(...sources: Source<T>[]): this;

  /**
   * Like `concat`, without repeats.
   * @example
   * Collection.of(1, 2).union([2, 3]); // Collection(3) [ 1, 2, 3 ]
   */
  union(...sources: Source<T>[]): this;

  /**
   * The elements that every source has, without repeats.
   * @example
   * Collection.of(1, 2).intersection([2, 3]); // Collection(1) [ 2 ]
   */
  intersection(...sources: Source<T>[]): this;

  /**
   * The elements that no source has.
   * @example
   * Collection.of(1, 1, 2).difference([2]); // Collection(2) [ 1, 1 ]
   */
  difference(...sources: Source<T>[]): this;
}

/** The methods that change a Collection. If a block throws, it is left as it was; once it is frozen, they throw. */
export interface CollectionChanges<T> {
  /**
   * Appends elements.
   * @example
   * peeps.push(ada).push(alan);
   */
  push(...elements: T[]): this;

  /**
   * Prepends elements.
   * @example
   * peeps.unshift(ada);
   */
  unshift(...elements: T[]): this;

  /**
   * Inserts elements before `index` or, as in Ruby, after a negative one: -1 appends.
   * @example
   * peeps.insert(1, ada);
   */
  insert(index: number, ...elements: T[]): this;

  /**
   * Replaces the elements with those of a source.
   * @example
   * peeps.replace(await fetchPeeps());
   */
  replace(source: Source<T>): this;

  /**
   * Removes all the elements.
   * @example
   * cart.clear();
   */
  clear(): this;

  /**
   * Replaces each element with the block's result.
   * @example
   * prices.mapInPlace((price) => price * 2);
   */
  mapInPlace(block: Block<T, T>): this;

  /**
   * Keeps only the elements that pass.
   * @example
   * peeps.selectInPlace('verified');
   */
  selectInPlace<B extends Selector<T>>(test: B): this;

  /**
   * Removes the elements that pass.
   * @example
   * peeps.rejectInPlace('banned');
   */
  rejectInPlace<B extends Selector<T>>(test: B): this;

  /**
   * Puts the elements in the order of `sort`.
   * @example
   * scores.sortInPlace();
   */
  sortInPlace(compare?: Comparator<NonNullable<T>>): this;

  /**
   * Removes and returns the last element.
   * @example
   * const top = stack.pop();
   */
  pop(): T | undefined;

  /**
   * Removes and returns the first element.
   * @example
   * const next = queue.shift();
   */
  shift(): T | undefined;

  /**
   * Removes and returns the element at `index`, or gives `undefined` when there is none.
   * @example
   * peeps.deleteAt(-1);
   */
  deleteAt(index: number): T | undefined;

  /**
   * Removes `count` elements from `start` (by default, all the rest), puts `elements` there, and returns the removed.
   * @example
   * const benched = team.splice(0, 2, substitute);
   */
  splice(start: number, count?: number, ...elements: T[]): this;

  /**
   * Removes every element equal to `value`, and says whether there was one.
   * @example
   * tags.delete('draft');
   */
  delete(value: T): boolean;
}
