import { describe } from '../core/errors/describe';
import { detached, NoMethodError } from '../core/errors/errors';
import { defines, defineValue, isPrototype, requireUnfrozen, requireWritable } from '../core/objects/members';
import { named } from '../core/objects/naming';
import { FORWARDER } from '../core/objects/protocol';
import { type AnyObject, type Callable, isFunction, isIteratorName, isObject, type Key } from '../core/objects/values';
import { answerOr } from '../message/answer';
import { findMessage, respondTo } from '../message/vocabulary';
import { containerKind, type Storage } from '../rewrapping/storage';
import type { Pairs } from './advice';
import { type Hook, runHooks } from './around';
import { membersOf } from './forwarded-members';
import { operandsOf, takesOwners } from './operands';
import type { Locator, MemberKind, Rewrapping } from './options';
import { rewrap, storageOf } from './rewrap';
import { isBehaviour, isClass, locate, nilTarget, nilTargetOfAssignment, refuseMethodAsTarget } from './target';

/** The methods of an array whose result holds the same type of element, and so can be re-wrapped unasked. */
const KEEPS_ELEMENTS: RegExp = /^(filter|slice|concat|toSorted|toReversed|toSpliced|with|select|reject)$/;

/** A method, getter or setter that a Forwarder made, and that points back to it. */
export type Marked = Callable & { readonly [FORWARDER]?: Forwarder };

/** What was asked for one member. */
export interface Plan {
  readonly locator: Locator;
  /** The name of the member on the target. */
  readonly name: Key;
  /** The name of the member on the owner. */
  readonly alias: Key;
  readonly rewrapping: Rewrapping;
  /** A catch-all has no such option, and leaves this out. */
  readonly optional?: boolean;
  /** All the names that were listed with this one, which advice repeats. */
  readonly pairs?: Pairs;
  /** Without a kind, each read looks at the target to tell a method from a value. */
  readonly kind?: MemberKind;
  /** The hooks that each call goes through, if there are any, with the outermost first. */
  readonly hooks?: readonly Hook[];
}

/** A function that a target holds as data, and the wrapper that calls it on that target. */
interface Binding {
  readonly target: unknown;
  readonly original: Callable;
  readonly wrapper: Callable;
}

/** The function inside each wrapper, so that assigning a wrapper back gives the target its own function again. */
const originals: WeakMap<object, Callable> = /* @__PURE__ */ new WeakMap();

export interface Forwarder extends Plan {}

/**
 * Reads, calls and writes one forwarded member. The `method`, `get` and `set` that go on the owner find the target, and
 * leave the rest to this class. Only their generated versions answer the commonest cases by themselves.
 */
export class Forwarder {
  /** The function that all owners hand out for a method of the target's class, or for a vocabulary message. */
  declare readonly method: Callable;
  declare readonly get: Callable;
  declare readonly set: Callable;
  /**
   * The method of the target's class that the last read found, which spares the next read a walk up the prototypes. It
   * starts as the forwarder itself, which no member can equal.
   */
  lastMethod: unknown = this;
  /** The same shortcut for an old-style `function`, which the owner hands out as `lastWrapper`. */
  lastOldStyleFunction: unknown = this;
  declare lastWrapper: unknown;
  /** Whether other owners among a call's arguments are replaced by their targets. */
  declare readonly takesOwners: boolean;
  /** How the owner holds its target. It is made at the first re-wrap. */
  declare storage?: Storage;
  declare private bindings?: WeakMap<object, Binding>;
  declare private wrappers?: WeakMap<object, Callable>;

  /**
   * @param home The prototype that gets the member. A forwarder for single objects has none.
   * @param wantsOwnCode Whether the member is likely to be used enough to repay compiling code for it.
   */
  constructor(
    readonly home: object | undefined,
    plan: Plan,
    wantsOwnCode: boolean = true,
  ) {
    Object.assign(this, plan);
    this.takesOwners = takesOwners(plan);
    const { method, get } = membersOf(this, wantsOwnCode);
    this.method = method;
    this.get = get;
    const write = this.write.bind(this);
    this.set = named(plan.alias, function (this: unknown, value: unknown): void {
      write(this as object, value);
    });
    for (const made of [this.method, this.get, this.set]) defineValue(made, FORWARDER, this);
  }

  /** Gives the value of `owner[alias]`. The caller passes `target[name]` as `member`, so that no getter runs twice. */
  read(owner: object, target: unknown, member?: unknown): unknown {
    const { name, kind, method } = this;
    if (!this.hasTarget(owner, target)) return undefined;
    if (member === this.lastMethod) return method;
    if (isFunction(member) && !kind && !isClass(member)) {
      if (!isBehaviour(target, name, member)) return this.bind(owner, target, member);
      // A function that the target's catch-all made is bound to that target, which `lastMethod` would keep alive.
      if (!(name in Object(target))) return method;
      if (Object.hasOwn(member, 'prototype')) return this.wrapConstructor(member);
      this.lastMethod = member;
      return method;
    }
    if (member !== undefined || defines(target, name) || !respondTo(target, name)) return member;
    return this.readMessage(target);
  }

  /** Reads a name that the target lacks as a member, but answers through the vocabulary or its `methodMissing`. */
  private readMessage(target: unknown): unknown {
    const { name, kind, method } = this;
    const message = findMessage(target, name);
    if (!message) return defines(target, 'methodMissing') ? method : undefined;
    // A message's first parameter is its receiver, and the count of `first` and `last` is optional.
    const needsNoArgument = message.length < 2 || name === 'first' || name === 'last';
    const isValue = name === 'size' || (kind !== undefined && needsNoArgument);
    return isValue ? message(target as never) : method;
  }

