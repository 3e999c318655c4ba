// An Enumerable that forwards `each` to an array or a Set is read from that target, which is much faster than through `each`.

import { DERIVED, FORWARDER } from '../../core/objects/protocol';
import { type AnyObject, isOrdinaryArray, isSet } from '../../core/objects/values';
import type { Forwarder, Marked } from '../../delegation/forwarder';
import { locate } from '../../delegation/target';

/** The forwarder that made a method. An override has none, even if it is a spy that copied the mark. */
export function forwarderOf(member: unknown): Forwarder | undefined {
  const forwarder = (member as Marked | undefined)?.[FORWARDER];
  return forwarder !== undefined && forwarder.method === member ? forwarder : undefined;
}

/** Whether an owner's iterator is the one that Enumerable builds on `each`, so that `each` says what the elements are. */
export function iteratesByEach(owner: object): boolean {
  return ((owner as AnyObject)[Symbol.iterator] as AnyObject | undefined)?.[DERIVED] === true;
}

/** The target whose `each` an Enumerable has for its own, if any. */
export function targetOfEach(owner: unknown): unknown {
  const forwarder = forwarderOf((owner as AnyObject | undefined)?.each);
  return forwarder?.name === 'each' ? locate(forwarder.locator, owner as object) : undefined;
}

/** The array or the Set that gives an Enumerable its elements, if the target is one and has no `each` of its own. */
export function forwardedList(owner: unknown): unknown[] | Set<unknown> | undefined {
  const target = targetOfEach(owner);
  const isBuiltIn = isOrdinaryArray(target) || (isSet(target) && target.constructor === Set);
  return isBuiltIn && !('each' in target) && iteratesByEach(owner as object) ? target : undefined;
}
