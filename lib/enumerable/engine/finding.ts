import { equalTo, isEqualByIdentity } from '../../core/comparing/equality';
import { isProxy } from '../../core/frameworks/proxies';
import { unwrap } from '../../core/frameworks/vue';
import { isObject } from '../../core/objects/values';
import { runHeld } from './holds';
import { Stored } from './stored';

/** The arrays of Collections that were found to hold none of Vue's proxies, and have been given none since. */
const proxyFree: WeakSet<object> = new WeakSet();

/** A Collection passes what it puts into its array through this, or through `noteAllAdded`. */
export function noted(items: unknown[], element: unknown): unknown {
  if (isProxy(element)) proxyFree.delete(items);
  return element;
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

/** The position of the first element from `from` on that equals `value`, or -1. */
export function nextEqual(sequence: unknown, items: unknown[], value: unknown, from: number): number {
  return isFoundNatively(sequence, items, value)
    ? items.indexOf(unwrap(value), from)
    : runHeld(items, equalTo(value), from);
}
