import { type AnyObject, isFunction, isObject, tagOf } from '../objects/values';

export function classNameOf(value: unknown): string {
  const Class = (value as AnyObject).constructor;
  return (isFunction(Class) && Class.name) || tagOf(value);
}

/** A few words for a value in a message. It never converts an object, which could run a catch-all or a long loop. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 60 ? `${value.slice(0, 60)}…` : value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (isFunction(value)) return 'a function';
  if (!isObject(value)) return String(value);
  const name = classNameOf(value);
  return name === 'Object' ? 'a plain object' : `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
}

/** A one-line view of a value, for `String()` and for inspectors that do not lend their own formatter. */
export function preview(value: unknown, depth: number = 2): string {
  if (!Array.isArray(value) || depth < 0) return describe(value);
  const shown = value.slice(0, 20).map((element) => preview(element, depth - 1));
  return value.length ? `[ ${shown.join(', ')}${value.length > 20 ? ', …' : ''} ]` : '[]';
}

/** The formatter that Node, Bun and Deno hand to a custom inspector. */
export type Inspect = (value: unknown, options: object) => string;

/** Formats a value that stands in for the object being inspected, at that object's depth. */
export function inspectAs(value: unknown, depth: number | null, options: object, inspect?: Inspect): string {
  return isFunction(inspect) ? inspect(value, { ...options, depth }) : preview(value);
}
