import { areEqual } from '../core/comparing/equality';
import { requirePosition } from '../core/errors/arguments';
import type { Inspect } from '../core/errors/describe';
import { invalid } from '../core/errors/errors';
import { unwrap } from '../core/frameworks/vue';
import { defineAccessor, defineValue } from '../core/objects/members';
import { keepName } from '../core/objects/naming';
import { CHANGED, CONTENT, DRAFTABLE, INSPECT, READ, REWRAP, STORE } from '../core/objects/protocol';
import { type AnyObject, isObject } from '../core/objects/values';
import { gather } from '../core/reading/feed';
import { inGeneralLayout } from '../core/reading/loop';
import { defineFeed, type Source } from '../core/reading/source';
import { type Enumerator, makeCollectionsWith } from '../enumerable/classes';
import { install } from '../enumerable/engine/install';
import { iteratorOver } from '../enumerable/engine/list-iterator';
import { feedOfArgument, StoredFeed } from '../enumerable/engine/receivers';
import { itemsOf, Stored } from '../enumerable/engine/stored';
import { BuiltInEach } from '../enumerable/methods/visiting';
import { type Sequence, SHARED_FAMILIES } from '../enumerable/sequence';
import type { WithHelpers } from '../enumerable/shapes';
import { collectionStorage, noteConstruction } from '../rewrapping/collection-storage';
import { construct } from '../rewrapping/construct';
import { newOwner, ownerByRule } from '../rewrapping/new-owner';
import type { Constructor } from '../rewrapping/storage';
import { noteDerived } from '../watching/derived';
import { rawOf, reportRead } from '../watching/flags';
import { refreshCollection, runReadHooks } from '../watching/observers';
import { ownStore } from '../watching/store';
import { UNTRACKED_ITEMS } from './change';
import { indexLayer } from './indexes';
import { Changing } from './methods/changing';
import { Combining } from './methods/combining';
import { Positioning } from './methods/positioning';
import { Rearranging } from './methods/rearranging';
import { printCollection } from './printing';
import type { CollectionShape } from './shape';

/** This stands in for Collection as a constraint, because it is far cheaper for the compiler to check. */
interface ByIndex {
  readonly [index: number]: unknown;
}

/**
 * A class whose constructor takes an array, and makes a `C`. With a single signature, the compiler would infer `never`
 * for the elements of a generic subclass.
 */
type TakingItems<C> = (new (items: never[]) => unknown) & (new (...args: never) => C);

export interface Collection<out T>
  extends Sequence<T, CollectionShape>, Positioning<T>, Rearranging<T>, Combining<T>, Changing<T> {
  /** The element at an index; a negative one counts from the end. `at` is much the faster. */
  [index: number]: T;

  [Symbol.iterator]<Call extends true>(): WithHelpers<T, Iterator<T>, Call>;
  [Symbol.iterator](): Iterator<T>;

  /**
   * Visits the elements that were there when it began. Without a block, an Enumerator.
   * @example
   * peeps.each((peep) => peep.greet());
   */
  each(block: (element: T) => void): this;
  each(): Enumerator<T>;
}

/**
 * A list whose subclasses stay themselves: each method that keeps the elements returns the receiver's class.
 * @example
 * class Peeps extends Collection<Peep> {
 *   adults() { return this.select((peep) => peep.age >= 18); }
 * }
 * peeps.adults().sortBy('age').every.name();
 */
export class Collection<out T> {
  /** @param source Copied. */
  constructor(source?: Source<T>) {
    noteConstruction(new.target, source);
    (this as object as Stored).$retinueItems = inGeneralLayout(copyOf(source));
  }

  /**
   * A collection of the arguments.
   * @example
   * Peeps.of(ada, alan); // a Peeps
   */
  static of<T>(this: new <U>(source?: Source<U>) => Collection<U>, ...elements: T[]): Collection<T>;
  static of<C extends ByIndex>(this: TakingItems<C>, ...elements: C[number][]): C;
  static of(this: unknown, ...elements: unknown[]): unknown {
    return constructForStatic('of', this, elements);
  }

  /**
   * A collection of a source's elements.
   * @example
   * Peeps.from(peepsById.values()); // a Peeps
   */
  static from<T>(this: new <U>(source?: Source<U>) => Collection<U>, source: Source<T>): Collection<T>;
  static from<C extends ByIndex>(this: TakingItems<C>, source: Source<C[number]>): C;
  static from(this: unknown, source: unknown, extra?: unknown): unknown {
    // `Array.from` takes a mapping function here. An index, from `lists.map(Peeps.from, Peeps)`, is harmless.
    if (typeof extra === 'function') throw invalid('from', 'only a source', extra, 'map it first');
    return constructForStatic('from', this, gather(feedOfArgument('from', source)));
  }

  /**
   * The number of elements.
   * @example
   * Collection.of('a', 'b').length; // 2
   */
  get length(): number {
    return itemsOf('length', this).length;
  }

