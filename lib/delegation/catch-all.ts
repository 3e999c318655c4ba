import { invalid } from '../core/errors/errors';
import { boundedCache } from '../core/generating/bounded-cache';
import { indexAccessor } from '../core/objects/index-accessor';
import { defines, findDescriptor, isPrototype, realMethod, requireWritable } from '../core/objects/members';
import { DERIVED, FORWARDER, RESPONDS } from '../core/objects/protocol';
import { type AnyObject, isFunction, isIndex, isIteratorName, type Key } from '../core/objects/values';
import { forwards } from '../message/missing';
import { isOpenName } from '../message/probes';
import { respondTo } from '../message/vocabulary';
import type { Forwarder, Marked } from './forwarder';
import type { Locator } from './options';
import { isBehaviour, locate, nilTarget, refuseMethodAsTarget } from './target';

/** One name that a catch-all may forward. Its forwarder is made when a target first has a function under that name. */
interface Entry {
  forwarder?: Forwarder;
}

/** The handler of the Proxy that `delegateMissingTo` puts behind a class's prototype, where only misses reach it. */
export class CatchAll implements ProxyHandler<object> {
  /** Owners whose target is being looked up. If the lookup reads an unset field, that read comes here too, and must not recurse. */
  private readonly locating: object[] = [];
  /** Gives `false` for a name that is never forwarded. */
  private readonly entryFor: (name: Key) => Entry | false = boundedCache(
    (name: Key) => (isOpenName(name) || isIteratorName(name)) && name !== this.locator && this.isListed(name) && {},
  );

  constructor(
    private readonly locator: Locator,
    private readonly isListed: (name: Key) => boolean,
    private readonly newForwarder: (name: Key) => Forwarder,
    private readonly writes: boolean,
  ) {}

  get(parent: object, name: Key, owner: object): unknown {
    const isElement = isIndex(name);
    const entry = isElement ? this.isListed(name) && {} : this.entryFor(name);
    const target = entry && (isElement || isMissing(parent, name, owner)) ? this.targetOf(owner) : undefined;
    // An Enumerable whose target is iterable takes the target's iterator, and keeps the `each` that is derived from it.
    if (entry && target != null && !(name === 'each' && name in parent && (target as AnyObject)[Symbol.iterator])) {
      const member = (target as AnyObject)[name];
      if (member !== undefined && (isElement || !isFunction(member))) return member;
      if (member !== undefined || respondTo(target, name))
        return isElement
          ? member
          : ((entry as Entry).forwarder ??= this.newForwarder(name)).read(owner, target, member);
    }
    return Reflect.get(parent, name, owner);
  }

  set(parent: object, name: Key, value: unknown, owner: object): boolean {
    if (isIndex(name) && this.isListed(name)) {
      const target = this.targetOf(owner);
      if (target == null) throw nilTarget(owner, name, this.locator, target);
      requireWritable(target, name);
      return Reflect.set(target, name, value);
    }
    const isCount = name === 'length' || name === 'size';
    const target =
      (this.writes || isCount) && !(name in parent) && this.entryFor(name) ? this.targetOf(owner) : undefined;
    if (this.writes && (defines(target, name) || forwards(target, name)) && !isBehaviour(target, name)) {
      ((this.entryFor(name) as Entry).forwarder ??= this.newForwarder(name)).write(owner, value);
      return true;
    }
    if (isCount && target != null && respondTo(target, name)) {
      const fix = 'name it in delegate, or in except';
      throw invalid('delegateMissingTo', "no assignment that hides the target's member", name, fix);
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
    if (!this.entryFor(name)) return undefined;
    const target = this.targetOf(owner);
    if (target == null && throwsOnNil) throw nilTarget(owner, name, this.locator, target);
    return target != null && respondTo(target, name) ? target : undefined;
  }

  /** The target's own word on whether it responds to a forwarded name, if it has one, as a broadcast does. */
  askTarget(owner: object, name: Key): unknown {
    const target = this.entryFor(name) && !(name in owner) ? this.targetOf(owner) : undefined;
    return realMethod(target, RESPONDS)?.call(target, name);
  }

  private targetOf(owner: object): unknown {
    const { locating, locator } = this;
    if ((locating.length && locating.includes(owner)) || isPrototype(owner)) return undefined;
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
  const twin = findDescriptor(owner, name === 'each' ? Symbol.iterator : 'each')?.value as
    (Marked & AnyObject) | undefined;
  return isFunction(twin) && !twin[DERIVED] && !twin[FORWARDER];
}

/** Whether the class lacks a member. An `each` or an iterator that Enumerable has nothing to derive from counts as lacking. */
function isMissing(parent: object, name: Key, owner: object): boolean {
  if (!(name in parent)) return true;
  if (name !== Symbol.iterator && name !== 'each') return false;
  return (Reflect.get(parent, name, owner) as AnyObject)?.[DERIVED] === true && !hasHandWrittenTwin(owner, name);
}
