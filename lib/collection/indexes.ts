// `list[0]` works on a Stored list because the end of its prototype chain is a Proxy. Only a name that neither the list nor
// any of its classes has can reach that Proxy, so methods keep their speed, and `this` in them is the real object.

import { noteProbe } from '../core/frameworks/vue';
import { indexAccessor } from '../core/objects/index-accessor';
import { type Callable, isIndex, type Key } from '../core/objects/values';
import { itemsOf, Stored } from '../enumerable/engine/stored';

/** The method that `list[index] = value` calls. */
export const ASSIGN: unique symbol = /* @__PURE__ */ Symbol('assign');

const indexLayer: object = new Proxy(
  {},
  {
    get(parent: object, name: Key, list: object): unknown {
      if (isIndex(name)) return itemsOf('An index', list).at(+name);
      noteProbe(name);
      return Reflect.get(parent, name, list);
    },

    set(parent: object, name: Key, value: unknown, list: { [ASSIGN]: Callable }): boolean {
      if (!isIndex(name)) return Reflect.set(parent, name, value, list);
      list[ASSIGN](+name, value);
      return true;
    },

    // Array's methods skip an index that is not `in` the object. This trap gets no receiver, so it cannot check bounds.
    has: (parent: object, name: Key): boolean => isIndex(name) || name in parent,

    getOwnPropertyDescriptor(parent: object, name: Key): PropertyDescriptor | undefined {
      return indexAccessor(this, parent, name);
    },
  },
);

// This has to run before any class extends Stored. If an object that is already a prototype gets a Proxy behind it,
// JavaScriptCore slows down every array in the program.
Object.setPrototypeOf(Stored.prototype, indexLayer);
