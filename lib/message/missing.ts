import { passes } from '../core/errors/arguments';
import { isForbidden, isPrototype, realMethod } from '../core/objects/members';
import { FORWARDS } from '../core/objects/protocol';
import type { Key } from '../core/objects/values';
import { isOpenName } from './probes';

/** Receivers inside their own `respondToMissing`, where an unknown member must not ask it again. */
const deciding: unknown[] = [];

/** Whether the receiver's `methodMissing` takes this name. */
export function acceptsMissing(receiver: unknown, name: Key): name is string {
  if (typeof name !== 'string' || !realMethod(receiver, 'methodMissing') || isPrototype(receiver)) return false;
  const respondToMissing = realMethod(receiver, 'respondToMissing');
  if (!respondToMissing) return isOpenName(name) && name !== 'respondToMissing';
  if (isForbidden(name) || deciding.includes(receiver)) return false;
  deciding.push(receiver);
  try {
    return passes('respondToMissing', respondToMissing.call(receiver, name));
  } finally {
    deciding.pop();
  }
}

/** Whether `delegateMissingTo` forwards this name. With `insist`, a nil target throws. */
export function forwards(receiver: unknown, name: Key, insist?: boolean): boolean {
  return realMethod(receiver, FORWARDS)?.call(receiver, name, insist) === true;
}
