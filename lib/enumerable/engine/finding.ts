import { areEqual, isEqualByIdentity } from '../../core/comparing/equality';
import { type Bag, isObject, unwrap } from '../../core/objects/values';
import { hold, holds } from './holds';
import { Stored } from './stored';

/** The arrays of Collections that were found to hold none of Vue's proxies, and have been given none since. */
const proxyFree: WeakSet<object> = new WeakSet();

function isProxy(element: unknown): boolean {
  return (element as Bag | undefined)?.__v_raw !== undefined;
}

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
  const raw = unwrap(value);
  if (isFoundNatively(sequence, items, value)) return items.indexOf(raw, from);
  const isByIdentity = isObject(value) && isEqualByIdentity(value);
  const pass = hold(items);
  try {
    for (let at = from; at < pass.items.length; at++) {
      const element = pass.items[at];
      if (element === raw || ((!isByIdentity || isProxy(element)) && areEqual(element, value))) return at;
    }
    return -1;
  } finally {
    holds.innermost = pass.outer;
  }
}
