import { describe } from '../core/errors/describe';
import { invalid } from '../core/errors/errors';
import { boundedCache } from '../core/generating/bounded-cache';
import { indexAccessor } from '../core/objects/index-accessor';
import {
  defines,
  findDescriptor,
  isPrototype,
  protocolMethod,
  realMethod,
  requireWritable,
} from '../core/objects/members';
import { DERIVED, FORWARDER, RESPONDS } from '../core/objects/protocol';
import { type AnyObject, type Callable, isFunction, isIndex, isIteratorName, type Key } from '../core/objects/values';
import { forwards } from '../message/missing';
import { isOpenName } from '../message/probes';
import { respondTo } from '../message/vocabulary';
import { delegateAdvice } from './advice';
import type { Forwarder, Marked } from './forwarder';
import type { Locator } from './options';
import { isProtocolName, jsonOf } from './protocols';
import { isBehaviour, locate, nilTarget, refuseMethodAsTarget } from './target';

/** What a catch-all knows about one name. */
interface Entry {
  readonly isForwarded: boolean;
  /** The forwarder is made when it is first needed, since reading a plain value needs none. */
  forwarder?: Forwarder;
}

/** The handler of the Proxy that `delegateMissingTo` puts behind a class's prototype, where only misses reach it. */
export class CatchAll implements ProxyHandler<object> {
  /** Owners whose target is being looked up. If the lookup reads an unset field, that read comes here too, and must not recurse. */
  private readonly locating: object[] = [];
  private readonly entryFor: (name: Key) => Entry = boundedCache((name: Key) => ({
    isForwarded: this.mayForward(name) && name !== this.locator && this.isListed(name),
  }));
  /** The owner's `toJSON` under `protocols`. A Forwarder cannot serve, since it would put the owner in the target's place. */
  private readonly toJSON: Callable;

  constructor(
    private readonly locator: Locator,
    private readonly isListed: (name: Key) => boolean,
    private readonly newForwarder: (name: Key) => Forwarder,
    private readonly writes: boolean,
    private readonly protocols: boolean,
  ) {
    const targetOf = this.targetOf.bind(this);
    this.toJSON = function toJSON(this: unknown, key: unknown): unknown {
      return jsonOf(targetOf(this as object), key);
    };
  }

  get(parent: object, name: Key, owner: object): unknown {
    if (isIndex(name)) return this.getElement(parent, name, owner);
    const entry = this.entryFor(name);
    if (this.protocols && name === 'toJSON' && !(name in parent) && !isPrototype(owner)) return this.toJSON;
    if (!entry.isForwarded || !this.isMissing(parent, name, owner)) return Reflect.get(parent, name, owner);

    const target = this.targetOf(owner) as AnyObject | undefined;
    if (target == null || keepsDerivedEach(parent, name, target)) return Reflect.get(parent, name, owner);

    const member = target[name];
    if (member === undefined && !respondTo(target, name)) return Reflect.get(parent, name, owner);
    if (member !== undefined && !isFunction(member)) return member;
    return this.forwarderOf(entry, name).read(owner, target, member);
  }

  set(parent: object, name: Key, value: unknown, owner: object): boolean {
    if (isIndex(name) && this.isListed(name)) return this.setElement(name, value, owner);
    const isCount = name === 'length' || name === 'size';
    const mayConcernTarget = (this.writes || isCount) && !(name in parent) && this.entryFor(name).isForwarded;
    const target = mayConcernTarget ? this.targetOf(owner) : undefined;
    if (target == null) return Reflect.set(parent, name, value, owner);

    if (this.writes && hasProperty(target, name)) {
      this.forwarderOf(this.entryFor(name), name).write(owner, value);
      return true;
    }
    if (isCount && respondTo(target, name)) {
      const fix = `to keep a separate ${name} on the wrapper, leave it out with the option only or except. To assign the target's, ${delegateAdvice(this.locator, [name])}`;
      throw invalid(`An assignment to ${describe(owner)}`, "a name that does not hide the target's member", name, fix);
    }
    return Reflect.set(parent, name, value, owner);
  }

  /** Array's methods skip an index that is not `in` the object. This trap gets no receiver, so it cannot check bounds. */
  has(parent: object, name: Key): boolean {
    return name in parent || (isIndex(name) && this.isListed(name));
  }

