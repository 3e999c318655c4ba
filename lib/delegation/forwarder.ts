import { describe } from '../core/errors/describe';
import { detached, NoMethodError } from '../core/errors/errors';
import { defines, defineValue, isPrototype, requireUnfrozen, requireWritable } from '../core/objects/members';
import { named } from '../core/objects/naming';
import { type Callable, isFunction, isIteratorName, isObject, type Key } from '../core/objects/values';
import { answerOr } from '../message/answer';
import { findMessage, respondTo } from '../message/vocabulary';
import type { Builder } from './construct';
import { membersOf } from './forwarded-members';
import type { Locator, MemberKind, Rewrapping } from './options';
import { builderFor, containerKind, rewrap } from './rewrap';
import { isBehaviour, isClass, locate, nilTarget, refuseMethodAsTarget } from './target';

/** The methods of an array whose result holds the same type of element, and so can be re-wrapped unasked. */
const KEEPS_ELEMENTS: RegExp = /^(filter|slice|concat|toSorted|toReversed|toSpliced|with|select|reject)$/;

/** A function that a forwarder made. The mark has a string name so that the engine can fold a read of it. */
export type Marked = Callable & { readonly $retinueForwarder?: Forwarder };

/** What was asked for one member. */
export interface Plan {
  readonly locator: Locator;
  /** The target's name for it. */
  readonly name: Key;
  /** The owner's name for it. */
  readonly alias: Key;
  readonly rewrapping: Rewrapping;
  readonly optional?: boolean;
  /** Told apart at each use, if absent. */
  readonly kind?: MemberKind;
}

interface Binding {
  readonly target: unknown;
  readonly original: Callable;
  readonly wrapper: Callable;
}

/** From each wrapper that was read to the function inside it. */
const originals: WeakMap<object, Callable> = /* @__PURE__ */ new WeakMap();

export interface Forwarder extends Plan {}

/** Everything that one forwarded member does. Its generated members come here for all but the plain cases. */
export class Forwarder {
  /** What an inherited method or a vocabulary message reads as. */
  declare readonly method: Callable;
  declare readonly get: Callable;
  /** The inherited method that the last read found, which spares the next read the look-up. */
  inherited: unknown = this;
  /** The same for one that `new` works on, and what that showed. */
  constructible: unknown = this;
  shown: unknown;
  private builder?: Builder;
  private readonly bindings: WeakMap<object, Binding> = new WeakMap();
  private readonly eithers: WeakMap<object, Callable> = new WeakMap();

  /** @param home The prototype or object that gets the member. */
  constructor(
    private readonly home: object,
    plan: Plan,
  ) {
    Object.assign(this, plan);
    Object.assign(this, membersOf(this));
    for (const made of [this.method, this.get]) defineValue(made, '$retinueForwarder', this);
  }

  /** What the owner shows, given what reading the target gave. */
  read(owner: object, target: unknown, member?: unknown): unknown {
    const { name } = this;
    if (!this.accepts(owner, target)) return undefined;
    if (member === this.inherited) return this.method;
    if (isFunction(member) && !this.kind && !isClass(member)) {
      if (!isBehaviour(target, name, member)) return this.bind(owner, target, member);
      // What a catch-all made is bound to its receiver, which must not be kept alive.
      if (!(name in Object(target))) return this.method;
      if (Object.hasOwn(member, 'prototype')) return this.either(member);
      this.inherited = member;
      return this.method;
    }
    if (member !== undefined || defines(target, name) || !respondTo(target, name)) return member;
    const message = findMessage(target, name);
    if (message) return name === 'size' ? message(target as never) : this.method;
    return defines(target, 'methodMissing') ? this.method : undefined;
  }

  /** Makes a call, given what reading the target gave. */
  call(owner: object | undefined, target: unknown, member?: unknown, ...args: unknown[]): unknown {
    const { name } = this;
    if (!owner) throw detached(this.alias, owner);
    if (!this.accepts(owner, target)) return undefined;
    // An array would take another owner for a single element.
    if (this.rewrapping && name === 'concat')
      args = args.map((part) => (this.owns(part) ? locate(this.locator, part) : part));
    return this.finish(
      owner,
      target,
      answerOr(() => new NoMethodError(target, name), target, name, member, args),
    );
  }

  /** Keeps the target from leaking through a result. */
  finish(owner: object, target: unknown, result: unknown): unknown {
    const { name, rewrapping } = this;
    if (result === target && isObject(target)) return isIteratorName(name) ? result : owner;
    if (!rewrapping) return result;
    if (rewrapping === 'kind') {
      const kind = containerKind(target);
      if (!kind || kind !== containerKind(result) || (kind === 'Array' && !KEEPS_ELEMENTS.test(String(name))))
        return result;
    }
    return rewrap(owner, target, result, (this.builder ??= builderFor(this.locator)));
  }

  set(owner: object, value: unknown): void {
    const { name, alias, kind } = this;
    if (!isPrototype(owner)) {
      const target = locate(this.locator, owner);
      if (!this.accepts(owner, target)) throw nilTarget(owner, alias, this.locator, target);
      if (kind || !isBehaviour(target, name)) {
        requireWritable(target, name);
        target[name] = (!kind && originals.get(value as object)) || value;
        return;
      }
    }
    if (value && (value === this.method || value === this.shown)) return;
    requireUnfrozen(`Overriding ${describe(alias)}`, owner);
    defineValue(owner, alias, value);
  }

  /** Whether there is a target to go on with. Only `optional` can make that false without a throw. */
  private accepts(owner: object, target: unknown): boolean {
    if (target == null && !this.optional) throw nilTarget(owner, this.alias, this.locator, target);
    if (isFunction(target)) refuseMethodAsTarget(Object.getPrototypeOf(owner), this.locator, target);
    return target != null;
  }

  /** Whether a value has this member too: as an instance of the class that has it, or as another single object. */
  private owns(value: unknown): value is object {
    if (!isObject(value)) return false;
    return Object.prototype.isPrototypeOf.call(this.home, value) || ownForwarder(value, this.alias) !== undefined;
  }

  /** The same wrapper each time, so that it can be removed as a listener. A Proxy keeps members like `debounced.cancel`. */
  private bind(owner: object, target: unknown, original: Callable): Callable {
    const known = this.bindings.get(owner);
    if (known?.original === original && known.target === target) return known.wrapper;
    const wrapper = new Proxy(original, {
      apply: (_, __, args: unknown[]): unknown => this.finish(owner, target, Reflect.apply(original, target, args)),
    });
    originals.set(wrapper, original);
    this.bindings.set(owner, { target, original, wrapper });
    return wrapper;
  }

  /** A `function` may be a method or a constructor, and only its use tells which. */
  private either(original: Callable): unknown {
    const { method } = this;
    function either(this: unknown, ...args: unknown[]): unknown {
      if (!new.target) return Reflect.apply(method, this, args);
      return Reflect.construct(original, args, new.target === either ? original : new.target);
    }
    if (!this.eithers.has(original)) {
      either.prototype = original.prototype as object;
      if (Object.keys(original).length) Object.setPrototypeOf(either, original);
      this.eithers.set(original, named(this.alias, either));
    }
    this.constructible = original;
    return (this.shown = this.eithers.get(original));
  }
}

/** The forwarder behind a member that `holder` itself has, from any copy of the package. */
export function ownForwarder(holder: object, name: Key): Forwarder | undefined {
  const { value, get, set } = (Object.getOwnPropertyDescriptor(holder, name) ?? {}) as Record<
    string,
    Marked | undefined
  >;
  return (value ?? get ?? set)?.$retinueForwarder;
}
