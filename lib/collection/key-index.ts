import { areEqual } from '../core/comparing/equality';
import { type KeyMap, newKeyMap } from '../core/comparing/keys';
import { settled } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { unwrap } from '../core/frameworks/vue';
import { outOfLine } from '../core/generating/out-of-line';
import { isFunction, isObject } from '../core/objects/values';
import { storeOf } from '../delegation/store';
import { flagClass } from '../delegation/watched';
import type { CollectionStore } from './observers';

/** A KeyedCollection, seen from inside. */
export interface Keyed {
  keyOf?(element: unknown): unknown;
  normalizeKey(key: unknown): unknown;
}

/** Where a key that has gone was. Deleting it from a large Map and adding it again would get slower each time. */
const GONE: number = -1;

/**
 * Where each key is. A change only notes the first position that it touched, and the next look-up indexes again from
 * there: so `push` and `pop` cost a constant, and no user code runs in the middle of a change.
 */
export class KeyIndex {
  /** The key at each position. */
  keys: unknown[] = [];
  private firsts: KeyMap<number> = newKeyMap();
  /** How many more elements have the key, for those that repeat. */
  private repeats: Map<unknown, number> = new Map();

  constructor(private readonly store: CollectionStore) {}

  /** The position of the first element with a normalized key, or -1. */
  find(collection: Keyed, items: unknown[], key: unknown): number {
    const position = this.firstOf(collection, items, key);
    if (position === GONE || hasKey(collection, items[position], key)) return position;
    // Somebody changed that element's key in place.
    this.store.indexedUpTo = 0;
    return this.firstOf(collection, items, key);
  }

  /** The positions of all the elements with a normalized key. */
  findAll(collection: Keyed, items: unknown[], key: unknown): number[] {
    const first = this.find(collection, items, key);
    if (first === GONE) return [];
    const { keys } = this;
    const positions = [first];
    for (let at = first + 1, left = this.repeats.get(keys[first]) ?? 0; left > 0; at++) {
      if (keys[at] !== keys[first] && !Object.is(keys[at], keys[first])) continue;
      left--;
      if (hasKey(collection, items[at], key)) positions.push(at);
    }
    return positions;
  }

  catchUp(collection: Keyed, items: unknown[]): void {
    const { store } = this;
    // Starting afresh also drops the keys that have gone, once they outnumber the others.
    if (!store.indexedUpTo || this.firsts.table.size > 2 * items.length + 32) {
      this.keys = [];
      this.firsts = newKeyMap();
      this.repeats = new Map();
    }
    const { keys, firsts, repeats } = this;
    while (keys.length > Math.min(store.indexedUpTo ?? 0, items.length)) {
      const key = keys.pop();
      const more = repeats.get(key);
      if (more) repeats.set(key, more - 1);
      else firsts.table.set(key, GONE);
    }
    for (store.indexedUpTo = keys.length; keys.length < items.length; store.indexedUpTo = keys.length) {
      const key = firsts.representative(keyIn(collection, items[keys.length]));
      if ((firsts.table.get(key) ?? GONE) === GONE) firsts.table.set(key, keys.length);
      else repeats.set(key, (repeats.get(key) ?? 0) + 1);
      keys.push(key);
    }
  }

  /** As `find`, without checking that the element still has the key. */
  firstOf(collection: Keyed, items: unknown[], key: unknown): number {
    if (this.store.indexedUpTo !== items.length || this.keys.length !== items.length) catchUp(this, collection, items);
    const { firsts } = this;
    return firsts.table.get(firsts.representative(key, true)) ?? GONE;
  }
}

const catchUp = outOfLine((index: KeyIndex, collection: Keyed, items: unknown[]): void =>
  index.catchUp(collection, items),
);

export function keyIn(collection: Keyed, element: unknown): unknown {
  const key = collection.normalizeKey((collection as Required<Keyed>).keyOf(element));
  return isObject(key) ? unwrap(settled('keyOf', key)) : key;
}

function hasKey(collection: Keyed, element: unknown, key: unknown): boolean {
  const actual = keyIn(collection, element);
  return actual === key || areEqual(actual, key);
}

/** By receiver, Vue's proxy as well as the collection behind it, so that a look-up need not ask which it has. */
const indexes: WeakMap<object, KeyIndex> = /* @__PURE__ */ new WeakMap();

export function keyIndexOf(collection: Keyed): KeyIndex {
  return indexes.get(collection) ?? newKeyIndex(collection);
}

const newKeyIndex = /* @__PURE__ */ outOfLine((collection: Keyed): KeyIndex => {
  if (!isFunction(collection.keyOf))
    throw invalid('A KeyedCollection', 'a method keyOf(element)', collection, 'define it in the subclass');
  const raw = unwrap(collection);
  flagClass(raw, '$retinueChangesWatched');
  const index = indexes.get(raw) ?? new KeyIndex(storeOf(raw));
  indexes.set(raw, index).set(collection, index);
  return index;
});
