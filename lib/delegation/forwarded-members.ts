import { generate } from '../core/generating/codegen';
import { defineAccessor, defineValue, findDescriptor, isPrototype } from '../core/objects/members';
import { named } from '../core/objects/naming';
import { type AnyObject, type Callable, isFunction } from '../core/objects/values';
import { findMessage } from '../message/vocabulary';
import type { Forwarder } from './forwarder';
import { locate } from './target';

/** The functions that stand in for a member on its owner. */
interface Members {
  readonly method: Callable;
  readonly get: Callable;
}

/** Written as members, so that they have the alias as their name. */
function generalMembers(forwarder: Forwarder): [methods: AnyObject, getters: AnyObject] {
  const { locator, name, alias, kind } = forwarder;
  const methods = {
    [alias](this: object | undefined, ...args: unknown[]): unknown {
      const target = this && locate(locator, this);
      return forwarder.call(this, target, (target as AnyObject | undefined)?.[name], ...args);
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

// The same two, answering the plain cases themselves: a method, a value, and a message to an array. With inline caches
// private to one member, the engine folds them into the caller; a `?.` would keep it from seeing which method is called.
// `first.inherited` is written once, and so is a constant to the engine.
const TEMPLATE: string = `
const methods = {
  [alias](...args) {
    if (this === undefined) return forwarder.call();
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
const first = {};
const unowned = kind ? undefined : method;
const getters = {
  get [alias]() {
    if (this === undefined) return unowned;
    const Class = this.constructor;
    if (Class && Class.prototype === this) return unowned;
    const target = byName ? this[locator] : locator(this);
    if (target == null) return forwarder.read(this, target);
    const member = target[name];
    if (member !== undefined && member === first.inherited) return method;
    if (member === forwarder.inherited) return (first.inherited ??= member, method);
    if (member === forwarder.constructible) return forwarder.shown;
    if (arity && member === undefined && Array.isArray(target)) return name === 'size' ? target.length : method;
    if (member !== undefined && typeof member !== 'function' && typeof target !== 'function') return member;
    return forwarder.read(this, target, member);
  },
};
return [methods, getters];`;

/** A forwarder's method and getter: generated where that is allowed, else the general ones. */
export function membersOf(forwarder: Forwarder): Members {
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
    // The arguments of `concat` need looking at, and so does a target that is a function, for the names that those have.
    isPlainCall: !(rewrapping && name === 'concat') && !(name in Function.prototype),
  };
  const [methods, getters] = generate<[AnyObject, AnyObject]>(bindings, TEMPLATE) ?? generalMembers(forwarder);
  return { method: methods[alias] as Callable, get: findDescriptor(getters, alias)?.get as Callable };
}

/** Defines a forwarder's member, as the kind that was asked for. */
export function defineMember(home: object, forwarder: Forwarder): void {
  const { alias, kind, method, get } = forwarder;
  if (kind === 'method') return defineValue(home, alias, method);
  const set = named(alias, function (this: unknown, value: unknown): void {
    forwarder.set(this as object, value);
  });
  defineValue(set, '$retinueForwarder', forwarder);
  defineAccessor(home, alias, kind === 'setter' ? undefined : get, kind === 'getter' ? undefined : set);
}
