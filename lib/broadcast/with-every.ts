import { frozen, invalid } from '../core/errors/errors';
import { isPrototype } from '../core/objects/members';
import { type Callable, isOrdinaryArray } from '../core/objects/values';
import type { Route } from './broadcast';
import { type AllMatchTest, everyAccessor } from './callable';
import type { Message } from './message';
import type { EveryArray } from './types';

function answersOf(array: unknown, message: Message, args: unknown[]): unknown[] {
  return message.sendToAll(isOrdinaryArray(array) ? array.slice() : [...(array as unknown[])], args);
}

const route: Route = { method: 'map', send: (array, message, args) => withEvery(answersOf(array, message, args)) };

const nativeEvery: AllMatchTest = (source, receiver, args) =>
  Reflect.apply(Array.prototype.every, receiver ?? source, args);

/** All single arrays share this accessor. With a getter of its own, each would get a slow layout from the engine. */
const accessor: PropertyDescriptor = /* @__PURE__ */ everyAccessor(route, nativeEvery);

/**
 * The accessor for `Array.prototype`. Read from a prototype, or from anything else that is no array, it gives the native
 * function itself. So `Array.prototype.every.call(…)` is untouched, and a second installation finds the native function too.
 */
function accessorForAll(prototype: unknown[]): PropertyDescriptor {
  const native = prototype.every as Callable;
  // The answers are arrays of our own realm, which need no `every` of their own if they inherit this one.
  const inheritingRoute: Route = prototype === Array.prototype ? { method: 'map', send: answersOf } : route;
  const forArrays = everyAccessor(inheritingRoute, (_, receiver, args) => Reflect.apply(native, receiver, args));
  function get(this: unknown): unknown {
    return Array.isArray(this) && this !== prototype ? forArrays.get?.call(this) : native;
  }
  // `get-intrinsic`, and so `call-bound`, takes a getter for the built-in itself, unless the getter has a property of this name.
  return { ...forArrays, get: Object.assign(get, { originalValue: undefined }) };
}

/**
 * Gives one real array, in place, an `every` that also broadcasts. `array.every(block)` stays the native test.
 * In an application or a console, `withEvery(Array.prototype)` does so for all arrays, though their types do not show it.
 * @example
 * const prices = withEvery([1.4, 2.4]);
 * prices.every.floor().every.succ(); // [2, 3]
 */
export function withEvery<T>(array: T[]): EveryArray<T> {
  if (!Array.isArray(array)) throw invalid('withEvery', 'an array', array, 'for other sources, use every(source)');
  const isForAll = isPrototype(array);
  const isInstalled = Reflect.defineProperty(array, 'every', isForAll ? accessorForAll(array) : accessor);
  // An array that was frozen after it got its `every` needs nothing more.
  if (!isInstalled && (isForAll || !Object.hasOwn(array, 'every'))) throw frozen('withEvery', array);
  return array as EveryArray<T>;
}
