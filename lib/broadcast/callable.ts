import { defineValue } from '../core/objects/members';
import { INSPECT, RESPONDS } from '../core/objects/protocol';
import type { AnyObject, Callable, Key } from '../core/objects/values';
import { Broadcast, refuseAssignment, type Route, SOURCE } from './broadcast';

/** The all-match test, as `xs.every(block)` runs it. `receiver` is the call's `this`, which may be anything. */
export type AllMatchTest = (source: unknown, receiver: unknown, args: unknown[]) => unknown;

/**
 * The one function that the Proxy of every callable broadcast wraps. It has no members of its own, which a `get` trap would
 * have to repeat, and it is frozen, so that one broadcast cannot change it for the others. Node's inspector and the `in`
 * operator go past our traps, so its prototype has the members that they look for.
 */
function createShell(): Callable {
  const shell = (): undefined => undefined;
  for (const name of Reflect.ownKeys(shell)) Reflect.deleteProperty(shell, name);
  const prototype = Object.create(Function.prototype) as object;
  for (const key of [INSPECT, RESPONDS] as const) defineValue(prototype, key, Broadcast.prototype[key]);
  return Object.freeze(Object.setPrototypeOf(shell, prototype) as Callable);
}

const shell: Callable = /* @__PURE__ */ createShell();

class CallableHandler implements ProxyHandler<Callable> {
  constructor(
    private readonly broadcast: Broadcast,
    private readonly allMatch: AllMatchTest,
  ) {}

  get(target: Callable, name: Key): unknown {
    // Compilers turn `xs.every?.(block)` and `xs.every(...args)` into calls of these three, so they are no messages.
    return name === 'call' || name === 'apply' || name === 'bind'
      ? target[name]
      : (this.broadcast as unknown as AnyObject)[name];
  }

  set(_: Callable, name: Key): never {
    return refuseAssignment(name);
  }

  apply(_: Callable, receiver: unknown, args: unknown[]): unknown {
    return this.allMatch(this.broadcast[SOURCE], receiver, args);
  }
}

/** Describes an `every` that is both a broadcast and JavaScript's all-match test. */
export function everyAccessor(route: Route, allMatch: AllMatchTest): PropertyDescriptor {
  return {
    configurable: true,
    enumerable: false,
    get(): unknown {
      return new Proxy(shell, new CallableHandler(new Broadcast(this, route), allMatch));
    },
    set(value: unknown): void {
      defineValue(this, 'every', value);
    },
  };
}
