import { requireOptions } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { boundedCache } from '../core/generating/bounded-cache';
import { type ClassLike, prototypeOf } from '../core/objects/decorating';
import {
  defineValue,
  indexAccessor,
  insertLayer,
  isPrototype,
  realMethod,
  requireWritable,
} from '../core/objects/members';
import { DERIVED, EXTENDED, FORWARDS } from '../core/objects/protocol';
import { type Bag, type Callable, isIndex, type Key } from '../core/objects/values';
import { isOpenName } from '../message/probes';
import { respondTo } from '../message/vocabulary';
import type { DelegateOptions, Target } from './checked-types';
import { Forwarder, nilTarget } from './forwarder';
import { locate, type Locator, requireLocator, requireNames, rewrapOption, rewrappingOf } from './options';

/** The options of `delegateMissingTo`. */
export interface DelegateMissingOptions extends Pick<DelegateOptions, 'rewrap'> {
  /** Forward these names and no others. */
  readonly only?: readonly (string | symbol)[];
  /** Forward all names but these. */
  readonly except?: readonly (string | symbol)[];
}

/** The handler of the Proxy that sits behind a class's prototype, where only misses reach it. */
class MissingForwarder implements ProxyHandler<object> {
  /** Owners whose target is being looked up. An unset field that the lookup reads is a miss too, and ends here. */
  private readonly locating: object[] = [];

  constructor(
    private readonly locator: Locator,
    private readonly isListed: (name: Key) => boolean,
    private readonly forwarderFor: (name: Key) => Forwarder,
  ) {}

  get(parent: object, name: Key, owner: object): unknown {
    // An Enumerable's own iterator only stands in until the class has a real one.
    const isDerived = name === Symbol.iterator && (Reflect.get(parent, name, owner) as Bag | undefined)?.[DERIVED];
    const target = isDerived || isIndex(name) || !(name in parent) ? this.targetFor(owner, name) : undefined;
    if (target != null) {
      const member = (target as Bag)[name];
      const shown = isIndex(name) ? member : this.forwarderFor(name).read(owner, target, member);
      if (shown !== undefined || respondTo(target, name)) return shown;
    }
    return Reflect.get(parent, name, owner);
  }

  set(parent: object, name: Key, value: unknown, owner: object): boolean {
    if (isIndex(name) && this.isListed(name)) {
      const target = this.targetFor(owner, name);
      if (target == null) throw nilTarget(owner, name, this.locator, target);
      requireWritable(target, name);
      return Reflect.set(target, name, value);
    }
    if ((name === 'length' || name === 'size') && !(name in parent) && this.forwards(owner, name)) {
      throw invalid(
        'delegateMissingTo',
        "no assignment that hides the target's member",
        name,
        'name it in delegate, or in except',
      );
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

  forwards(owner: object, name: Key, insist?: boolean): boolean {
    const target = this.targetFor(owner, name);
    if (target == null && insist && this.allows(name)) throw nilTarget(owner, name, this.locator, target);
    return target != null && respondTo(target, name);
  }

  private allows(name: Key): boolean {
    return (isOpenName(name) || name === Symbol.iterator) && name !== this.locator && this.isListed(name);
  }

  private targetFor(owner: object, name: Key): unknown {
    if (!this.allows(name) || this.locating.includes(owner) || isPrototype(owner)) return undefined;
    this.locating.push(owner);
    try {
      return locate(this.locator, owner);
    } finally {
      this.locating.pop();
    }
  }
}

/**
 * A class decorator that forwards whatever the class lacks and the target answers: calls, reads, indexes and iteration.
 * @example
 * @delegateMissingTo('list', { rewrap: true })
 * class Names { constructor(private list: string[]) {} }
 * interface Names extends Delegated<string[], keyof string[], { rewrap: true }> {}
 * new Names(['ada', 'al']).filter((name) => name.length > 2); // a Names
 */
export function delegateMissingTo(
  target: Target<never>,
  options?: DelegateMissingOptions,
): <C extends ClassLike>(Class: C, context?: unknown) => C {
  const asker = 'delegateMissingTo';
  const locator = requireLocator(asker, target);
  const { only, except, rewrap } = requireOptions(asker, options, [], ['only', 'except', 'rewrap']);
  if (only !== undefined && except !== undefined) throw invalid(asker, 'only one of only and except', except);
  const listed = new Set(requireNames(asker, only ?? except ?? []));
  const rewrapped = rewrapOption(rewrap);

  return <C extends ClassLike>(Class: C): C => {
    const home = prototypeOf(asker, Class);
    const handler = new MissingForwarder(
      locator,
      (name) => listed.has(name) === (only !== undefined),
      boundedCache((name: Key) => new Forwarder(locator, name, name, rewrappingOf(rewrapped, name))),
    );
    const layer = insertLayer(home);
    const inherited = (layer as Bag)[FORWARDS] as Callable | undefined;
    defineValue(layer, FORWARDS, function (this: object, name: Key, insist?: boolean): unknown {
      return handler.forwards(this, name, insist) || inherited?.call(this, name, insist);
    });
    Object.setPrototypeOf(home, new Proxy(Object.create(layer) as object, handler));
    realMethod(home, EXTENDED)?.call(home);
    return Class;
  };
}