  /**
   * Finds the target and calls it. `owner` is `undefined` when the method was detached, as in `const { push } = owner`.
   * That call still works if the locator is a function which ignores its argument.
   */
  locateAndCall(owner: object | undefined, ...args: unknown[]): unknown {
    let target: unknown;
    try {
      target = locate(this.locator, owner as object);
    } catch (cause) {
      throw owner ? cause : Object.assign(detached(this.alias, owner), { cause });
    }
    return this.call(owner as object, target, (target as AnyObject | undefined)?.[this.name], ...args);
  }

  /** Gives the result of `owner[alias](...args)`. As for `read`, `member` is `target[name]`. */
  call(owner: object, target: unknown, member?: unknown, ...args: unknown[]): unknown {
    return this.hasTarget(owner, target) ? this.callThroughHooks(owner, target, member, args) : undefined;
  }

  private callThroughHooks(owner: object, target: unknown, member: unknown, args: unknown[]): unknown {
    const { hooks, alias } = this;
    if (!hooks) return this.callTarget(owner, target, member, args);
    const call = { name: alias as string, args, owner, target };
    return runHooks(hooks, call, this.callTarget.bind(this, owner, target, member));
  }

  /** The call itself, as it is made inside the hooks or without any. */
  private callTarget(owner: object, target: unknown, member: unknown, args: unknown[]): unknown {
    const given = this.takesOwners ? operandsOf(this, owner, target, args) : args;
    const result = isFunction(member) ? Reflect.apply(member, target, given) : sendTo(target, this.name, member, given);
    return this.finish(owner, target, result);
  }

  /** What the caller gets for a result: the owner in place of the target, and a new owner where that was asked for. */
  finish(owner: object, target: unknown, result: unknown): unknown {
    const { name, rewrapping } = this;
    if (result === target && isObject(target)) return isIteratorName(name) ? result : owner;
    if (!rewrapping) return result;
    if (rewrapping === 'if like target' && !isLikeTarget(result, target, name)) return result;
    if (!owner) throw detached(this.alias, owner);
    this.storage ??= storageOf(this.locator);
    return rewrap(owner, target, result, this.storage);
  }

  /** An assignment goes to the target, unless it replaces a method. It then overrides that method on this owner alone. */
  write(owner: object, value: unknown): void {
    const { name, alias, kind } = this;
    if (!isPrototype(owner)) {
      const target = locate(this.locator, owner);
      if (target == null) throw nilTargetOfAssignment(this, owner, target);
      refuseMethodAsTarget(Object.getPrototypeOf(owner), this.locator, target);
      if (kind || !isBehaviour(target, name)) {
        requireWritable(target, name);
        target[name] = kind ? value : (originals.get(value as object) ?? value);
        return;
      }
    }
    // A test runner removes its spy by assigning back the function that it had read, which must not become an override.
    if (value && (value === this.method || value === this.lastWrapper)) return;
    requireUnfrozen(`Overriding ${describe(alias)}`, owner);
    defineValue(owner, alias, value);
  }

  /** Whether there is a target. A missing one throws, unless the member is `optional`. */
  private hasTarget(owner: object | undefined, target: unknown): boolean {
    if (target == null && !this.optional) {
      if (!owner) throw detached(this.alias, owner);
      throw nilTarget(owner, this.alias, this.locator, target, this.optional === false);
    }
    if (owner && isFunction(target)) refuseMethodAsTarget(Object.getPrototypeOf(owner), this.locator, target);
    return target != null;
  }

  /**
   * Wraps a function that the target holds as data. Each read gives the same wrapper, so that it can be removed as a
   * listener. The wrapper is a Proxy, which keeps members such as `debounced.cancel`.
   */
  private bind(owner: object, target: unknown, original: Callable): Callable {
    this.bindings ??= new WeakMap();
    const last = this.bindings.get(owner);
    if (last?.original === original && last.target === target) return last.wrapper;
    const wrapper = new Proxy(original, {
      apply: (_, __, args: unknown[]): unknown => this.callThroughHooks(owner, target, original, args),
    });
    originals.set(wrapper, original);
    this.bindings.set(owner, { target, original, wrapper });
    return wrapper;
  }

  /** An old-style `function` may be a method or a constructor, so its wrapper serves both a call and `new`. */
  private wrapConstructor(original: Callable): unknown {
    const { method } = this;
    const wrappers = (this.wrappers ??= new WeakMap());
    function wrapper(this: unknown, ...args: unknown[]): unknown {
      if (!new.target) return Reflect.apply(method, this, args);
      return Reflect.construct(original, args, new.target === wrapper ? original : new.target);
    }
    if (!wrappers.has(original)) {
      wrapper.prototype = original.prototype as object;
      if (Object.keys(original).length) Object.setPrototypeOf(wrapper, original);
      wrappers.set(original, named(this.alias, wrapper));
    }
    this.lastOldStyleFunction = original;
    this.lastWrapper = wrappers.get(original);
    return this.lastWrapper;
  }
}

/** Calls a member that is no function of the target: a property, a vocabulary message or a name for `methodMissing`. */
function sendTo(target: unknown, name: Key, member: unknown, args: unknown[]): unknown {
  const hint = '; check its spelling among the forwarded names';
  return answerOr(() => new NoMethodError(target, name, undefined, hint), target, name, member, args);
}

/** Whether a method's result is a container of the target's own kind, with the same type of element. */
function isLikeTarget(result: unknown, target: unknown, name: Key): boolean {
  const kind = containerKind(target);
  if (!kind || kind !== containerKind(result)) return false;
  return kind !== 'Array' || KEEPS_ELEMENTS.test(String(name));
}
