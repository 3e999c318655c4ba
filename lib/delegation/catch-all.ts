import { invalid } from '../core/errors/errors';
import { indexAccessor } from '../core/frameworks/immer';
import { boundedCache } from '../core/generating/bounded-cache';
import { defines, isPrototype, requireWritable } from '../core/objects/members';
import { DERIVED } from '../core/objects/protocol';
import { type AnyObject, isFunction, isIndex, isIteratorName, type Key } from '../core/objects/values';
import { forwards } from '../message/missing';
import { isOpenName } from '../message/probes';
import { respondTo } from '../message/vocabulary';
import type { Forwarder } from './forwarder';
import type { Locator } from './options';
import { isBehaviour, locate, nilTarget, refuseMethodAsTarget } from './target';

/** What a catch-all has found out about one name that it may forward. */
interface Entry {
  forwarder?: Forwarder;
}

/** The handler of the Proxy that `delegateMissingTo` puts behind a class's prototype, where only misses reach it. */
export class CatchAll implements ProxyHandler<object> {
  /** Owners whose target is being looked up. An unset field that the lookup reads is a miss too, and ends here. */
  private readonly locating: object[] = [];
  /** `false` for a name that is never forwarded. */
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
    // An iterable target gives an Enumerable its iterator, and `each` is derived from that.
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

  /** The target, if it responds to a name that is forwarded. With `insist`, a nil target throws. */
  responder(owner: object, name: Key, insist?: boolean): unknown {
    if (!this.entryFor(name)) return undefined;
    const target = this.targetOf(owner);
    if (target == null && insist) throw nilTarget(owner, name, this.locator, target);
    return target != null && respondTo(target, name) ? target : undefined;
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

/** An Enumerable's own `each` and iterator only stand in until the class has a real one. */
function isMissing(parent: object, name: Key, owner: object): boolean {
  if (!(name in parent)) return true;
  return (
    (name === Symbol.iterator || name === 'each') && (Reflect.get(parent, name, owner) as AnyObject)?.[DERIVED] === true
  );
}
