import type { Key } from './values';

/** Gives a function that stands in for a member that member's name, which stack traces and inspectors show. */
export function named<F extends object>(name: Key, standIn: F): F {
  return Object.defineProperty(standIn, 'name', { value: typeof name === 'string' ? name : `[${name.description}]` });
}

/** Minifiers rename classes, and these names are printed. Renaming slows a class's statics, so a right name is left. */
export function keepName(name: string, Class: { readonly name: string }): void {
  if (Class.name !== name) named(name, Class);
}
