import { requireKey } from '../core/errors/arguments';
import { describe, type Inspect, inspectAs, preview } from '../core/errors/describe';
import { typeError } from '../core/errors/errors';
import { boundedCache } from '../core/generating/bounded-cache';
import { defineAccessor, defineValue, requireWritable } from '../core/objects/members';
import { INSPECT, RESPONDS } from '../core/objects/protocol';
import { type AnyObject, type Callable, isObject, type Key } from '../core/objects/values';
import { ALL, type Feed, gather } from '../core/reading/feed';
import { feedOf, findFeed } from '../core/reading/source';
import { isOpenName } from '../message/probes';
import { answer } from '../message/send';
import { respondTo } from '../message/vocabulary';
import { findStore } from '../watching/stores';
import { Message } from './message';

/** How a broadcast reaches its source's elements and gathers their answers. */
export interface Route {
  readonly method: string;
  /** What the broadcast calls itself when printed, if not `every`. */
  readonly label?: string;
  /** Whether nil elements are passed over. */
  readonly optional?: boolean;
  send(source: unknown, message: Message, args: unknown[]): unknown;
}

// These keys are symbols, which cannot collide with a message. They are enumerable, so deep equality tells two broadcasts apart.
export const SOURCE: unique symbol = Symbol.for('retinue.source');
export const ROUTE: unique symbol = Symbol.for('retinue.route');

/** Libraries call these names on any object that has them `in` it, so they must never become real members of a broadcast. */
const NEVER_CACHED: RegExp =
  /^(each|equals|hashCode|compareTo|compare|rebuild|valueOf|getTime|methodMissing|respondToMissing|isNil|inspect|length)$/;

export function refuseAssignment(name: Key): never {
  throw typeError(
    'INVALID_ARGUMENT',
    `Cannot assign ${describe(name)} on a broadcast; to assign it on each element, call proxySet(name, value)`,
  );
}

/** The prototype that has a real member for each message that was sent before. Only a name's first use meets the slow Proxy. */
const sentMessages: AnyObject = Object.create(
  new Proxy(
    {},
    {
      get: (parent: object, name: Key, broadcast: Broadcast): unknown =>
        isOpenName(name) ? bind(broadcast, messageNamed(name)) : Reflect.get(parent, name, broadcast),
      set: (_: object, name: Key): never => refuseAssignment(name),
    },
  ),
) as AnyObject;

export const messageNamed: (name: Key) => Message = boundedCache(
  (name: Key): Message => {
    const message = new Message(name, answer);
    if (isOpenName(name) && !NEVER_CACHED.test(name))
      defineReader(sentMessages, name, (broadcast) => bind(broadcast, message));
    return message;
  },
  (name: Key): boolean => delete sentMessages[name],
);

function bind(broadcast: Broadcast, message: Message): Callable {
  return (...args: unknown[]): unknown => broadcast[ROUTE].send(broadcast[SOURCE], message, args);
}

function defineReader(holder: object, name: Key, read: (broadcast: Broadcast) => unknown): void {
  function get(this: unknown): unknown {
    return read(this as Broadcast);
  }
  defineAccessor(holder, name, get, () => refuseAssignment(name));
}

/** The elements that the next message would reach. An `elementwise` chain is itself the source of those. */
function receiversOf(broadcast: Broadcast): Feed {
  return findFeed(broadcast) ?? feedOf('every', broadcast[SOURCE]);
}

const reservedMembers: Record<string, (broadcast: Broadcast) => unknown> = {
  proxyTarget: (broadcast) => broadcast[SOURCE],
  proxyMethod: (broadcast) => broadcast[ROUTE]?.method,
  proxySend:
    (broadcast) =>
    (name: unknown, ...args: unknown[]) =>
      bind(broadcast, messageNamed(requireKey('proxySend', name)))(...args),
  respondTo: (broadcast) => (name: unknown) => {
    const key = requireKey('respondTo', name);
    let all = true;
    receiversOf(broadcast).run((element) => !(all = respondTo(element, key)), ALL);
    return all;
  },
  proxySet: (broadcast) => (name: unknown, value: unknown) => {
    const key = requireKey('proxySet', name);
    const elements = gather(receiversOf(broadcast)).filter((element) => element != null || !broadcast[ROUTE].optional);
    // Every element is checked before any is assigned, so that a refusal changes nothing.
    for (const element of elements) requireWritable(element, key);
    const source = broadcast[SOURCE];
    const store = isObject(source) ? findStore(source) : undefined;
    for (const element of elements) (element as AnyObject)[key] = value;
    store?.forgetAfterElementEdit();
    return source;
  },
};

/** An object on which every unknown name is a message to the elements of a source. */
export class Broadcast {
  // These are declared as fields, so that the constructor defines them without a look at the Proxy among the prototypes.
  readonly [SOURCE]: unknown;
  readonly [ROUTE]: Route;

  constructor(source: unknown, route: Route) {
    this[SOURCE] = source;
    this[ROUTE] = route;
  }

  /** A broadcast has a function under any name, so whether it responds to a message is a question for its elements. */
  [RESPONDS](name: Key): unknown {
    const isMessage = isOpenName(name) && !Object.hasOwn(reservedMembers, name) && findFeed(this[SOURCE]);
    return isMessage ? (reservedMembers.respondTo(this) as Callable)(name) : undefined;
  }

  [Symbol.toPrimitive](): string {
    return `${this[ROUTE]?.label ?? 'every'}(${preview(this[SOURCE])})`;
  }

  [INSPECT](depth: number | null, options: object, inspect?: Inspect): string {
    return `${this[ROUTE]?.label ?? 'every'}(${inspectAs(this[SOURCE], depth, options, inspect)})`;
  }

  static {
    const { prototype } = this;
    // Some compilers turn fields into assignments. With these placeholders, those never reach the Proxy's `set` trap.
    for (const key of [SOURCE, ROUTE]) defineValue(prototype, key, undefined);
    for (const [name, read] of Object.entries(reservedMembers)) defineReader(prototype, name, read);
    Object.setPrototypeOf(prototype, sentMessages);
  }
}
