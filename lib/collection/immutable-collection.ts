import { areEqual } from '../core/comparing/equality';
import { describe } from '../core/errors/describe';
import { invalid, typeError } from '../core/errors/errors';
import { defineValue } from '../core/objects/members';
import { keepName } from '../core/objects/naming';
import { CONTENT, REWRAP } from '../core/objects/protocol';
import type { AnyObject } from '../core/objects/values';
import type { Source } from '../core/reading/source';
import type { Enumerator } from '../enumerable/classes';
import { itemsOf, Stored } from '../enumerable/engine/stored';
import type { Sequence } from '../enumerable/sequence';
import type { WithHelpers } from '../enumerable/shapes';
import { newOwner, ownerByRule } from '../rewrapping/new-owner';
import type { Constructor, Storage } from '../rewrapping/storage';
import { ASSIGN } from './indexes';
import type { Combining } from './methods/combining';
import { Editing } from './methods/editing';
import type { Measuring } from './methods/measuring';
import type { Positioning } from './methods/positioning';
import type { Rearranging } from './methods/rearranging';
import type { ImmutableShape } from './shape';
import { type ByIndex, installList, listFrom, listOf, listStorage, storeCopy, type TakingItems } from './stored-list';

export interface ImmutableCollection<out T>
  extends
    Sequence<T, ImmutableShape>,
    Measuring<T>,
    Positioning<T>,
    Rearranging<T, ImmutableShape>,
    Combining<T>,
    Editing<T> {
  /** The element at an index; a negative one counts from the end. `at` is much the faster. */
  readonly [index: number]: T;

  /** An iterator over the elements, with the iterator helpers where the project has them. */
  [Symbol.iterator]<Call extends true>(): WithHelpers<T, Iterator<T>, Call>;
  /** An iterator over the elements. */
  [Symbol.iterator](): Iterator<T>;

  /**
   * Visits each element. Without a block, an Enumerator.
   * @example
   * ImmutableCollection.of('a').each((letter) => console.log(letter));
   */
  each(block: (element: T) => void): this;
  each(): Enumerator<T>;

  // The compiler compares overloads without their type parameters, which lets an override return any type.
  /**
   * What `JSON.stringify` writes: the elements, in a new array. A class with other state overrides it.
   * @example
   * JSON.stringify(ImmutableCollection.of(1, 2)); // '[1,2]'
   */
  toJSON<Json = T[]>(): NoInfer<Json>;
  toJSON<Json = T[]>(key: string): NoInfer<Json>;
}

/**
 * A list that never changes. Every instance comes from its class's constructor, so the checks and fields there hold for the
 * results of `select`, `append` and the rest.
 * @example
 * class Prices extends ImmutableCollection<number> {
 *   constructor(prices: Iterable<number>) {
 *     super(prices);
 *     if (this.any((price) => price < 0)) throw new RangeError('A price cannot be negative');
 *   }
 * }
 * Prices.of(3, 5).append(-1); // throws that RangeError
 */
export class ImmutableCollection<out T> {
  /** @param source Copied. */
  constructor(source?: Source<T>) {
    storeCopy(this, new.target, source);
  }

  /**
   * A list of the arguments.
   * @example
   * ImmutableCollection.of(1, 2);
   */
  static of<T>(this: new <U>(source?: Source<U>) => ImmutableCollection<U>, ...elements: T[]): ImmutableCollection<T>;
  static of<C extends ByIndex>(this: TakingItems<C>, ...elements: C[number][]): C;
  static of(this: unknown, ...elements: unknown[]): unknown {
    return listOf('of', this, elements, storage);
  }

  /**
   * A list of a source's elements.
   * @example
   * ImmutableCollection.from(new Set([1, 2]));
   */
  static from<T>(
    this: new <U>(source?: Source<U>) => ImmutableCollection<U>,
    source: Source<T>,
  ): ImmutableCollection<T>;
  static from<C extends ByIndex>(this: TakingItems<C>, source: Source<C[number]>): C;
  static from(this: unknown, source: unknown, extra?: unknown): unknown {
    return listFrom(this, source, extra, storage);
  }

  /**
   * Whether `other` is a list of the same class, with equal elements in the same order.
   * @example
   * ImmutableCollection.of([1]).equals(ImmutableCollection.of([1])); // true
   */
  equals(other: unknown): boolean {
    const items = itemsOf('equals', this);
    return other instanceof Stored && other.constructor === this.constructor && areEqual(items, other.$retinueItems);
  }

  /**
   * Makes each derived list, by calling the constructor with the elements. Override it if the constructor takes more.
   * @example
   * class Prices extends ImmutableCollection<number> {
   *   constructor(prices: Iterable<number>, readonly currency: string) { super(prices); }
   *   protected override rebuild(prices: number[]) { return new Prices(prices, this.currency); }
   * }
   */
  protected rebuild(items: T[]): ImmutableCollection<T> {
    refuseOtherRules(this);
    return ownerByRule(this, items, storage, 'ignore') as ImmutableCollection<T>;
  }

  static {
    const { prototype } = this;
    keepName('ImmutableCollection', this);
    installList(prototype, Editing);
    defineValue(prototype, REWRAP, rewrapImmutable);
    defineValue(prototype, ASSIGN, refuseChange);
    // Vue makes no proxy of an object that has this flag, and so `#private` fields work there.
    defineValue(prototype, '__v_skip', true);
    Object.defineProperty(prototype, 'length', { set: refuseChange });
    Object.assign(prototype.equals, { [CONTENT]: contentOf });
    Object.setPrototypeOf(prototype, Stored.prototype);
  }
}

const storage: Storage = {
  ...listStorage,
  alwaysConstructs: true,
  defaultRebuild: (ImmutableCollection.prototype as object as AnyObject).rebuild,
};

/** Of the values of `static rewrap`, only `'construct'` goes through the constructor. */
function refuseOtherRules(list: object): void {
  const rule = (list.constructor as Constructor).rewrap;
  if (typeof rule !== 'string' || rule === 'construct') return;
  const fix = 'no list may skip the constructor, so write a rebuild(items) that calls it';
  throw invalid('An ImmutableCollection', "no static rewrap, or 'construct'", rule, fix);
}

/** The method under `REWRAP`. */
function rewrapImmutable(this: object, items: unknown[]): object {
  refuseOtherRules(this);
  return newOwner(this, items, storage, 'warn');
}

function refuseChange(this: object): never {
  throw typeError(
    'FROZEN',
    `Assignment cannot change ${describe(this)}; use with, append or toSpliced, which make a new one`,
  );
}

/** A symbol for each class. The class itself will not do, since a static `equals` of its own would be asked to compare it. */
const classSymbols: WeakMap<object, symbol> = new WeakMap();

/** What the library compares and hashes in place of a list: its class and its elements, as `equals` does. */
function contentOf(this: object): unknown {
  if (!classSymbols.has(this.constructor)) classSymbols.set(this.constructor, Symbol());
  return [classSymbols.get(this.constructor), itemsOf('equals', this)];
}
