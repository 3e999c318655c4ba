import { generate } from '../core/generating/codegen';
import { findDescriptor, isPrototype } from '../core/objects/members';
import { type AnyObject, type Callable, isFunction } from '../core/objects/values';
import { findMessage } from '../message/vocabulary';
import { requireArguments } from './around';
import type { Forwarder } from './forwarder';
import { locate } from './target';

/** The functions that stand in for a member on its owner. */
interface Members {
  readonly method: Callable;
  readonly get: Callable;
}

/** The method and the getter are written in object literals, because that names each of them `alias` in stack traces. */
function generalMembers(forwarder: Forwarder): [methods: AnyObject, getters: AnyObject] {
  const { locator, name, alias, kind } = forwarder;
  const methods = {
    [alias](this: object | undefined, ...args: unknown[]): unknown {
      return forwarder.locateAndCall(this, ...args);
    },
  };
  const getters = {
    get [alias](): unknown {
      // Spies read the member on the prototype, or with no receiver at all. Neither has a target to ask.
      if (!this || isPrototype(this)) return kind ? undefined : methods[alias as string];
      const target = locate(locator, this);
      return forwarder.read(this, target, (target as AnyObject | undefined)?.[name]);
    },
  };
  return [methods, getters];
}

// This is the source of a faster `generalMembers`, which is compiled once for each forwarded member. An engine optimises
// each copy for the one method that it meets, so a call costs about what a hand-written one does. The copy handles a
// method, a plain value and a vocabulary message to an array, and leaves every other case to the Forwarder.
//
// `firstSeen.method` is the first method that the getter found. It is assigned only once, so an engine can treat it as a
// constant, which it cannot do with `forwarder.lastMethod`.
//
// Its free names are the values that `generatedMembers` passes. Among them, `message` is the vocabulary's answer to this name
// for an array, and `arity` counts that function's parameters with the array, or is 0 if there is no such message.
//
// The outer braces make the declarations local, which lets the build shorten their names.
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
const method = hookedMethod ?? methods[alias];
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
    if (member === forwarder.lastMethod) {
      firstSeen.method ??= member;
      return method;
    }
    if (member === forwarder.lastOldStyleFunction) return forwarder.lastWrapper;
    if (arity && !kind && member === undefined && Array.isArray(target)) return name === 'size' ? target.length : method;
    if (member !== undefined && typeof member !== 'function' && typeof target !== 'function') return member;
    return forwarder.read(this, target, member);
  },
};
return [{ [alias]: method }, getters];
}`;

// This is the method of a member with a single hook, for the case that the target's member is a function. Once an engine
// has inlined the hook here, it need not create the call object or `next`.
const HOOKED_TEMPLATE: string = `
return {
  [alias](...args) {
    if (this == null) return forwarder.locateAndCall(this, ...args);
    const target = byName ? this[locator] : locator(this);
    if (target == null) return forwarder.call(this, target);
    const member = target[name];
    const run = typeof hook === 'function' ? hook : hook in this && this[hook];
    if (typeof member !== 'function' || typeof run !== 'function') return forwarder.call(this, target, member, ...args);
    const next = (given) => {
      const result = Reflect.apply(member, target, given === undefined ? args : requireArguments(given));
      return result === target || rewrapping ? forwarder.finish(this, target, result) : result;
    };
    return run.call(this, { name: alias, args, owner: this, target }, next);
  },
};`;

function generatedMembers(forwarder: Forwarder): [methods: AnyObject, getters: AnyObject] | undefined {
  const { locator, name, alias, kind, rewrapping, hooks, takesOwners } = forwarder;
  const message = findMessage([], name);
  // Two kinds of call need the Forwarder. It replaces owners among the arguments of `concat` and of a comparison. And a
  // name that every function has, such as `call`, would succeed on a method that was named as the target by mistake.
  const isPlainCall = !takesOwners && !(name in Function.prototype);
  const common = { forwarder, locator, name, alias, rewrapping, byName: !isFunction(locator) };

  let hookedMethods: AnyObject | undefined;
  if (hooks?.length === 1 && isPlainCall)
    hookedMethods = generate({ ...common, hook: hooks[0], requireArguments }, HOOKED_TEMPLATE);
  else if (hooks) [hookedMethods] = generalMembers(forwarder);

  const hookedMethod = hookedMethods?.[alias];
  return generate({ ...common, kind, message, arity: message?.length ?? 0, isPlainCall, hookedMethod }, TEMPLATE);
}

/** A forwarder's method and getter: generated where that is wanted and allowed, or else the general ones. */
export function membersOf(forwarder: Forwarder, wantsOwnCode: boolean): Members {
  const { alias } = forwarder;
  const generated = wantsOwnCode ? generatedMembers(forwarder) : undefined;
  const [methods, getters] = generated ?? generalMembers(forwarder);
  return { method: methods[alias] as Callable, get: findDescriptor(getters, alias)?.get as Callable };
}
