import { unwrap } from '../core/frameworks/vue';
import { type AnyObject, isDate, isFunction, isMap, isPlainObject, tagOf } from '../core/objects/values';
import { containerKind } from './storage';

/** What a plain container holds, as one list. An instance of any other class may have state that cannot be seen. */
function partsOf(value: unknown): unknown[] | undefined {
  if (containerKind(value)) return isMap(value) ? [...value].flat() : [...(value as unknown[])];
  return isPlainObject(value) ? Object.entries(value).flat() : isDate(value) ? [+value] : undefined;
}

type PairTest = (left: unknown, right: unknown) => boolean;

/** Whether two values are the same, or are containers that hold the same, `depth` levels down. `isExcused` may pass a pair. */
export function areAlike(left: unknown, right: unknown, depth: number = 1, isExcused?: PairTest): boolean {
  if (Object.is(left, right) || Object.is(unwrap(left), unwrap(right)) || isExcused?.(left, right)) return true;
  const [lefts, rights] = depth && tagOf(left) === tagOf(right) ? [partsOf(left), partsOf(right)] : [];
  if (!lefts || lefts.length !== rights?.length) return false;
  return lefts.every((part, at) => areAlike(part, rights[at], depth - 1, isExcused));
}

/** Two default options bags are alike although each constructor call makes its own. They seldom nest deeper than this. */
const FIELD_DEPTH: number = 4;

/** The first field of `owner` that has another value in `made`, apart from functions and from those that hold the elements. */
export function lostField(owner: object, made: object, elements: unknown, areElements: PairTest): string | undefined {
  for (const name of Object.keys(owner)) {
    if (name === elements) continue;
    const value = (owner as AnyObject)[name];
    if (!isFunction(value) && !areAlike(value, (made as AnyObject)[name], FIELD_DEPTH, areElements)) return name;
  }
  return undefined;
}
