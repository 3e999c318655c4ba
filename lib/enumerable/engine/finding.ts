import { equalTo, isEqualByIdentity } from '../../core/comparing/equality';
import { identityOf } from '../../core/frameworks/proxies';
import { isObject } from '../../core/objects/values';
import { holdsProxies } from '../../watching/proxy-free';
import { runHeld } from './holds';
import { Stored } from './stored';

/**
 * Whether the array's own search for `identityOf(value)` gives the library's answer. That search passes over NaN and holes,
 * knows no equal objects, and would miss a proxy of the object, which only a Collection can rule out without a pass.
 */
export function isFoundNatively(sequence: unknown, items: unknown[], value: unknown): boolean {
  if (!isObject(value)) return value !== undefined && value === value;
  return sequence instanceof Stored && isEqualByIdentity(value) && !holdsProxies(sequence, items);
}

/** The position of the first element from `from` on that equals `value`, or -1. */
export function nextEqual(sequence: unknown, items: unknown[], value: unknown, from: number): number {
  if (isFoundNatively(sequence, items, value)) return items.indexOf(identityOf(value), from);
  return runHeld(items, equalTo(value), from);
}
