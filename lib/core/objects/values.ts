import { CHANGED, SEQUENCE } from './protocol';

/** Any value, seen as something whose members can be read. */
export type AnyObject = Record<PropertyKey, unknown>;

/** Any function, seen as something that can be called. */
export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** The name of a member. */
export type Key = string | symbol;

export function isObject(value: unknown): value is AnyObject {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function isFunction(value: unknown): value is Callable {
  return typeof value === 'function';
}

// Jest and iframes have their own Date, Set and Map classes, so the next three tests cannot rely on `instanceof` alone.

export function isDate(value: unknown): value is Date {
  return isObject(value) && value.getTime !== undefined && (value instanceof Date || tagOf(value) === 'Date');
}

export function isSet(value: unknown): value is Set<unknown> {
  return isObject(value) && (value[Symbol.toStringTag] === 'Set' || value instanceof Set);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return isObject(value) && (value[Symbol.toStringTag] === 'Map' || value instanceof Map);
}

export function isPlainObject(value: unknown): value is AnyObject {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null && Object.getPrototypeOf(prototype) !== null) return false;
  return (value as AnyObject)[Symbol.toStringTag] === undefined;
}

/** An array or a typed array. */
export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Whether a value is a plain Array with the standard iterator, so that reading it by index is the same as iterating. */
export function isOrdinaryArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.constructor === Array && value[Symbol.iterator] === Array.prototype.values;
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && isFunction(value.then);
}

export function isSequence(value: unknown): boolean {
  return isObject(value) && value[SEQUENCE] === true;
}

/** Whether a value is a Collection of any copy of the package, or the prototype of such a class. */
export function isCollection(value: unknown): value is AnyObject {
  return isObject(value) && CHANGED in value;
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function classOf(value: unknown): unknown {
  return (value as AnyObject | undefined)?.constructor;
}

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a property name is a canonical integer: `'3'` and `'-1'`, but not `''`, `'01'` or `'-0'`. */
export function isIndex(name: Key): name is `${number}` {
  // Digits and `-` have codes below 58. Testing that first spares most names the slower conversions.
  return typeof name === 'string' && name.charCodeAt(0) < 58 && Number.isInteger(+name) && String(+name) === name;
}

export function isIteratorName(name: Key): boolean {
  return name === Symbol.iterator || name === Symbol.asyncIterator;
}

/** Whether an array has an element at a position, and not a hole, which `Array#flat` and `flatMap` skip. */
export function isPresent(array: readonly unknown[], position: number): boolean {
  return array[position] !== undefined || position in array;
}
