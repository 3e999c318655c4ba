import { passes } from '../core/errors/arguments';
import { isForbidden, isPrototype, realMethod } from '../core/objects/members';
import { FORWARDS } from '../core/objects/protocol';
import type { Key } from '../core/objects/values';
import { isOpenName } from './probes';

/** The receivers whose `respondToMissing` is running. If it reads an unknown member, asking it again would never end. */
const deciding: unknown[] = [];

/** Whether the receiver has a `methodMissing` that takes this name. */
export function acceptsMissing(receiver: unknown, name: Key): name is string {
  return realMethod(receiver, 'methodMissing') !== undefined && takesMissing(receiver, name);
}

/** Whether `methodMissing` takes this name, for a receiver that is known to have that method. */
export function takesMissing(receiver: unknown, name: Key): name is string {
  if (typeof name !== 'string' || isPrototype(receiver)) return false;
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

/** Whether `delegateMissingTo` forwards this name. With `throwsOnNil`, a nil target throws. */
export function forwards(receiver: unknown, name: Key, throwsOnNil?: boolean): boolean {
  return realMethod(receiver, FORWARDS)?.call(receiver, name, throwsOnNil) === true;
}
