import { areEqual } from '../core/comparing/equality';
import { storedKey } from '../core/comparing/identity';
import { keySetOf } from '../core/comparing/keys';
import { settled } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { keepName } from '../core/objects/naming';
import { isFunction, isObject } from '../core/objects/values';
import { builtIns } from '../enumerable/engine/install';
import { wrapElements } from '../enumerable/engine/results';
import { itemsOf } from '../enumerable/engine/stored';
import type { WithHelpers } from '../enumerable/shapes';
import { announceToEffects } from '../watching/announcing';
import { storeOf } from '../watching/store';
import { beginChange, change, removeAt, whileLocked } from './change';
import { Collection } from './collection';
import { type Keyed, keyIn, KeyIndex } from './key-index';

function keyIndexOf(collection: object, items: unknown[]): KeyIndex {
  const store = storeOf(collection);
  // A shallow clone shares the array, and can change it unseen.
  if (store.keyIndex?.length === items.length) return store.keyIndex;
  if (!isFunction((collection as Keyed).keyOf))
    throw invalid('A KeyedCollection', 'a method keyOf(element)', collection, 'define it in the subclass');
  return (store.keyIndex = new KeyIndex(items.length));
}

/** The position of the first element with a normalized key, or -1. Given `all`, it adds the positions of all of them there. */
function search(collection: object, items: unknown[], key: unknown, all?: number[]): number {
  const index = keyIndexOf(collection, items);
  const candidates = index.candidates(items, collection as Keyed, key);
  for (let at = 0; at < candidates.length; at++) {
    const position = index.positionOf(candidates[at]);
    const actual = keyIn(collection as Keyed, items[position]);
    // An element whose key was changed in place is filed anew, which takes it out of the candidates.
    if (actual !== key && !areEqual(actual, key)) at -= Number(index.refile(candidates[at], items[position], actual));
    else if (all) all.push(position);
    else return position;
  }
  return -1;
}

function positionsOf(collection: object, items: unknown[], key: unknown): number[] {
  const all: number[] = [];
  search(collection, items, key, all);
  return all;
}

/** The positions that `upsert` gives to an element, and whether it is there already. */
function placesFor(collection: object, items: unknown[], element: unknown): [positions: number[], isThere: boolean] {
  const index = keyIndexOf(collection, items);
  const given = (collection as Keyed).keyOf(element);
  const key = settled('keyOf', (collection as Keyed).normalizeKey(given));
  const entries = isObject(element) ? index.entriesOf(items, collection as Keyed, element) : [];
  for (const entry of entries) index.refile(entry, element, key);
  // An element without a key takes the place of no other, and is not added twice.
  const isKeyless = given === undefined || key === undefined;
  return [
    isKeyless ? entries.slice(0, 1).map((entry) => index.positionOf(entry)) : positionsOf(collection, items, key),
    entries.length > 0,
  ];
}

/**
 * A Collection whose elements are also found by key, as in `URLSearchParams`: order is kept, and a key may repeat. After
 * changing an element's key in place, `upsert` the element or call `refresh`.
 * @example
 * class Headers extends KeyedCollection<Header, string> {
 *   protected keyOf(header: Header) { return header.name; }
 *   protected override normalizeKey(key: string) { return key.toLowerCase(); }
 * }
 * headers.get('content-type');
 */
export abstract class KeyedCollection<T, K = unknown> extends Collection<T> {
  /**
   * An element's key.
   * @example
   * class Users extends KeyedCollection<User, number> {
   *   protected keyOf(user: User) { return user.id; }
   * }
   */
  protected abstract keyOf(element: T): K;

  /**
   * Applied both to the elements' keys and to the key that is asked for.
   * @example
   * class Tags extends KeyedCollection<string, string> {
   *   protected keyOf(tag: string) { return tag; }
   *   protected override normalizeKey(key: string) { return key.toLowerCase(); }
   * }
   */
  protected normalizeKey(key: K): K {
    return key;
  }

  /**
   * The first element with that key, in constant time.
   * @example
   * headers.get('accept')?.value;
   */
  get(key: K): T | undefined {
    const items = itemsOf<T>('get', this);
    const position = search(this, items, this.normalizeKey(key));
    return position < 0 ? undefined : items[position];
  }

  /**
   * Whether an element has that key, in constant time.
   * @example
   * headers.has('accept');
   */
  has(key: K): boolean {
    return search(this, itemsOf('has', this), this.normalizeKey(key)) >= 0;
  }

  /**
   * All the elements with that key.
   * @example
   * headers.getAll('set-cookie').map('value');
   */
  getAll(key: K): this {
    const items = itemsOf('getAll', this);
    return wrapElements(
      this,
      positionsOf(this, items, this.normalizeKey(key)).map((position) => items[position]),
    );
  }

  /**
   * Puts an element in place of the first with its key and removes the others, or appends it. An element whose key is
   * `undefined` is appended. One that is already there is filed under the key that it has now.
   * @example
   * headers.upsert({ name: 'Accept', value: 'text/html' });
   */
  upsert(element: T): this {
    const [positions, isThere] = whileLocked('upsert', this, (items) => placesFor(this, items, element));
    const pending = beginChange('upsert', this);
    if (!removeAt(pending, positions, [element])) change(pending, pending.stored.length, 0, [element]);
    // The list may be the same, so that no change was announced, and yet the element may have another key.
    if (isThere) announceToEffects(this);
    return this;
  }

  /**
   * Removes all the elements with that key, and says whether there were any.
   * @example
   * headers.deleteKey('cookie');
   */
  deleteKey(key: K): boolean {
    const positions = whileLocked('deleteKey', this, (items) => positionsOf(this, items, this.normalizeKey(key)));
    return removeAt(beginChange('deleteKey', this), positions);
  }

  /**
   * An iterator of the normalized keys, each once, in order.
   * @example
   * [...headers.keys()]; // ['accept', 'set-cookie']
   */
  keys<Call extends true>(): WithHelpers<K, IterableIterator<K>, Call>;
  keys(): IterableIterator<K>;
  keys(): IterableIterator<K> {
    const items = itemsOf('keys', this);
    keyIndexOf(this, items);
    const keys = keySetOf([...items].map((element) => storedKey(keyIn(this as object as Keyed, element))));
    return keys.table.values() as IterableIterator<K>;
  }

  static {
    keepName('KeyedCollection', this);
    for (const name of ['get', 'has', 'getAll', 'upsert', 'deleteKey', 'keys'] as const)
      builtIns.set(this.prototype[name], false);
  }
}
