import type { Key } from './values';

/** Gives a wrapper function the name of the member that it replaces, for stack traces and inspectors to show. */
export function named<F extends object>(name: Key, standIn: F): F {
  return Object.defineProperty(standIn, 'name', { value: typeof name === 'string' ? name : `[${name.description}]` });
}

/** Restores a class's name if a minifier changed it. Setting a name slows the class's statics, so it is done only then. */
export function keepName(name: string, Class: { readonly name: string }): void {
  if (Class.name !== name) named(name, Class);
}
