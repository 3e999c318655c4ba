import { type AnyObject, isFunction, isObject, tagOf } from '../objects/values';

export function classNameOf(value: unknown): string {
  const Class = (value as AnyObject).constructor;
  return (isFunction(Class) && Class.name) || tagOf(value);
}

/** Describes a value for an error message. It never calls an object's `toString`, which may be forwarded or slow. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 60 ? `${value.slice(0, 60)}…` : value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (isFunction(value)) return 'a function';
  if (!isObject(value)) return String(value);
  const name = classNameOf(value);
  return name === 'Object' ? 'a plain object' : `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
}

/** A one-line view of a value, for `String()` and for a console that passes no formatter to a custom inspector. */
export function preview(value: unknown, depth: number = 2): string {
  if (!Array.isArray(value) || depth < 0) return describe(value);
  const shown = value.slice(0, 20).map((element) => preview(element, depth - 1));
  return value.length ? `[ ${shown.join(', ')}${value.length > 20 ? ', …' : ''} ]` : '[]';
}

/** The formatter that Node, Bun and Deno hand to a custom inspector. */
export type Inspect = (value: unknown, options: object) => string;

/** Formats `value` on behalf of the object that is being inspected, with the depth that is left for that object. */
export function inspectAs(value: unknown, depth: number | null, options: object, inspect?: Inspect): string {
  return isFunction(inspect) ? inspect(value, { ...options, depth }) : preview(value);
}
