import { classNameOf, describe } from '../core/errors/describe';
import { DelegationError, invalid } from '../core/errors/errors';
import { findDescriptor, isPrototype, realMethod } from '../core/objects/members';
import { FORWARDER, TARGET } from '../core/objects/protocol';
import { type AnyObject, type Callable, isFunction, isObject, type Key } from '../core/objects/values';
import { isPath } from '../message/paths';
import { findMessage } from '../message/vocabulary';
import { accessSource, renamingAdvice } from './advice';
import type { Forwarder, Marked } from './forwarder';
import type { Locator } from './options';

export function locate(locator: Locator, owner: object): unknown {
  return typeof locator === 'function' ? locator(owner) : (owner as AnyObject)[locator];
}

/** The target to which `value` forwards a name, in any of the ways to forward. It is `undefined` if `value` does not. */
export function targetBehind(value: unknown, name: Key): unknown {
  if (!isObject(value)) return undefined;
  const descriptor = findDescriptor(value, name);
  if (!descriptor) return realMethod(value, TARGET)?.call(value, name);
  const forwarder = ((descriptor.get ?? descriptor.value) as Marked | undefined)?.[FORWARDER];
  return forwarder && locate(forwarder.locator, value);
}

/** The Forwarder of `holder`'s own member of this name, which may come from another copy of the package. */
export function ownForwarder(holder: object, name: Key): Forwarder | undefined {
  const { value, get, set } = (Object.getOwnPropertyDescriptor(holder, name) ?? {}) as Record<
    string,
    Marked | undefined
  >;
  return value?.[FORWARDER] ?? get?.[FORWARDER] ?? set?.[FORWARDER];
}

/** @param mayBeOptional Whether the option `optional` would have prevented this error. */
export function nilTarget(
  owner: object,
  member: Key,
  locator: Locator,
  target: unknown,
  mayBeOptional?: boolean,
): DelegationError {
  const field = typeof locator === 'function' ? 'the result of a function' : describe(locator);
  const problem = `${classNameOf(owner)}#${String(member)} is forwarded to ${field}, which is ${describe(target)}`;
  const mayBeMisspelt = typeof locator !== 'function' && !Object.hasOwn(owner, locator);
  const fix = mayBeMisspelt ? 'Check that name, and set the target first' : 'Set the target first';
  const otherwise = mayBeOptional ? '. If it may be missing, add the option { optional: true }' : '';
  return new DelegationError(`${problem}. ${fix}${otherwise}`);
}

/** A parent's constructor runs before the class can set its target, so an assignment there needs another cure. */
export function nilTargetOfAssignment(forwarder: Forwarder, owner: object, target: unknown): DelegationError {
  const { home, locator, name, alias, pairs } = forwarder;
  const hasParent = home !== undefined && 'prototype' in Object.getPrototypeOf(home.constructor);
  const isUnset = typeof locator !== 'function' && !Object.hasOwn(owner, locator);
  if (!hasParent || !isUnset || !pairs) return nilTarget(owner, alias, locator, target);
  const problem = `${classNameOf(owner)}#${String(alias)} was assigned before ${describe(locator)}, to which it is forwarded, was set`;
  return new DelegationError(`${problem}. If a parent's constructor assigns it, ${renamingAdvice(pairs, [name])}`);
}

/** Only a class, or a built-in constructor, has a `prototype` that cannot be assigned. */
export function isClass(value: Callable): boolean {
  return Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
}

/**
 * Refuses the name of a method as the target. Ruby would call that method, but here the function itself would get the
 * messages, and would silently answer `name` and `length`. A function in a field, a class, and a function that has members
 * of its own are targets like any other.
 */
export function refuseMethodAsTarget(prototype: unknown, locator: Locator, target: unknown): void {
  if (typeof locator === 'function' || !isFunction(target) || isClass(target) || Object.keys(target).length) return;
  if (findDescriptor(prototype, locator)?.value !== target) return;
  const call = `self${accessSource(locator)}()`;
  const fix = `that is a method, so pass (self) => ${call}, which in TypeScript is (self: ${classNameOf(prototype)}) => ${call}`;
  throw invalid('Forwarding', 'a field or getter as its target', locator, fix);
}

/** Makes that check early, as a class is decorated. A field may yet hide a parent's method, so only the class's own count. */
export function refuseOwnMethodAsTarget(home: object, locator: Locator): void {
  if (typeof locator !== 'function' && isPrototype(home))
    refuseMethodAsTarget(home, locator, Object.getOwnPropertyDescriptor(home, locator)?.value);
}

/**
 * Whether a member is a method of the target's class or a message, rather than data that it holds, like a callback.
 * It runs no getter. Where the target forwards the member in turn, the answer comes from that target's own target.
 */
export function isBehaviour(target: unknown, name: Key, member?: unknown): boolean {
  // A step of a nestedFunctor may be followed by another, so it must keep its members, as a callback does.
  if (isPath(target)) return false;
  const descriptor = findDescriptor(target, name);
  if (!descriptor) {
    const inner = realMethod(target, TARGET)?.call(target, name);
    if (inner != null) return isBehaviour(inner, name);
    return findMessage(target, name) !== undefined || isFunction(member ?? (target as AnyObject | undefined)?.[name]);
  }
  const { value, get } = descriptor as Record<string, Marked | undefined>;
  const forwarder = get?.[FORWARDER];
  if (forwarder) return !forwarder.kind && isBehaviour(locate(forwarder.locator, target as object), forwarder.name);
  // A spy that was undone by assignment leaves the class's method behind as an own property.
  const inherited = findDescriptor(Object.getPrototypeOf(target), name)?.value as unknown;
  return isFunction(value) && (value === inherited || value[FORWARDER] !== undefined);
}
