import { DRAFT_STATE, indexAccessor } from '../core/frameworks/immer';
import { isIndex, type Key } from '../core/objects/values';
import { flagClass } from '../delegation/watched';
import { itemsOf } from '../enumerable/engine/stored';
import { beginChange, change, outOfRange } from './change';

function assign(collection: object, name: string, value: unknown): void {
  const { length } = beginChange('Assignment', collection);
  const index = +name;
  if (index < -length || index > length) throw outOfRange('Assignment', index, length);
  change('Assignment', collection, index < 0 ? index + length : index, index < length ? 1 : 0, [value]);
}

/** The end of Collection's prototype chain. Only misses reach it, so methods keep their speed and `this` is the real object. */
export const indexLayer: object = new Proxy(
  {},
  {
    get(parent: object, name: Key, collection: object): unknown {
      if (isIndex(name)) return itemsOf('An index', collection).at(+name);
      // Vue asks the first before it wraps an object, and a cache asks the second. Neither could be told more cheaply later.
      if (name === '__v_skip' || name === DRAFT_STATE) flagClass(collection, '$retinueChangesWatched');
      return Reflect.get(parent, name, collection);
    },

    set(parent: object, name: Key, value: unknown, collection: object): boolean {
      if (!isIndex(name)) return Reflect.set(parent, name, value, collection);
      assign(collection, name, value);
      return true;
    },

    // Array's methods skip an index that is not `in` the object. This trap gets no receiver, so it cannot check bounds.
    has: (parent: object, name: Key): boolean => isIndex(name) || name in parent,

    getOwnPropertyDescriptor(parent: object, name: Key): PropertyDescriptor | undefined {
      return indexAccessor(this, parent, name);
    },
  },
);
