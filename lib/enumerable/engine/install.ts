import { defineValue } from '../../core/objects/members';
import { SEQUENCE } from '../../core/objects/protocol';
import { isFunction } from '../../core/objects/values';

/** A class that holds methods, which are copied from its prototype. It has no instances of its own. */
interface Family {
  readonly prototype: object;
  /** Its methods that take a one-element block, and so can be named to `via`. */
  readonly via?: readonly string[];
}

/** The functions that the library installed, each with whether `via` may name it. A user's method may have the same name. */
export const builtIns: WeakMap<object, boolean> = new WeakMap();

/** The prototypes that hold the methods. Weak, since a program may mix into classes that it then drops. */
export const holders: Set<WeakRef<object>> = new Set();

/** Gives a prototype the methods of some families. What it has of its own is built in too, and takes no block. */
export function install(prototype: object, families: readonly Family[]): void {
  for (const { prototype: methods, via = [] } of [{ prototype } as Family, ...families]) {
    for (const name of Object.getOwnPropertyNames(methods)) {
      if (name === 'constructor') continue;
      const descriptor = Object.getOwnPropertyDescriptor(methods, name) as PropertyDescriptor;
      if (isFunction(descriptor.value)) builtIns.set(descriptor.value, via.includes(name));
      if (methods === prototype) continue;
      // `cached` takes a method by its length, and any of these may be called without arguments or refuses that itself.
      if (descriptor.value?.length) Object.defineProperty(descriptor.value, 'length', { value: 0 });
      Object.defineProperty(prototype, name, descriptor);
    }
  }
  defineValue(prototype, SEQUENCE, true);
  holders.add(new WeakRef(prototype));
}