  getOwnPropertyDescriptor(parent: object, name: Key): PropertyDescriptor | undefined {
    return this.isListed(name) ? indexAccessor(this, parent, name) : undefined;
  }

  /** The target, if it responds to a name that is forwarded. With `throwsOnNil`, a nil target throws. */
  responder(owner: object, name: Key, throwsOnNil?: boolean): unknown {
    if (!this.entryFor(name).isForwarded) return undefined;
    const target = this.targetOf(owner);
    if (target == null && throwsOnNil) throw nilTarget(owner, name, this.locator, target);
    return target != null && respondTo(target, name) ? target : undefined;
  }

  /** Asks a target that answers `respondTo` by itself, as a broadcast does. Any other target gives `undefined`. */
  askTarget(owner: object, name: Key): unknown {
    if (!this.entryFor(name).isForwarded || name in owner) return undefined;
    const target = this.targetOf(owner);
    return realMethod(target, RESPONDS)?.call(target, name);
  }

  /** Whether the target has a real method of this name, and not one that a catch-all makes up. */
  standsIn(owner: object, name: Key): boolean {
    return protocolMethod(this.targetOf(owner), name) !== undefined;
  }

  private mayForward(name: Key): boolean {
    return isOpenName(name) || isIteratorName(name) || (this.protocols && isProtocolName(name));
  }

  /** Whether the class lacks a member. An `each` or an iterator that Enumerable has nothing to derive from counts as lacking. */
  private isMissing(parent: object, name: Key, owner: object): boolean {
    if (!(name in parent)) return true;
    if (this.protocols && isProtocolName(name)) return !classDefines(parent, name);
    if (name !== Symbol.iterator && name !== 'each') return false;
    return (Reflect.get(parent, name, owner) as AnyObject)?.[DERIVED] === true && !hasHandWrittenTwin(owner, name);
  }

  /** An index gets no entry, since a long list would fill the cache. An element that is a function is not wrapped. */
  private getElement(parent: object, index: Key, owner: object): unknown {
    const target = this.isListed(index) ? this.targetOf(owner) : undefined;
    if (target == null) return Reflect.get(parent, index, owner);
    const element = (target as AnyObject)[index];
    return element !== undefined || respondTo(target, index) ? element : Reflect.get(parent, index, owner);
  }

  private setElement(index: Key, value: unknown, owner: object): boolean {
    const target = this.targetOf(owner);
    if (target == null) throw nilTarget(owner, index, this.locator, target);
    requireWritable(target, index);
    return Reflect.set(target, index, value);
  }

  private forwarderOf(entry: Entry, name: Key): Forwarder {
    entry.forwarder ??= this.newForwarder(name);
    return entry.forwarder;
  }

  private targetOf(owner: object): unknown {
    const { locating, locator } = this;
    const isLocating = locating.length > 0 && locating.includes(owner);
    if (isLocating || isPrototype(owner)) return undefined;
    locating.push(owner);
    try {
      const target = locate(locator, owner);
      if (isFunction(target)) refuseMethodAsTarget(Object.getPrototypeOf(owner), locator, target);
      return target;
    } finally {
      locating.pop();
    }
  }
}

/**
 * Whether the class wrote by hand the other one of `each` and the iterator. That member then says what the elements are, and
 * the one that Enumerable derives from it must not be replaced by the target's.
 */
export function hasHandWrittenTwin(owner: object, name: Key): boolean {
  const twinName = name === 'each' ? Symbol.iterator : 'each';
  const twin = findDescriptor(owner, twinName)?.value as (Marked & AnyObject) | undefined;
  return isFunction(twin) && !twin[DERIVED] && !twin[FORWARDER];
}

/** Whether a class or one of its parents defines a member. The last prototype is `Object`'s, which does not count. */
export function classDefines(prototype: object, name: Key): boolean {
  const parent = Object.getPrototypeOf(prototype) as object | null;
  return parent !== null && (Object.hasOwn(prototype, name) || classDefines(parent, name));
}

/** An Enumerable whose target is iterable takes the target's iterator, and keeps the `each` that is derived from it. */
function keepsDerivedEach(parent: object, name: Key, target: AnyObject): boolean {
  return name === 'each' && name in parent && Boolean(target[Symbol.iterator]);
}

/** Whether the target has a member of this name that holds data, and is not one of its methods. */
function hasProperty(target: unknown, name: Key): boolean {
  return (defines(target, name) || forwards(target, name)) && !isBehaviour(target, name);
}
