import { areEqual, isEqualByIdentity } from '../../core/comparing/equality';
import { type Callable, isObject, unwrap } from '../../core/objects/values';
import { Stored } from './stored';

/** The arrays of Collections that were found to hold none of Vue's proxies, and have been given none since. */
const proxyFree: WeakSet<object> = new WeakSet();

function isProxy(element: unknown): boolean {
  return isObject(element) && element.__v_raw !== undefined;
}

/** A Collection calls this for each element that it puts into its array. */
export function noteAdded(items: unknown[], element: unknown): void {
  if (isProxy(element)) proxyFree.delete(items);
}

export function noteAllAdded(items: unknown[], elements: readonly unknown[]): void {
  if (proxyFree.has(items) && elements.some(isProxy)) proxyFree.delete(items);
}

/**
 * Whether the array's own search for `unwrap(value)` gives the library's answer. It passes over NaN and holes, knows no
 * equal objects, and would miss Vue's proxy of the object, which only a Collection can rule out without a pass.
 */
export function isFoundNatively(sequence: unknown, items: unknown[], value: unknown): boolean {
  if (!isObject(value)) return value !== undefined && value === value;
  if (!(sequence instanceof Stored) || !isEqualByIdentity(value)) return false;
  return proxyFree.has(items) || (!isProxy(items) && !items.some(isProxy) && Boolean(proxyFree.add(items)));
}

/** The test for being equal to `value`. */
export function equalTo(value: unknown): Callable {
  const raw = unwrap(value);
  const isByIdentity = isObject(value) && isEqualByIdentity(value);
  return (element) => element === raw || ((!isByIdentity || isProxy(element)) && areEqual(element, value));
}
