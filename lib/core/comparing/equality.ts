import { passes } from '../errors/arguments';
import { typeError } from '../errors/errors';
import { identityOf, isProxy } from '../frameworks/proxies';
import { unwrap } from '../frameworks/vue';
import { realMethod } from '../objects/members';
import { CONTENT } from '../objects/protocol';
import { type Callable, isDate, isObject, tagOf } from '../objects/values';

const DEEPEST: number = 1000;

/** Counts a step into nested arrays, which would otherwise overflow the stack on one that contains itself. */
export function deeper(depth: number): number {
  if (depth < DEEPEST) return depth + 1;
  throw typeError('CYCLE', `Cannot compare lists that contain themselves or nest over ${DEEPEST} deep; compare a key`);
}

export function equalsOf(value: unknown): (Callable & { [CONTENT]?: Callable }) | undefined {
  return realMethod(value, 'equals');
}

/** Whether a value is an object with no equality but its identity. A proxy of it shares that identity. */
export function isEqualByIdentity(value: unknown): boolean {
  return isObject(value) && value.equals === undefined && value.getTime === undefined && !Array.isArray(value);
}

/** Whether `value` is of the class, or of a subclass, that gave `other` its `equals`. */
function descendsFrom(value: unknown, other: unknown): boolean {
  const prototype = Object.getPrototypeOf(other) as object | null;
  return equalsOf(prototype) !== undefined && Object.prototype.isPrototypeOf.call(prototype, value as object);
}

/** An `equals` was written for its own kind. Given a stranger it may throw, as Buffer's and Temporal's do, which is a no. */
function accepts(equals: Callable, value: unknown, stranger: unknown): boolean {
  let answer: unknown;
  try {
    answer = equals.call(value, stranger);
  } catch {
    return false;
  }
  return passes('equals', answer);
}

/** SameValueZero; arrays and Dates by value; two objects that both have `equals` decide for themselves. */
export function areEqual(first: unknown, second: unknown, depth: number = 0): boolean {
  if (first === second) return true;
  if (!isObject(first) || !isObject(second)) return first !== first && second !== second;
  const left: unknown = unwrap(first);
  const right: unknown = unwrap(second);
  if (left === right) return true;
  if (Array.isArray(left) || Array.isArray(right)) {
    if (!Array.isArray(left) || !Array.isArray(right)) return false;
    // The arrays are read through their proxies, if any, so that the comparison is tracked.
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
  // Going by the content keeps the count of the depth, which a call to `equals` would start anew.
  if (content) return areEqual(content.call(first), content.call(second), deeper(depth));
  if (equals === otherEquals || descendsFrom(left, right) || descendsFrom(right, left))
    return passes('equals', equals.call(first, second));
  // Temporal's `equals` converts a stranger to its own type first, and would find a date equal to any time on that day.
  if (tagOf(left) !== tagOf(right) && [left, right].some((value) => tagOf(value).startsWith('Temporal.'))) return false;
  return accepts(equals, first, second) && accepts(otherEquals, second, first);
}

/** `areEqual` as a test of many elements against one value. */
export function equalTo(value: unknown): (element: unknown) => boolean {
  if (!isEqualByIdentity(value)) return (element) => areEqual(element, value);
  const identity = identityOf(value);
  return (element) => element === identity || (isProxy(element) && identityOf(element) === identity);
}
