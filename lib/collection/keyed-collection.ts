import { outOfLine } from '../core/generating/out-of-line';
import { keepName } from '../core/objects/naming';
import { builtIns } from '../enumerable/engine/install';
import { own } from '../enumerable/engine/results';
import { itemsOf } from '../enumerable/engine/stored';
import { beginChange, change, removeAt, workOut } from './change';
import { Collection } from './collection';
import { type Keyed, keyIn, type KeyIndex, keyIndexOf } from './key-index';

function keyed(collection: object): Keyed {
  return collection as Keyed;
}

/** The positions of the elements with a key that is not yet normalized. */
function positionsOf(collection: Keyed, items: unknown[], key: unknown): number[] {
  return keyIndexOf(collection).findAll(collection, items, collection.normalizeKey(key));
}

function positionOfKey(collection: Keyed, items: unknown[], key: unknown): number {
  // Read first, while the engine still knows the collection's class and so can inline them.
  const { keyOf, normalizeKey } = collection as Required<Keyed>;
  const wanted = normalizeKey.call(collection, key);
  const index = keyIndexOf(collection);
  const position = index.firstOf(collection, items, wanted);
  if (position < 0 || normalizeKey.call(collection, keyOf.call(collection, items[position])) === wanted)
    return position;
  return findAfresh(index, collection, items, wanted);
}

const findAfresh = outOfLine((index: KeyIndex, collection: Keyed, items: unknown[], key: unknown): number =>
  index.find(collection, items, key),
);

/**
 * A Collection whose elements are also found by key, as in `URLSearchParams`: order is kept, and a key may repeat. After
 * changing an element's key in place, call `refresh`.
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
   * protected keyOf(user: User) { return user.id; }
   */
  protected abstract keyOf(element: T): K;

  /**
   * Applied both to the elements' keys and to the key that is asked for.
   * @example
   * protected override normalizeKey(key: string) { return key.toLowerCase(); }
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
    const position = positionOfKey(keyed(this), items, key);
    return position < 0 ? undefined : items[position];
  }

  /**
   * Whether an element has that key, in constant time.
   * @example
   * headers.has('accept');
   */
  has(key: K): boolean {
    return positionOfKey(keyed(this), itemsOf('has', this), key) >= 0;
  }

  /**
   * All the elements with that key.
   * @example
   * headers.getAll('set-cookie').map('value');
   */
  getAll(key: K): this {
    const items = itemsOf('getAll', this);
    return own(
      this,
      positionsOf(keyed(this), items, key).map((position) => items[position]),
    );
  }

  /**
   * Puts an element in place of the first with its key and removes the others, or appends it.
   * @example
   * headers.upsert({ name: 'Accept', value: 'text/html' });
   */
  upsert(element: T): this {
    const self = keyed(this);
    const positions = workOut('upsert', this, (items) => keyIndexOf(self).findAll(self, items, keyIn(self, element)));
    const { length } = beginChange('upsert', this);
    // Where one element takes another's place, every key stays where it is.
    if (positions.length === 1) change('upsert', this, positions[0], 1, [element], length);
    else if (!removeAt('upsert', this, positions, [element])) change('upsert', this, length, 0, [element]);
    return this;
  }

  /**
   * Removes all the elements with that key, and says whether there were any.
   * @example
   * headers.deleteKey('cookie');
   */
  deleteKey(key: K): boolean {
    return removeAt(
      'deleteKey',
      this,
      workOut('deleteKey', this, (items) => positionsOf(keyed(this), items, key)),
    );
  }

  /**
   * An iterator of the normalized keys, each once, in order.
   * @example
   * [...headers.keys()]; // ['accept', 'set-cookie']
   */
  keys(): IterableIterator<K> {
    const items = itemsOf('keys', this);
    const index = keyIndexOf(keyed(this));
    index.catchUp(keyed(this), items);
    return new Set(index.keys as K[]).values();
  }

  static {
    keepName('KeyedCollection', this);
    for (const name of ['get', 'has', 'getAll', 'upsert', 'deleteKey', 'keys'] as const)
      builtIns.set(this.prototype[name], false);
  }
}
