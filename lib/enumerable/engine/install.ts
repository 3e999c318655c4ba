import { defineValue } from '../../core/objects/members';
import { SEQUENCE } from '../../core/objects/protocol';
import { isFunction, type Key } from '../../core/objects/values';

/** A class that holds methods, which are copied from its prototype. It has no instances of its own. */
export interface Family {
  readonly prototype: object;
  /** Its methods that take a one-element block, and so can be named to `via`. */
  readonly via?: readonly string[];
}

/** The functions that the library installed, each with whether `via` may name it. A user's method may have the same name. */
export const builtIns: WeakMap<object, boolean> = new WeakMap();

/**
 * The prototypes that `extendEnumerable` adds to. They are held weakly, since a program may mix into classes that it
 * then drops.
 */
export const sequencePrototypes: Set<WeakRef<object>> = new Set();

/** The methods that `extendEnumerable` has added, by name. */
export const extensions: Map<Key, unknown> = new Map();

/**
 * Gives a prototype the methods of some families. The prototype's own methods are recorded as built in too, and `via`
 * may not name them.
 */
export function install(prototype: object, families: readonly Family[]): void {
  for (const { prototype: methods, via = [] } of [{ prototype } as Family, ...families]) {
    for (const name of Object.getOwnPropertyNames(methods)) {
      if (name === 'constructor') continue;
      const descriptor = Object.getOwnPropertyDescriptor(methods, name) as PropertyDescriptor;
      if (isFunction(descriptor.value)) builtIns.set(descriptor.value, via.includes(name));
      if (methods === prototype) continue;
      // `cached` accepts only methods of length 0, so each built-in method reports that.
      if (descriptor.value?.length) Object.defineProperty(descriptor.value, 'length', { value: 0 });
      Object.defineProperty(prototype, name, descriptor);
    }
  }
  // A bundler may load a class late, after methods were added to the others.
  for (const [name, method] of extensions) if (!(name in prototype)) defineValue(prototype, name, method);
  defineValue(prototype, SEQUENCE, true);
  sequencePrototypes.add(new WeakRef(prototype));
}
