import { classNameOf, describe } from '../core/errors/describe';
import { DelegationError, NoMethodError } from '../core/errors/errors';
import {
  defines,
  defineValue,
  findDescriptor,
  isPrototype,
  requireUnfrozen,
  requireWritable,
} from '../core/objects/members';
import { type Bag, type Callable, isFunction, isObject, type Key } from '../core/objects/values';
import { answerOr } from '../message/answer';
import { findMessage, respondTo } from '../message/vocabulary';
import { locate, type Locator, type Rewrapping } from './options';
import { containerKind, rewrap } from './rewrap';

const KEEPS_ELEMENTS = /^(filter|slice|concat|toSorted|toReversed|toSpliced|with|select|reject)$/;

interface Binding {
  readonly target: unknown;
  readonly original: Callable;
  readonly wrapper: Callable;
}

/** From each wrapper that was read to the function inside it. */
const originals: WeakMap<object, Callable> = /* @__PURE__ */ new WeakMap();

/** The functions that forwarders hand out as methods, for when a target is itself an owner. */
const forwardingMethods: WeakSet<object> = /* @__PURE__ */ new WeakSet();

export function nilTarget(owner: object, member: Key, locator: Locator, target: unknown): DelegationError {
  const field = isFunction(locator) ? 'its target' : describe(locator);
  const problem = `${classNameOf(owner)}#${String(member)} is forwarded to ${field}, which is ${describe(target)}`;
  return new DelegationError(`${problem}; check that name and set it first, or use { optional: true }`);
}

/** Whether a function is data that the target holds, like a callback, rather than a method of its class. */
function holds(target: unknown, name: Key, member: Callable): boolean {
  if (forwardingMethods.has(member)) return false;
  const inherited = findDescriptor(Object.getPrototypeOf(target), name);
  // A spy that was undone by assignment leaves the class's method behind as an own property.
  return Object.hasOwn(target as object, name) ? inherited?.value !== member : inherited?.get !== undefined;
}

/** Everything that one forwarded member does. The generated fast path skips to these methods for all but the plain cases. */
export class Forwarder {
  /** What an inherited method or a vocabulary message reads as. */
  method: Callable;
  /** The inherited method that the last read found, which spares the next read the look-up. */
  inherited: unknown = this;
  private readonly bindings: WeakMap<object, Binding> = new WeakMap();

  constructor(
    readonly locator: Locator,
    readonly name: Key,
    readonly alias: Key,
    readonly rewrapping: Rewrapping,
    private readonly optional?: boolean,
  ) {
    const call = (owner: object, args: unknown[]): unknown => {
      const target = locate(locator, owner);
      return this.call(owner, target, (target as Bag | undefined)?.[name], ...args);
    };
    this.method = this.adopt(function (this: unknown, ...args: unknown[]): unknown {
      return call(this as object, args);
    });
  }

  adopt(method: Callable): Callable {
    forwardingMethods.add(method);
    return (this.method = method);
  }

  get(owner: object): unknown {
    if (isPrototype(owner)) return this.method;
    const target = locate(this.locator, owner);
    return this.read(owner, target, (target as Bag | undefined)?.[this.name]);
  }

  /** What the owner shows, given what reading the target gave. */
  read(owner: object, target: unknown, member: unknown): unknown {
    const { name } = this;
    if (target == null) return this.refuseNil(owner, target);
    if (member === this.inherited) return this.method;
    if (isFunction(member)) {
      if (holds(target, name, member)) return this.bind(owner, target, member);
      // What a catch-all made is bound to its receiver, which must not be kept alive.
      if (name in Object(target)) this.inherited = member;
      return this.method;
    }
    if (member !== undefined || defines(target, name) || !respondTo(target, name)) return member;
    const message = findMessage(target, name);
    if (message) return name === 'size' ? message(target as never) : this.method;
    return defines(target, 'methodMissing') ? this.method : undefined;
  }

  call(owner: object, target: unknown, member: unknown, ...args: unknown[]): unknown {
    if (target == null) return this.refuseNil(owner, target);
    if (this.rewrapping && this.name === 'concat') {
      // An array would take another owner for a single element.
      args = args.map((part) => (part instanceof owner.constructor ? locate(this.locator, part as object) : part));
    }
    return this.finish(
      owner,
      target,
      answerOr(() => new NoMethodError(target, this.name), target, this.name, member, args),
    );
  }

  /** Keeps the target from leaking through a result. */
  finish(owner: object, target: unknown, result: unknown): unknown {
    const { name, rewrapping } = this;
    if (result === target && isObject(target)) return name === Symbol.iterator ? result : owner;
    if (!rewrapping) return result;
    if (rewrapping === 'kind') {
      const kind = containerKind(target);
      if (!kind || kind !== containerKind(result) || (kind === 'Array' && !KEEPS_ELEMENTS.test(String(name))))
        return result;
    }
    return rewrap(owner, target, result, (made) => locate(this.locator, made));
  }

  set(owner: object, value: unknown): void {
    const { name, alias } = this;
    if (!isPrototype(owner)) {
      const target = locate(this.locator, owner);
      if (target == null) throw nilTarget(owner, alias, this.locator, target);
      const member = (target as Bag)[name];
      const isBehaviour = isFunction(member)
        ? !holds(target, name, member)
        : !defines(target, name) && findMessage(target, name) !== undefined;
      if (!isBehaviour) {
        requireWritable(target, name);
        target[name] = originals.get(value as object) ?? value;
        return;
      }
    }
    if (value === this.method) return;
    requireUnfrozen(`Overriding ${describe(alias)}`, owner);
    defineValue(owner, alias, value);
  }

  private refuseNil(owner: object, target: unknown): undefined {
    if (!this.optional) throw nilTarget(owner, this.alias, this.locator, target);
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
}
