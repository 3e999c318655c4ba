import { rangeError } from '../core/errors/errors';
import { indexAccessor } from '../core/objects/layers';
import { isIndex, type Key } from '../core/objects/values';
import { change, itemsOf, untrackedItemsOf } from './storage';

export function outOfRange(asker: string, index: number, length: number): RangeError {
  return rangeError('OUT_OF_RANGE', `${asker} cannot reach index ${index} with ${length} elements; use push to append`);
}

function write(collection: object, name: string, value: unknown): void {
  const { length } = untrackedItemsOf(collection);
  const index = +name;
  if (index < -length || index > length) throw outOfRange('Assignment', index, length);
  change('Assignment', collection, (items) => (items[index < 0 ? index + length : index] = value));
}

/** The end of Collection's prototype chain. Only misses reach it, so methods keep their speed and `this` is the real object. */
export const indexes: object = new Proxy(
  {},
  {
    get: (parent: object, name: Key, collection: object): unknown =>
      isIndex(name) ? itemsOf(collection).at(+name) : Reflect.get(parent, name, collection),

    set(parent: object, name: Key, value: unknown, collection: object): boolean {
      if (!isIndex(name)) return Reflect.set(parent, name, value, collection);
      write(collection, name, value);
      return true;
    },

    // Array's methods skip an index that is not `in` the object. This trap gets no receiver, so it cannot check bounds.
    has: (parent: object, name: Key): boolean => isIndex(name) || name in parent,

    getOwnPropertyDescriptor(parent: object, name: Key): PropertyDescriptor | undefined {
      return indexAccessor(this, parent, name);
    },
  },
);
