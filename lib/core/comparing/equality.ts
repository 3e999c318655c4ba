import { passes } from '../errors/arguments';
import { typeError } from '../errors/errors';
import { unwrap } from '../frameworks/vue';
import { protocolMethod } from '../objects/members';
import { CONTENT } from '../objects/protocol';
import { type Callable, isDate, isObject, tagOf } from '../objects/values';
import { identityOf } from './identity';

const DEEPEST: number = 1000;

/** Adds one level of nesting. It throws at the limit, since an array that contains itself would never end. */
export function deeper(depth: number): number {
  if (depth < DEEPEST) return depth + 1;
  throw typeError('CYCLE', `Cannot compare lists that contain themselves or nest over ${DEEPEST} deep; compare a key`);
}

export function equalsOf(value: unknown): (Callable & { [CONTENT]?: Callable }) | undefined {
  return protocolMethod(value, 'equals');
}

/** Whether a value is an object that equals only itself and its proxies: no array, Date or object with `equals`. */
export function isEqualByIdentity(value: unknown): boolean {
  return isObject(value) && value.equals === undefined && value.getTime === undefined && !Array.isArray(value);
}

/** Whether `value` is of the class, or of a subclass, that gave `other` its `equals`. */
function descendsFrom(value: unknown, other: unknown): boolean {
  const prototype = Object.getPrototypeOf(other) as object | null;
  return equalsOf(prototype) !== undefined && Object.prototype.isPrototypeOf.call(prototype, value as object);
}

/** Calls `equals` with an object of another class. Some throw then, as Buffer's does, which counts as unequal. */
function tryEquals(equals: Callable, value: unknown, outsider: unknown): boolean {
  let answer: unknown;
  try {
    answer = equals.call(value, outsider);
  } catch {
    return false;
  }
  return passes('equals', answer);
}

/** Compares as a Set does, except that arrays and Dates go by value, and objects that both have `equals` use that. */
export function areEqual(first: unknown, second: unknown, depth: number = 0): boolean {
  if (first === second) return true;
  if (!isObject(first) || !isObject(second)) return first !== first && second !== second;
  const left: unknown = unwrap(first);
  const right: unknown = unwrap(second);
  if (left === right) return true;
  if (Array.isArray(left) || Array.isArray(right)) {
    if (!Array.isArray(left) || !Array.isArray(right)) return false;
    // The arrays are read through their proxies, if any, so that a state library sees these reads.
    const length = first.length as number;
    if (length !== second.length) return false;
    for (let index = 0; index < length; index++) {
      const one = first[index];
      const other = second[index];
      if (one !== other && !areEqual(one, other, deeper(depth))) return false;
    }
    return true;
  }
  if (isDate(left) || isDate(right)) return isDate(left) && isDate(right) && Object.is(left.getTime(), right.getTime());
  const [equals, otherEquals] = [equalsOf(left), equalsOf(right)];
  if (!equals || !otherEquals) return identityOf(left) === identityOf(right);
  const content = equals === otherEquals && equals[CONTENT];
  // The contents are compared here because a call to `equals` would count the depth from 0 again, and miss a cycle.
  if (content) return areEqual(content.call(first), content.call(second), deeper(depth));
  if (equals === otherEquals || descendsFrom(left, right) || descendsFrom(right, left))
    return passes('equals', equals.call(first, second));
  // Temporal's `equals` converts its argument to its own type, and so would find a date equal to any time on that day.
  if (tagOf(left) !== tagOf(right) && [left, right].some((value) => tagOf(value).startsWith('Temporal.'))) return false;
  return tryEquals(equals, first, second) && tryEquals(otherEquals, second, first);
}

/** `areEqual` as a test of many elements against one value. */
export function equalTo(value: unknown): (element: unknown) => boolean {
  if (!isEqualByIdentity(value)) return (element) => areEqual(element, value);
  const identity = identityOf(value);
  return (element) => identityOf(element) === identity;
}
