import { DRAFT_STATE } from '../core/frameworks/immer';
import { indexAccessor } from '../core/objects/index-accessor';
import { REACTIVE_PROBE } from '../core/frameworks/vue';
import { CHANGED } from '../core/objects/protocol';
import { type AnyObject, isIndex, type Key } from '../core/objects/values';
import { itemsOf } from '../enumerable/engine/stored';
import { flagClass } from '../watching/flags';
import { refreshCollection } from '../watching/observers';
import { storeOfRaw } from '../watching/store';
import { beginChange, change, outOfRange } from './change';

function assign(collection: object, name: string, value: unknown): void {
  const subject = beginChange('Assignment', collection);
  const { length } = subject.stored;
  const index = +name;
  if (index < -length || index > length) throw outOfRange('Assignment', index, length);
  change(subject, index < 0 ? index + length : index, index < length ? 1 : 0, [value]);
}

/**
 * Vue, and the `cached` of this package's first release, each read a telltale name. That is our only sign that they are
 * watching.
 */
function noteProbe(collection: object, name: Key): void {
  // An older copy of the package may be loaded in the same program. Its `cached` wraps the method under `CHANGED`.
  const isCachedByFirstRelease = name === DRAFT_STATE && (collection as AnyObject)[CHANGED] !== refreshCollection;
  if (isCachedByFirstRelease) storeOfRaw(collection).isCachedByFirstRelease = true;
  if (name === REACTIVE_PROBE) flagClass(collection, '$retinueProxiedIn');
  if (name === REACTIVE_PROBE || isCachedByFirstRelease) flagClass(collection, '$retinueChangesWatchedIn');
}

/**
 * The Proxy that answers `list[i]`. It is the end of Collection's prototype chain, where only names that nothing else has
 * reach it, so methods keep their speed and `this` is the real object.
 */
export const indexLayer: object = new Proxy(
  {},
  {
    get(parent: object, name: Key, collection: object): unknown {
      if (isIndex(name)) return itemsOf('An index', collection).at(+name);
      noteProbe(collection, name);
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
