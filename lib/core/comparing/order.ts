import { settled } from '../errors/arguments';
import { invalid, notComparable } from '../errors/errors';
import { protocolMethod, realMethod } from '../objects/members';
import { type AnyObject, type Callable, isDate, isFunction, isNumeric, isObject } from '../objects/values';
import { deeper } from './equality';
import { compareScalars, scalarKind } from './scalars';

export type Comparison = (left: unknown, right: unknown) => number;

/** `null`, `undefined`, `NaN` and an invalid Date have no place in an order: sorts put them last, and `min` skips them. */
export function isUnordered(value: unknown): boolean {
  return value == null || value !== value || (isDate(value) && Number.isNaN(value.getTime()));
}

export function signOf(operation: string, answer: unknown): number {
  if (!isNumeric(answer)) throw invalid(operation, 'a comparator that returns a number', settled(operation, answer));
  // NaN counts as a tie, as in `Array#sort`, because `a - b` is NaN for two equal infinities.
  return answer < 0 ? -1 : answer > 0 ? 1 : 0;
}

function areRelated(left: AnyObject, right: AnyObject): boolean {
  const descends = (value: AnyObject, { constructor }: AnyObject): boolean =>
    isFunction(constructor) && value instanceof constructor;
  return left.valueOf === right.valueOf || descends(left, right) || descends(right, left);
}

function compareObjects(left: AnyObject, right: AnyObject): number | undefined {
  const compareTo = protocolMethod(left, 'compareTo');
  if (compareTo) return protocolMethod(right, 'compareTo') && signOf('compareTo', compareTo.call(left, right));

  const staticCompare = realMethod(left.constructor, 'compare');
  if (staticCompare) {
    if (staticCompare !== realMethod(right.constructor, 'compare')) return undefined;
    return signOf('compare', staticCompare.call(left.constructor, left, right));
  }

  if (!areRelated(left, right)) return undefined;
  const [first, second] = [left, right].map((value) => realMethod(value, 'valueOf')?.call(value));
  const areNumbers = isNumeric(first) && isNumeric(second) && !isUnordered(first) && !isUnordered(second);
  return areNumbers ? compareScalars(first, second) : undefined;
}

function compareUnordered(left: unknown, right: unknown): number | undefined {
  const leftIsLast = isUnordered(left);
  const rightIsLast = isUnordered(right);
  return leftIsLast || rightIsLast ? Number(leftIsLast) - Number(rightIsLast) : undefined;
}

/** `direction` is 1 for ascending or -1. Negating the result instead would put the unordered values first. */
function compare(left: unknown, right: unknown, direction: number, depth: number): number {
  if (typeof left === 'string' && typeof right === 'string')
    return left === right ? 0 : left < right ? -direction : direction;
  const last = compareUnordered(left, right);
  if (last !== undefined) return last;

  const kind = scalarKind(left);
  if (kind !== scalarKind(right)) throw notComparable(left, right);
  if (kind) return direction * compareScalars(left, right);

  if (Array.isArray(left) && Array.isArray(right)) {
    for (let index = 0; index < left.length && index < right.length; index++) {
      const order = compare(left[index], right[index], direction, deeper(depth));
      if (order) return order;
    }
    return direction * (left.length - right.length);
  }

  const order = isObject(left) && isObject(right) ? compareObjects(left, right) : undefined;
  if (order === undefined) throw notComparable(left, right, 'order by a key, pass a comparator, or define compareTo');
  return direction * order;
}

export const ascending: Comparison = (left, right) => compare(left, right, 1, 0);
export const descending: Comparison = (left, right) => compare(left, right, -1, 0);

/** Wraps a user's comparator. Its answers are checked, and the unordered values go last without reaching it. */
export function orderBy(operation: string, comparator: Callable, direction: number = 1): Comparison {
  return (left, right) => compareUnordered(left, right) ?? direction * signOf(operation, comparator(left, right));
}
