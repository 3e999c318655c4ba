import { generate } from '../core/generating/codegen';
import { findDescriptor, isPrototype } from '../core/objects/members';
import { type AnyObject, type Callable, isFunction } from '../core/objects/values';
import { findMessage } from '../message/vocabulary';
import type { Forwarder } from './forwarder';
import { locate } from './target';

/** The functions that stand in for a member on its owner. */
interface Members {
  readonly method: Callable;
  readonly get: Callable;
}

/** The method and the getter are written in object literals, which gives each the name that the owner shows. */
function generalMembers(forwarder: Forwarder): [methods: AnyObject, getters: AnyObject] {
  const { locator, name, alias, kind } = forwarder;
  const methods = {
    [alias](this: object | undefined, ...args: unknown[]): unknown {
      return forwarder.locateAndCall(this, ...args);
    },
  };
  const getters = {
    get [alias](): unknown {
      // Vitest calls a getter with no receiver to learn what it spies on.
      if (!this || isPrototype(this)) return kind ? undefined : methods[alias as string];
      const target = locate(locator, this);
      return forwarder.read(this, target, (target as AnyObject | undefined)?.[name]);
    },
  };
  return [methods, getters];
}

// This is `generalMembers` as it is generated. It answers the common cases itself: a method, a value, and a vocabulary
// message to an array. A copy that serves one member only ever meets one method, so a call costs about what a
// hand-written one does. That needs `firstSeen`: unlike `lastMethod` it never changes, so an engine can drop the comparison.
// The outer braces let the build shorten the names that are declared inside.
const TEMPLATE: string = `{
const methods = {
  [alias](...args) {
    if (this == null) return forwarder.locateAndCall(this, ...args);
    const target = byName ? this[locator] : locator(this);
    if (target == null) return forwarder.call(this, target);
    const member = target[name];
    let result;
    if (isPlainCall && typeof member === 'function') result = Reflect.apply(member, target, args);
    else if (args.length < arity && member === undefined && Array.isArray(target)) result = message(target, ...args);
    else return forwarder.call(this, target, member, ...args);
    return result === target || rewrapping ? forwarder.finish(this, target, result) : result;
  },
};
const method = methods[alias];
const firstSeen = {};
const withoutOwner = kind ? undefined : method;
const getters = {
  get [alias]() {
    if (this === undefined) return withoutOwner;
    const Class = this.constructor;
    if (Class && Class.prototype === this) return withoutOwner;
    const target = byName ? this[locator] : locator(this);
    if (target == null) return forwarder.read(this, target);
    const member = target[name];
    if (member !== undefined && member === firstSeen.method) return method;
    if (member === forwarder.lastMethod) return (firstSeen.method ??= member, method);
    if (member === forwarder.lastConstructor) return forwarder.lastWrapper;
    if (arity && !kind && member === undefined && Array.isArray(target)) return name === 'size' ? target.length : method;
    if (member !== undefined && typeof member !== 'function' && typeof target !== 'function') return member;
    return forwarder.read(this, target, member);
  },
};
return [methods, getters];
}`;

/** A forwarder's method and getter: generated where that is wanted and allowed, or else the general ones. */
export function membersOf(forwarder: Forwarder, wantsOwnCode: boolean): Members {
  const { locator, name, alias, kind, rewrapping } = forwarder;
  const message = findMessage([], name);
  const bindings = {
    forwarder,
    locator,
    name,
    alias,
    kind,
    rewrapping,
    message,
    byName: !isFunction(locator),
    arity: message?.length ?? 0,
    // The forwarder must check the arguments of `concat`. For a name such as `call`, it must check that the target is no method.
    isPlainCall: !(rewrapping && name === 'concat') && !(name in Function.prototype),
  };
  const [methods, getters] =
    (wantsOwnCode && generate<[AnyObject, AnyObject]>(bindings, TEMPLATE)) || generalMembers(forwarder);
  return { method: methods[alias] as Callable, get: findDescriptor(getters, alias)?.get as Callable };
}
