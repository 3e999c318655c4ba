import { areEqual } from '../core/comparing/equality';
import { fieldNames } from '../core/objects/fields';
import { defineValue, realMethod } from '../core/objects/members';
import { keepName } from '../core/objects/naming';
import { CONTENT, DRAFTABLE, ITEMS, READ, REWRAP, STORE, WRAP_VALUES } from '../core/objects/protocol';
import { type AnyObject, isCollection } from '../core/objects/values';
import { reading } from '../core/reading/listener';
import { inGeneralLayout } from '../core/reading/loop';
import type { Source } from '../core/reading/source';
import type { Enumerator } from '../enumerable/classes';
import { itemsOf, type Stored } from '../enumerable/engine/stored';
import type { Sequence } from '../enumerable/sequence';
import type { WithHelpers } from '../enumerable/shapes';
import { newOwner, type OnLoss, ownerByRule } from '../rewrapping/new-owner';
import type { Storage } from '../rewrapping/storage';
import { noteDerived } from '../watching/proxied';
import { ownStore } from '../watching/store';
import { Changeable, refuseNewLength } from './change';
import { Changing } from './methods/changing';
import type { Combining } from './methods/combining';
import type { Measuring } from './methods/measuring';
import type { Positioning } from './methods/positioning';
import type { Rearranging } from './methods/rearranging';
import type { CollectionShape } from './shape';
import { type ByIndex, installList, listFrom, listOf, listStorage, storeCopy, type TakingItems } from './stored-list';

export interface Collection<out T>
  extends
    Sequence<T, CollectionShape>,
    Measuring<T>,
    Positioning<T>,
    Rearranging<T, CollectionShape>,
    Combining<T>,
    Changing<T> {
  /** The element at an index; a negative one counts from the end. `at` is much the faster. */
  [index: number]: T;

  /** An iterator over the elements, with the iterator helpers where the project has them. */
  [Symbol.iterator]<Call extends true>(): WithHelpers<T, Iterator<T>, Call>;
  /** An iterator over the elements. */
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
    storeCopy(this, new.target, source);
  }

  /**
   * A collection of the arguments.
   * @example
   * Peeps.of(ada, alan); // a Peeps
   */
  static of<T>(this: new <U>(source?: Source<U>) => Collection<U>, ...elements: T[]): Collection<T>;
  static of<C extends ByIndex>(this: TakingItems<C>, ...elements: C[number][]): C;
  static of(this: unknown, ...elements: unknown[]): unknown {
    return listOf('of', this, elements, storage);
  }

  /**
   * A collection of a source's elements.
   * @example
   * Peeps.from(peepsById.values()); // a Peeps
   */
  static from<T>(this: new <U>(source?: Source<U>) => Collection<U>, source: Source<T>): Collection<T>;
  static from<C extends ByIndex>(this: TakingItems<C>, source: Source<C[number]>): C;
  static from(this: unknown, source: unknown, extra?: unknown): unknown {
    return listFrom(this, source, extra, storage);
  }

  /**
   * Whether `other` is a Collection, of any class, with equal elements in the same order.
   * @example
   * Collection.of([1]).equals(Collection.of([1])); // true
   */
  equals(other: unknown): boolean {
    const items = itemsOf('equals', this);
    if (!isCollection(other)) return false;
    realMethod(other, READ)?.call(other);
    return areEqual(items, other[ITEMS]);
  }

  /**
   * Makes each derived collection, as the class's `static rewrap` says. Override it to carry over `#private` fields.
   * @example
   * class Prices extends Collection<number> {
   *   #currency = 'EUR';
   *   protected override rebuild(items: number[]) {
   *     const made = super.rebuild(items) as this;
   *     made.#currency = this.#currency;
   *     return made;
   *   }
   * }
   */
  protected rebuild(items: T[]): Collection<T> {
    // With `rewrap = 'copy'` the new owner would keep this very array, which the caller may hold on to.
    return ownerByRule(this, inGeneralLayout([...items]), storage, 'ignore') as Collection<T>;
  }

  static {
    const { prototype } = this;
    keepName('Collection', this);
    installList(prototype, Changing);
    const members: AnyObject = {
      [REWRAP]: rewrapCollection,
      [WRAP_VALUES](this: Stored, values: unknown[]): object {
        return noteDerived(this, this.$retinueItems, collectionAround(values));
      },
      [READ](this: object): void {
        reading.listener?.(this);
      },
      [STORE]: ownStore,
      [DRAFTABLE]: true,
    };
    for (const name of Reflect.ownKeys(members)) defineValue(prototype, name, members[name]);
    Object.defineProperty(prototype, 'length', { set: refuseNewLength });
    Object.assign(prototype.equals, {
      [CONTENT](this: object): unknown {
        return itemsOf('equals', this);
      },
    });
    Object.setPrototypeOf(prototype, Changeable.prototype);
  }
}

const storage: Storage = { ...listStorage, defaultRebuild: (Collection.prototype as object as AnyObject).rebuild };

/** Makes a plain Collection around an array that nobody else holds, without copying it. */
function collectionAround(items: unknown[]): object {
  const collection = Object.create(Collection.prototype) as object;
  (collection as Stored).$retinueItems = inGeneralLayout(items);
  return collection;
}

/** The method under `REWRAP`. A plain Collection with no fields of its own has nothing to lose, and needs no constructor. */
function rewrapCollection(this: Stored, items: unknown[], onLoss?: OnLoss): object {
  const isPlain = this.constructor === Collection && fieldNames(this, ITEMS).length === 0;
  const made = isPlain ? collectionAround(items) : newOwner(this, inGeneralLayout(items), storage, onLoss);
  return noteDerived(this, this.$retinueItems, made);
}
