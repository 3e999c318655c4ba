import { equalTo, isEqualByIdentity } from '../../core/comparing/equality';
import { identityOf } from '../../core/frameworks/proxies';
import { holdsProxies, scanForProxies } from '../../core/frameworks/proxy-free';
import { isObject } from '../../core/objects/values';
import { runHeld } from './holds';
import { Stored } from './stored';

/**
 * Whether the array's own search for `identityOf(value)` gives the library's answer. That search passes over NaN and holes,
 * knows no equal objects, and would miss a proxy of the object.
 */
export function isFoundNatively(sequence: unknown, items: unknown[], value: unknown): boolean {
  if (!isObject(value)) return value !== undefined && value === value;
  return isEqualByIdentity(value) && !(sequence instanceof Stored ? holdsProxies : scanForProxies)(sequence, items);
}

/** The position of the first element from `from` on that equals `value`, or -1. */
export function nextEqual(sequence: unknown, items: unknown[], value: unknown, from: number): number {
  // A user's array is checked for proxies at each call, so only the part up to the first identical element is checked.
  const found = isObject(value) && !(sequence instanceof Stored) ? items.indexOf(value, from) : -1;
  const searched = found < 0 ? items : items.slice(0, found + 1);
  if (isFoundNatively(sequence, searched, value)) return searched.indexOf(identityOf(value), from);
  return runHeld(items, equalTo(value), from);
}
