import { invalid } from '../core/errors/errors';
import { insertLayer } from '../core/objects/layers';
import { defineAccessor, defineValue, findDescriptor, realMethod } from '../core/objects/members';
import { named } from '../core/objects/naming';
import { FORGETS, FORWARDS } from '../core/objects/protocol';
import { type Callable, isFunction, isObject, type Key } from '../core/objects/values';
import { isClass } from '../delegation/target';
import { whenSettled } from './promises';
import { noteArguments } from './proxied';
import { storeOf } from './store';

type Forgetter = Callable & { [FORGETS]?: Key };

function isWrappedFor(name: Key, member: Forgetter): boolean {
  return Object.hasOwn(member, FORGETS) && member[FORGETS] === name;
}

/** Makes a wrapper look like the function in it. It inherits from that function, so that a spy keeps its members. */
function inPlaceOf(original: Callable, name: Key, wrapper: Callable): Callable {
  Object.defineProperties(wrapper, { length: { value: original.length }, [FORGETS]: { value: name } });
  return named(original.name || name, Object.setPrototypeOf(wrapper, original) as Callable);
}

/**
 * Wraps a method so that it makes remembered values stale. It forgets before the call, since the method may read a value that
 * its own changes affect, and again afterwards, since that read was remembered.
 */
export function forgetting(name: Key, method: Callable): Callable {
  if (isWrappedFor(name, method)) return method;
  return inPlaceOf(method, name, function (this: unknown, ...args: unknown[]): unknown {
    if (!isObject(this)) return Reflect.apply(method, this, args);
    const store = storeOf(this);
    noteArguments(store, args);
    store.forgetAfter(name);
    try {
      const result: unknown = Reflect.apply(method, this, args);
      return isObject(result) ? whenSettled(method, result, () => store.forgetAfter(name)) : result;
    } finally {
      store.forgetAfter(name);
    }
  });
}

/** Wraps the getter of a forwarded member, so that a method which it hands out forgets too. */
function wrapGetterResults(name: Key, get: Callable): Callable {
  const wrappers = new WeakMap<object, Callable>();
  return inPlaceOf(get, name, function (this: unknown): unknown {
    const member = get.call(this);
    if (!isFunction(member)) return member;
    let wrapper = wrappers.get(member);
    if (!wrapper) wrappers.set(member, (wrapper = isClass(member) ? member : forgetting(name, member)));
    return wrapper;
  });
}

/** Describes a real member in place of one that `delegateMissingTo` answers, so that there is something to wrap. */
function forwardingDescriptor(prototype: object, name: Key): PropertyDescriptor | undefined {
  const behind = Object.getPrototypeOf(prototype) as object;
  const methods = {
    [name](this: object, ...args: unknown[]): unknown {
      return Reflect.apply(Reflect.get(behind, name, this) as Callable, this, args);
    },
  };
  return Object.getOwnPropertyDescriptor(
    {
      get [name](): unknown {
        // Vitest calls a getter with no receiver, for which there is no target to ask.
        return this ? Reflect.get(behind, name, this) : methods[name as string];
      },
      set [name](value: unknown) {
        Reflect.set(behind, name, value, this);
      },
    },
    name,
  );
}

/**
 * Makes the listed members of a prototype forget. Each is wrapped once, whichever class or copy of the package lists
 * it. An inherited member is wrapped on a new prototype behind this one, so that `delegate` can still override it.
 */
export function watchPrototype(prototype: object, until: readonly Key[]): void {
  for (const name of until) {
    const descriptor =
      findDescriptor(prototype, name) ?? (FORWARDS in prototype ? forwardingDescriptor(prototype, name) : {});
    const { value, get, set } = descriptor as Record<string, Callable | undefined>;
    const current = value ?? set ?? get;
    if (!isFunction(current) || isWrappedFor(name, current)) continue;
    const holder = Object.hasOwn(prototype, name) ? prototype : insertLayer(prototype);
    if (value) defineValue(holder, name, forgetting(name, value));
    else defineAccessor(holder, name, get && wrapGetterResults(name, get), set && forgetting(name, set));
  }
}

/**
 * Wraps the overrides that no decorator could see: those of a subclass, and those on the owner itself. It says whether all of
 * them could be wrapped, which they cannot on a frozen owner.
 */
export function watchOwner(owner: object, until: readonly Key[]): boolean {
  if (!until.length) return true;
  const prototype = Object.getPrototypeOf(owner) as object;
  watchPrototype(prototype, until);
  return until.every((name) => {
    // A field's function may have been handed out already, and a call through that reference would go unseen.
    if (!(name in prototype))
      throw invalid(
        'until',
        'methods or setters of the class',
        name,
        'check the name, and write an arrow field as a method',
      );
    const own = Object.hasOwn(owner, name) && realMethod(owner, name);
    return !own || Reflect.defineProperty(owner, name, { value: forgetting(name, own) });
  });
}
