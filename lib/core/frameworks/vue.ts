// Vue hands out a Proxy in place of each reactive object. A change through that proxy is a change to the object itself.

import { type AnyObject, isObject, type Key } from '../objects/values';

export function isReactiveProxy(value: object): boolean {
  return (value as AnyObject).__v_raw !== undefined;
}

export function isReadonlyProxy(value: object): boolean {
  return (value as AnyObject).__v_isReadonly === true;
}

/** The object behind a reactive proxy, and any other value as it is. */
export function unwrap<T>(value: T): T {
  const raw = isObject(value) && value.__v_raw;
  return raw && typeof raw === 'object' ? unwrap(raw as T) : value;
}

let hasProbed: boolean = false;

/** A Collection calls this with each name that it lacks. Vue reads `__v_skip` before it makes a proxy of an object. */
export function noteProbe(name: Key): void {
  if (name === '__v_skip') hasProbed = true;
}

/** `unwrap`, for a Collection. Asking one for a name that it lacks is slow, so none is asked until Vue has met one. */
export function unwrapIfProbed<T>(collection: T): T {
  return hasProbed ? unwrap(collection) : collection;
}

/** What a `ref` holds, and any other value as it is. A `computed` holds nothing of its own, and its function is not run. */
export function contentOfRef(value: unknown): unknown {
  return isObject(value) && value.__v_isRef === true ? value._rawValue : value;
}

/** What a reactive array stores when it is given `element`: the raw object, unless its proxy is readonly or shallow. */
export function storedForm(element: unknown): unknown {
  return isObject(element) && !element.__v_isReadonly && !element.__v_isShallow ? unwrap(element) : element;
}

/**
 * Runs the effects that have read a property through `proxy`. Vue does that only when the property gets another value, so
 * the value is first taken away behind the proxy's back, and then assigned through it.
 */
export function notifyReaders(proxy: object, name: string): void {
  const raw = unwrap(proxy) as AnyObject;
  let writable = proxy as AnyObject;
  while (writable !== raw && isReadonlyProxy(writable)) writable = writable.__v_raw as AnyObject;
  if (writable === raw || Object.isFrozen(raw)) return;
  const value = raw[name];
  raw[name] = undefined;
  writable[name] = value;
}
