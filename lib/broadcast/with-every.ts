import { frozen, invalid } from '../core/errors/errors';
import { isOrdinaryArray } from '../core/objects/values';
import type { Route } from './broadcast';
import { type AllMatchTest, everyAccessor } from './callable';
import type { EveryArray } from './types';

const route: Route = {
  method: 'map',
  send: (source, message, args) =>
    withEvery(message.sendToAll(isOrdinaryArray(source) ? source.slice() : [...(source as unknown[])], args)),
};

const nativeEvery: AllMatchTest = (source, receiver, args) =>
  Reflect.apply(Array.prototype.every, receiver ?? source, args);

/** One for all arrays: a getter of its own would turn each into a dictionary. */
const accessor: PropertyDescriptor = /* @__PURE__ */ everyAccessor(route, nativeEvery);

/**
 * Gives one real array, in place, an `every` that also broadcasts. `array.every(block)` stays the native test.
 * @example
 * const prices = withEvery([1.4, 2.4]);
 * prices.every.floor().every.succ(); // [2, 3]
 */
export function withEvery<T>(array: T[]): EveryArray<T> {
  if (!Array.isArray(array)) throw invalid('withEvery', 'an array', array, 'for other sources, use every(source)');
  if (Object.isExtensible(array)) Object.defineProperty(array, 'every', accessor);
  else if (!Object.hasOwn(array, 'every')) throw frozen('withEvery', array);
  return array as EveryArray<T>;
}
