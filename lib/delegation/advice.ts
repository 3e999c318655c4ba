// The lines of code that errors and warnings suggest. They are only shown, and never compiled.

import type { Key } from '../core/objects/values';

/** The names that one call forwards, as pairs of the owner's name, before any prefix, and the target's name. */
export type Pairs = readonly (readonly [alias: Key, name: Key])[];

const IDENTIFIER: RegExp = /^[A-Za-z_$][\w$]*$/;

/** A name as it is written in a list. A symbol's description is the best guess at how a program refers to it. */
export function nameSource(name: Key): string {
  if (typeof name === 'symbol') return name.description ?? 'symbol';
  return IDENTIFIER.test(name) ? `'${name}'` : JSON.stringify(name);
}

function propertySource(name: Key): string {
  return typeof name === 'string' && IDENTIFIER.test(name) ? name : `[${nameSource(name)}]`;
}

/** What follows an object to read its member: `.name`, or `[name]`. */
export function accessSource(name: Key): string {
  const property = propertySource(name);
  return property.startsWith('[') ? property : `.${property}`;
}

/** The `names` argument that gives these pairs: a list, or a map if any is renamed. */
export function namesSource(pairs: Pairs): string {
  if (pairs.every(([alias, name]) => alias === name)) return `[${pairs.map(([name]) => nameSource(name)).join(', ')}]`;
  return `{ ${pairs.map(([alias, name]) => `${propertySource(alias)}: ${nameSource(name)}`).join(', ')} }`;
}

export function prefixed(prefix: string, name: string): string {
  return prefix + name.slice(0, 1).toUpperCase() + name.slice(1);
}

/** Advises giving the members that the target calls `clashing` other names on the owner. */
export function renamingAdvice(pairs: Pairs, clashing: Key[]): string {
  const renamed = pairs.map(([alias, name]): [Key, Key] => {
    return [clashing.includes(name) ? prefixed('target', String(alias)) : alias, name];
  });
  return `forward under another name, by writing the names as ${namesSource(renamed)}`;
}

/** Advises forwarding some names with `delegate`, which reaches those that a catch-all does not. */
export function delegateAdvice(locator: unknown, names: Key[]): string {
  const list = namesSource(names.map((name) => [name, name]));
  if (typeof locator === 'function') return `pass the same function and ${list} to delegate`;
  return `add to the class: @delegate(${nameSource(locator as Key)}, ${list})`;
}

/** Advises a static block, which is the one place where a function can be written that reads a `#private` field. */
export function staticBlockAdvice(field: string, pairs: Pairs | undefined): string {
  const call = pairs
    ? `defDelegators(this, (self) => self.${field}, ${namesSource(pairs)})`
    : `delegateMissingTo((self: typeof this.prototype) => self.${field})(this)`;
  return `only the class's body can read that field, so make the call there, and pass it any options that you had: static { ${call}; }`;
}
