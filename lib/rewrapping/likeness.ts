import { unwrap } from '../core/frameworks/vue';
import { isDate, isMap, isPlainObject, tagOf } from '../core/objects/values';
import { containerKind } from './storage';

/** What a plain container holds, as one list. An instance of any other class may have state that cannot be seen. */
function partsOf(value: unknown): unknown[] | undefined {
  if (containerKind(value)) return isMap(value) ? [...value].flat() : [...(value as unknown[])];
  return isPlainObject(value) ? Object.entries(value).flat() : isDate(value) ? [+value] : undefined;
}

/** Whether two values are the same, or are containers that hold the same, `depth` levels down. */
export function areAlike(left: unknown, right: unknown, depth: number = 1): boolean {
  if (Object.is(unwrap(left), unwrap(right))) return true;
  const lefts = depth && tagOf(left) === tagOf(right) && partsOf(left);
  const rights = lefts && partsOf(right);
  return !!rights && lefts.length === rights.length && lefts.every((part, at) => areAlike(part, rights[at], depth - 1));
}