  /**
   * Another name for `length`.
   * @example
   * Collection.of('a', 'b').size; // 2
   */
  get size(): number {
    return itemsOf('size', this).length;
  }

  /**
   * The element at an index; a negative one counts from the end.
   * @example
   * Collection.of('a', 'b').at(-1); // 'b'
   */
  at(index: number): T | undefined {
    return itemsOf<T>('at', this).at(requirePosition('at', index));
  }

  /**
   * Whether `other` is a Collection, of any class, with equal elements in the same order.
   * @example
   * Collection.of([1]).equals(Collection.of([1])); // true
   */
  equals(other: unknown): boolean {
    const items = itemsOf('equals', this);
    if (!isObject(other) || !(CHANGED in other)) return false;
    reportRead(other);
    return areEqual(items, other.$retinueItems);
  }

  /**
   * The class, the length and a glimpse of the elements.
   * @example
   * String(Collection.of(1, 2)); // 'Collection(2) [ 1, 2 ]'
   */
  toString(): string {
    return printCollection(this);
  }

  /**
   * Makes each derived collection, as the class's `static rewrap` says. Override it to carry over `#private` fields.
   * @example
   * protected override rebuild(items: number[]) {
   *   const made = super.rebuild(items) as this;
   *   made.#currency = this.#currency;
   *   return made;
   * }
   */
  protected rebuild(items: T[]): Collection<T> {
    return deriveWithoutRebuild(this, items, true) as Collection<T>;
  }

  static {
    const { prototype } = this;
    const { rebuild } = prototype;
    keepName('Collection', this);
    const families = [...SHARED_FAMILIES, BuiltInEach, Positioning, Rearranging, Combining, Changing];
    install(prototype, families);
    makeCollectionsWith(collectionAround);
    const members = {
      [Symbol.iterator](this: object): Iterator<unknown> {
        return iteratorOver(itemsOf('An iterator', this));
      },
      [INSPECT](this: object, depth: number | null, options: object, inspect?: Inspect): string {
        return printCollection(this, depth, options, inspect);
      },
      [REWRAP](this: Collection<unknown>, items: unknown[]): object {
        const made =
          this.rebuild === rebuild ? deriveWithoutRebuild(this, items) : newOwner(this, items, collectionStorage);
        return noteDerived(this, (this as object as Stored).$retinueItems, made);
      },
      [CHANGED]: refreshCollection,
      [READ]: runReadHooks,
      [STORE]: ownStore,
      [DRAFTABLE]: true,
      // With a default here, the constructor's assignment never reaches the index Proxy, and a prototype reads as
      // empty.
      $retinueItems: Object.freeze([]),
    };
    for (const name of Reflect.ownKeys(members)) defineValue(prototype, name, (members as AnyObject)[name]);
    defineFeed(prototype, (collection) => new StoredFeed(collection), members[Symbol.iterator]);
    defineAccessor(prototype, UNTRACKED_ITEMS, function (this: unknown): unknown {
      return unwrap(this as Stored).$retinueItems;
    });
    Object.defineProperty(prototype, 'length', { set: refuseNewLength });
    Object.assign(prototype.equals, {
      [CONTENT](this: object): unknown {
        return itemsOf('equals', this);
      },
    });
    Object.setPrototypeOf(Stored.prototype, indexLayer);
    Object.setPrototypeOf(prototype, Stored.prototype);
  }
}

function copyOf(source: unknown = []): unknown[] {
  return Array.isArray(source) ? [...(source as unknown[])] : gather(feedOfArgument('Collection', source));
}

/** Makes a plain Collection around an array that nobody else holds, without copying it. */
function collectionAround(items: unknown[]): object {
  const collection = Object.create(Collection.prototype) as object;
  (collection as Stored).$retinueItems = inGeneralLayout(items);
  return collection;
}

function deriveWithoutRebuild(collection: object, items: unknown[], isRebuilding?: boolean): object {
  // A plain Collection with no fields of its own has nothing to lose, and no constructor that could keep the array.
  if (collection.constructor === Collection && Object.keys(collection).length === 1) return collectionAround(items);
  // With `rewrap = 'copy'` the new owner keeps this very array, so one that comes from a user's `rebuild` is copied
  // first.
  return ownerByRule(collection, inGeneralLayout(isRebuilding ? [...items] : items), collectionStorage, isRebuilding);
}

function constructForStatic(operation: string, Class: unknown, items: unknown[]): object {
  if (typeof Class !== 'function')
    throw invalid(operation, 'to be called on a class', Class, `write Collection.${operation}(…)`);
  return construct(Class as Constructor, items, collectionStorage);
}

/** `Array.prototype.push` ends by assigning the length that it has already brought about. */
function refuseNewLength(this: object, length: unknown): void {
  if (length !== rawOf(this as Stored).$retinueItems.length)
    throw invalid('A Collection', 'its length left alone', length, 'use clear or splice');
}
