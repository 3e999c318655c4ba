// Ways to look at an object's own fields that run none of its getters, and make no Immer draft of what they find.

import type { Key } from './values';

/** The value of an own field, or `undefined` if there is none or it is an accessor. */
export function fieldValue(holder: object, name: Key): unknown {
  return Object.getOwnPropertyDescriptor(holder, name)?.value;
}

export function symbolFieldNames(holder: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(holder);
  return symbols.length ? symbols.filter((name) => Object.prototype.propertyIsEnumerable.call(holder, name)) : symbols;
}

/** The names of an object's own enumerable fields, symbols included, without `except`. */
export function fieldNames(holder: object, except?: Key): Key[] {
  const names: Key[] = [];
  for (const name of Object.keys(holder)) if (name !== except) names.push(name);
  for (const name of symbolFieldNames(holder)) if (name !== except) names.push(name);
  return names;
}

/** The name of the first field that has a value. */
export function fieldHolding(holder: object, value: unknown): string | undefined {
  return Object.keys(holder).find((name) => fieldValue(holder, name) === value);
}
