import { describe } from '../errors/describe';
import { detached, frozen, invalid } from '../errors/errors';
import { STANDS_IN } from './protocol';
import { type AnyObject, type Callable, isFunction, isObject, type Key } from './values';

/** Whether a name leads to a prototype or a constructor. The library never looks up, forwards or assigns such a name. */
export function isForbidden(name: Key): boolean {
  return (
    name === 'constructor' ||
    (typeof name === 'string' && name[0] === '_' && /^__(proto|(define|lookup)[GS]etter)__$/.test(name))
  );
}

export function findDescriptor(subject: unknown, name: Key): PropertyDescriptor | undefined {
  for (let holder = subject; holder != null; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    // Node's `--frozen-intrinsics` and SES turn built-in methods into getters, and keep the method on the getter.
    const getter = descriptor?.get as AnyObject | undefined;
    const value = getter?.value ?? getter?.originalValue;
    if (descriptor) return value ? { value, writable: true } : descriptor;
  }
  return undefined;
}

/** Whether an object or its prototypes define a member. `in` is not enough, since some proxies claim every name. */
export function defines(value: unknown, name: Key): boolean {
  return value != null && name in Object(value) && findDescriptor(value, name) !== undefined;
}

/** The method of that name, if `in` finds it too. That rules out one that a catch-all Proxy invents for any name. */
export function realMethod(value: unknown, name: Key): Callable | undefined {
  const member = isObject(value) && name in value && value[name];
  return isFunction(member) ? member : undefined;
}

/** As `realMethod`, but it also finds a method that the `protocols` option forwards, which `in` does not show. */
export function protocolMethod(value: unknown, name: Key): Callable | undefined {
  if (!isObject(value)) return undefined;
  const isThere = name in value || realMethod(value, STANDS_IN)?.call(value, name) === true;
  const member = isThere ? value[name] : undefined;
  return isFunction(member) ? member : undefined;
}

/** Whether a value is a class's prototype. Spies and inspectors read members there, where there is no target. */
export function isPrototype(value: unknown): boolean {
  return (value as AnyObject).constructor?.prototype === value;
}

export function defineValue(holder: object, name: Key, value: unknown): void {
  Object.defineProperty(holder, name, { value, writable: true, configurable: true, enumerable: false });
}

export function defineAccessor(holder: object, name: Key, get?: Callable, set?: Callable): void {
  Object.defineProperty(holder, name, { get, set, configurable: true, enumerable: false });
}

/** Stores a key that came from data as an ordinary own property, even if it is `__proto__`. */
export function defineData(holder: AnyObject, name: Key, value: unknown): void {
  if (!(name in holder)) holder[name] = value;
  else Object.defineProperty(holder, name, { value, writable: true, configurable: true, enumerable: true });
}

export function requireUnfrozen(operation: string, value: object): void {
  // `isExtensible` is much cheaper than `isFrozen`, and is enough for nearly every object.
  if (!Object.isExtensible(value) && Object.isFrozen(value)) throw frozen(operation, value);
}

export function requireWritable(value: unknown, name: Key): asserts value is AnyObject {
  const operation = `Assigning ${describe(name)}`;
  if (isObject(value) && !isForbidden(name)) {
    const descriptor = findDescriptor(value, name);
    const hasRoom = Object.hasOwn(value, name) || Object.isExtensible(value);
    if (descriptor?.set || (hasRoom && (!descriptor || descriptor.writable))) return;
    requireUnfrozen(operation, value);
  }
  throw invalid(operation, 'an object on which it is writable', value);
}

/** Reads `receiver[key]`, with a helpful error if the method was called without its object. */
export function innerPart<Part>(operation: string, receiver: unknown, key: Key): Part {
  if (!isObject(receiver)) throw detached(operation, receiver);
  return receiver[key] as Part;
}
