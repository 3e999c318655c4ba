import { equalTo } from '../../core/comparing/equality';
import { keySetOf } from '../../core/comparing/keys';
import { invalid } from '../../core/errors/errors';
import { realMethod } from '../../core/objects/members';
import { MATCHES } from '../../core/objects/protocol';
import { isFunction, isObject, isSet, tagOf } from '../../core/objects/values';

const BUILT_IN_CLASSES: unknown[] = [String, Number, Boolean, BigInt, Symbol, Array, Date, RegExp, Map, Set];

/** Like `instanceof`, but also true of a primitive, such as a string for `String`, and of an iframe's built-ins. */
export function isInstance(value: unknown, Class: { readonly name: string }): boolean {
  if (value instanceof (Class as typeof Object)) return true;
  return BUILT_IN_CLASSES.includes(Class) && tagOf(value) === Class.name;
}

/** The test that `grep` makes of a pattern. */
export function matcherFor(operation: string, pattern: unknown): (element: unknown) => boolean {
  if (!isObject(pattern)) return equalTo(pattern);
  if (isFunction(pattern)) {
    if (!pattern.prototype)
      throw invalid(operation, 'a pattern', pattern, 'to test with a function, use select or reject');
    return (element) => isInstance(element, pattern);
  }
  // Unlike `test`, `search` neither reads nor moves the `lastIndex` of a global RegExp.
  if (tagOf(pattern) === 'RegExp')
    return (element) => typeof element === 'string' && element.search(pattern as never) >= 0;
  if (isSet(pattern)) {
    const members = keySetOf(pattern);
    return (element) => members.has(element);
  }
  const matches = realMethod(pattern, MATCHES);
  return matches ? (element) => matches.call(pattern, element) === true : equalTo(pattern);
}
