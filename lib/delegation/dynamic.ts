import { invalid } from '../core/errors/errors';
import { homeOf } from '../core/objects/decorating';
import { realMethod } from '../core/objects/members';
import { DRAFTABLE } from '../core/objects/protocol';
import type { AnyObject, Key } from '../core/objects/values';
import { takesMissing } from '../message/missing';
import { type StandIns, standIns } from '../message/stand-in';

/** What `dynamic` asks of an object or of a class's instances. */
export interface Dynamic {
  /** Gets each call of an unknown method; its result is the call's result. */
  methodMissing(name: string, args: unknown[]): unknown;
  /** Says which unknown names are methods. Without it, all are. */
  respondToMissing?(name: string): boolean;
}

/** Jest calls two iterables unequal if their `size` differs, so this message must be the same function on every object. */
function size(this: Dynamic, ...args: unknown[]): unknown {
  return this.methodMissing('size', args);
}

const standInFor: StandIns<Dynamic> = /* @__PURE__ */ standIns((receiver, name, args) =>
  receiver.methodMissing(name, args),
);

const catchAll: ProxyHandler<object> = {
  get(parent: object, name: Key, receiver: Dynamic & AnyObject): unknown {
    // With a Proxy as its prototype, an object no longer looks plain to Immer, which would change it in place of a draft.
    if (name === DRAFTABLE && receiver.constructor?.name === 'Object') return true;
    // What lies further up the prototype chain wins over `methodMissing`: a parent's member, or what `delegateMissingTo` forwards.
    const inherited: unknown = Reflect.get(parent, name, receiver);
    if (inherited !== undefined || name in parent || !takesMissing(receiver, name)) return inherited;
    if (name === 'size' && receiver[Symbol.iterator]) return size;
    return standInFor(receiver, name);
  },
};

/** One Proxy for each parent, so that two dynamic objects have the same prototype and can be strictly deep-equal. */
const layers: WeakMap<object, object> = /* @__PURE__ */ new WeakMap();
const homes: WeakSet<object> = /* @__PURE__ */ new WeakSet();

function isDynamic(holder: object | null): boolean {
  return holder !== null && (homes.has(holder) || isDynamic(Object.getPrototypeOf(holder) as object | null));
}

/**
 * Sends unknown method calls to `methodMissing`. It decorates a class, or changes one object in place.
 * Without `respondToMissing`, every undeclared field reads as a function.
 * @example
 * ```ts
 * @dynamic
 * class Finder {
 *   respondToMissing(name: string) { return name.startsWith('findBy'); }
 *   methodMissing(name: string, args: unknown[]) { return `${name.slice(6)} = ${args[0]}`; }
 * }
 * send(new Finder(), 'findByName', 'Ada'); // 'Name = Ada'
 * ```
 */
export function dynamic<C extends abstract new (...args: never) => object>(Class: C, context?: unknown): C;
export function dynamic<O extends Dynamic>(object: O): O;
export function dynamic(subject: object): object {
  const home = homeOf('dynamic', subject);
  if (!realMethod(home, 'methodMissing'))
    throw invalid(
      'dynamic',
      'a class or an object with a methodMissing',
      home,
      'add methodMissing(name, args) as a method, not as a field',
    );
  if (isDynamic(home)) return subject;
  const parent = Object.getPrototypeOf(home) as object | null;
  // A WeakMap cannot have `null` as a key, so the handler stands for that parent.
  const key = parent ?? catchAll;
  const layer = layers.get(key) ?? new Proxy(Object.create(parent) as object, catchAll);
  layers.set(key, layer);
  Object.setPrototypeOf(home, layer);
  homes.add(home);
  return subject;
}
