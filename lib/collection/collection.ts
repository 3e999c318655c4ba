import { areEqual } from '../core/comparing/equality';
import type { Inspect } from '../core/errors/describe';
import { invalid } from '../core/errors/errors';
import { defineValue } from '../core/objects/members';
import { CHANGED, CONTENT, IMMER_DRAFTABLE, INSPECT } from '../core/objects/protocol';
import { isObject } from '../core/objects/values';
import { gather } from '../core/reading/feed';
import { defineFeed, feedOf, type Source } from '../core/reading/source';
import { construct, type Constructor } from '../delegation/construct';
import { requireSameClass } from '../delegation/rewrap';
import { installMethods } from '../enumerable/install';
import { EagerSubject, type Enumerator } from '../enumerable/kinds';
import type { Sequence } from '../enumerable/sequence';
import { buildCollection, noteConstruction } from './building';
import { changing } from './changing';
import { Handover, passesStraightTo } from './handover';
import { indexes } from './indexes';
import { print } from './printing';
import { reading, requirePosition } from './reading';
import { itemsOf, type Storage, StorageFeed } from './storage';
import type { CollectionChanges, CollectionReads, CollectionShape } from './types';

/** How a Collection wraps results: in its own class where the elements are kept, else in a plain Collection. */
class CollectionSubject extends EagerSubject {
  override own(elements: unknown[]): unknown {
    const owner = this.receiver as { rebuild(items: unknown[]): unknown };
    const Class = owner.constructor as new (source: Handover) => unknown;
    if (owner.rebuild === defaultRebuild && passesStraightTo(Collection, Class))
      return new Class(new Handover(elements));
    return requireSameClass(owner, owner.rebuild(elements));
  }

  protected override plain(values: unknown[]): unknown {
    return new Collection(new Handover(values) as never);
  }
}

export interface Collection<out T> extends Sequence<T, CollectionShape>, CollectionReads<T>, CollectionChanges<T> {
  /** The element at an index; a negative one counts from the end. `at` is much the faster. */
  [index: number]: T;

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
    (this as object as Storage).$retinueItems =
      source instanceof Handover ? source.items : source === undefined ? [] : gather(feedOf('Collection', source));
  }

  /**
   * A collection of the arguments.
   * @example
   * Peeps.of(ada, alan); // a Peeps
   */
  static of<T>(this: new <U>(source?: Source<U>) => Collection<U>, ...elements: T[]): Collection<T>;
  static of<C extends Collection<unknown>>(this: new (items: never[]) => C, ...elements: C[number][]): C;
  static of(this: unknown, ...elements: unknown[]): unknown {
    return constructBy('of', this, elements);
  }

  /**
   * A collection of a source's elements.
   * @example
   * Peeps.from(peepsById.values()); // a Peeps
   */
  static from<T>(this: new <U>(source?: Source<U>) => Collection<U>, source: Source<T>): Collection<T>;
  static from<C extends Collection<unknown>>(this: new (items: never[]) => C, source: Source<C[number]>): C;
  static from(this: unknown, source: unknown, extra?: unknown): unknown {
    // `Array.from` takes a mapping function here. An index, from `lists.map(Peeps.from, Peeps)`, is harmless.
    if (typeof extra === 'function') throw invalid('from', 'only a source', extra, 'map it first');
    return constructBy('from', this, gather(feedOf('from', source)));
  }

  /**
   * The number of elements.
   * @example
   * Collection.of('a', 'b').length; // 2
   */
  get length(): number {
    return itemsOf(this).length;
  }

  /**
   * Another name for `length`.
   * @example
   * Collection.of('a', 'b').size; // 2
   */
  get size(): number {
    return itemsOf(this).length;
  }

  /**
   * The element at an index; a negative one counts from the end.
   * @example
   * Collection.of('a', 'b').at(-1); // 'b'
   */
  at(index: number): T | undefined {
    return itemsOf<T>(this).at(requirePosition('at', index));
  }

  /**
   * Whether `other` is a Collection, of any class, with equal elements in the same order.
   * @example
   * Collection.of([1]).equals(Collection.of([1])); // true
   */
  equals(other: unknown): boolean {
    return isObject(other) && CHANGED in other && areEqual(itemsOf(this), itemsOf(other));
  }

  /**
   * The class, the length and a glimpse of the elements.
   * @example
   * String(Collection.of(1, 2)); // 'Collection(2) [ 1, 2 ]'
   */
  toString(): string {
    return print(this);
  }

  /**
   * Makes each derived collection. Override it when the class has any state besides its elements.
   * @example
   * protected override rebuild(items: Property[]) { return new PropertyList(this.city, items); }
   */
  protected rebuild(items: T[]): Collection<T> {
    return construct(this.constructor as Constructor, items, buildCollection, {
      owner: this,
      content: itemsOf(this),
    }) as Collection<T>;
  }

  static {
    const { prototype } = this;
    // Minifiers rename classes, and this name is printed.
    Object.defineProperty(this, 'name', { value: 'Collection' });
    installMethods(prototype, (receiver) => new CollectionSubject(receiver, new StorageFeed(receiver)), {
      ...reading,
      ...changing,
    });
    defineFeed(prototype, (collection) => new StorageFeed(collection));
    // With this in front of the Proxy the constructor's assignment never reaches it, and a prototype reads as empty.
    defineValue(prototype, '$retinueItems', Object.freeze([]));
    defineValue(prototype, CHANGED, (): void => undefined);
    defineValue(prototype, IMMER_DRAFTABLE, true);
    defineValue(
      prototype,
      INSPECT,
      function (this: object, depth: number | null, options: object, inspect?: Inspect): string {
        return print(this, depth, options, inspect);
      },
    );
    Object.defineProperty(prototype, 'length', { set: refuseNewLength });
    Object.assign(prototype.equals, {
      [CONTENT](this: object): unknown {
        return itemsOf(this);
      },
    });
    Object.setPrototypeOf(prototype, indexes);
  }
}

const defaultRebuild: unknown = Collection.prototype['rebuild'];

function constructBy(asker: string, Class: unknown, items: unknown[]): object {
  if (typeof Class !== 'function')
    throw invalid(asker, 'to be called on a class', Class, `write Collection.${asker}(…)`);
  return construct(
    Class as Constructor,
    items,
    buildCollection,
    undefined,
    `use new ${Class.name}(…) instead of ${Class.name}.${asker}`,
  );
}

/** `Array.prototype.push` ends by assigning the length that it has already brought about. */
function refuseNewLength(this: object, length: unknown): void {
  if (length !== itemsOf(this).length)
    throw invalid('A Collection', 'its length left alone', length, 'use clear or splice');
}
