import { identityOf } from '../core/comparing/identity';
import { contentOfRef, unwrap } from '../core/frameworks/vue';
import { fieldValue } from '../core/objects/fields';
import { isDate, isMap, isObject, isPlainObject, isSet } from '../core/objects/values';

/** Fields are compared by content to this depth, since each call of a constructor makes its own default objects. */
const FIELD_DEPTH: number = 4;

function areListsAlike(left: readonly unknown[], right: readonly unknown[], depth: number): boolean {
  if (left.length !== right.length) return false;
  for (let at = 0; at < left.length; at++) if (!areAlike(left[at], right[at], depth)) return false;
  return true;
}

/** An accessor counts as `undefined` here, so that no getter runs. */
function areRecordsAlike(left: object, right: object, depth: number): boolean {
  const names = Object.keys(right);
  const hasSameValue = (name: string): boolean => areAlike(fieldValue(left, name), fieldValue(right, name), depth);
  return names.every(hasSameValue) && areListsAlike(Object.keys(left), names, 0);
}

/**
 * Whether two values are the same, or are plain containers that hold the same, `depth` levels down. An instance of any other
 * class may have state that cannot be seen. Sizes are compared first, so the smaller container decides the cost.
 */
export function areAlike(first: unknown, second: unknown, depth: number = 1): boolean {
  if (Object.is(first, second) || (isObject(first) && identityOf(first) === identityOf(second))) return true;
  if (depth === 0) return false;
  const left = contentOfRef(unwrap(first));
  const right = contentOfRef(unwrap(second));
  if (Object.is(left, right)) return true;
  if (Array.isArray(left)) return Array.isArray(right) && areListsAlike(left, right, depth - 1);
  if (isSet(left)) return isSet(right) && left.size === right.size && areListsAlike([...left], [...right], depth - 1);
  if (isMap(left))
    return isMap(right) && left.size === right.size && areListsAlike([...left].flat(), [...right].flat(), depth - 1);
  if (isDate(left)) return isDate(right) && Object.is(left.getTime(), right.getTime());
  return isPlainObject(left) && isPlainObject(right) && areRecordsAlike(left, right, depth - 1);
}

export function areFieldsAlike(before: unknown, after: unknown): boolean {
  return areAlike(before, after, FIELD_DEPTH);
}
