// Immer hands a recipe a draft: a Proxy that records changes to a copy, and that is revoked when the recipe ends.

import { DRAFTABLE } from '../objects/protocol';
import { type AnyObject, isMap, isObject, isPlainObject, isSet, type Key } from '../objects/values';
import { isReactiveProxy } from './vue';

/** A draft answers this key with Immer's record of it. Any other object reads `undefined`. */
export const DRAFT_STATE: unique symbol = /* @__PURE__ */ Symbol.for('immer-state');

export function isDraft(value: unknown): boolean {
  // Somebody else's catch-all Proxy may answer any key, though with a function.
  return isObject(value) && typeof value[DRAFT_STATE] === 'object';
}

/**
 * The object that a draft was made from, and any other value as it is. Immer's production build renames the fields of its
 * record, so the original is found by its place: just before the field that holds the draft.
 */
export function originalOf(value: unknown): unknown {
  if (!isDraft(value)) return value;
  const fields = Object.values((value as AnyObject)[DRAFT_STATE] as object) as unknown[];
  const original = fields[fields.indexOf(value) - 1];
  return isObject(original) ? originalOf(original) : value;
}

/** What a container holds. A descriptor gives the value of a draft's field without making a draft of that value too. */
function entriesOf(container: object): [key: unknown, value: unknown][] {
  if (isMap(container) || isSet(container)) return [...container.entries()];
  return Reflect.ownKeys(container).map((key) => [key, Object.getOwnPropertyDescriptor(container, key)?.value]);
}

function containerLike(model: object, entries: [key: unknown, value: unknown][]): object {
  if (isMap(model)) return new Map(entries);
  if (isSet(model)) return new Set(entries.map(([, member]) => member));
  const copy = Array.isArray(model) ? [] : (Object.create(Object.getPrototypeOf(model) as object | null) as object);
  for (const [key, value] of entries as [Key, unknown][]) {
    const field = Object.getOwnPropertyDescriptor(model, key) as PropertyDescriptor;
    Object.defineProperty(copy, key, 'value' in field ? { ...field, value } : field);
  }
  return copy;
}

function mayHoldDrafts(value: unknown): value is AnyObject {
  if (isDraft(value)) return true;
  if (!isObject(value) || Object.isFrozen(value) || isReactiveProxy(value)) return false;
  if (Array.isArray(value) || isPlainObject(value) || isMap(value) || isSet(value)) return true;
  const instance = value as AnyObject;
  return Boolean(instance[DRAFTABLE] ?? (instance.constructor as unknown as AnyObject | undefined)?.[DRAFTABLE]);
}

/** A value as it is now, with no draft left in it, so that it outlives the recipe. A part that has not changed is shared. */
export function withoutDrafts(value: unknown, seen: Map<unknown, unknown> = new Map()): unknown {
  if (!mayHoldDrafts(value)) return value;
  if (seen.has(value)) return seen.get(value);
  const original = originalOf(value) as object;
  seen.set(value, original);
  const before = entriesOf(original);
  const now = entriesOf(value).map(([key, part]): [unknown, unknown] => [key, withoutDrafts(part, seen)]);
  const isSame = now.length === before.length && now.every(([, part], at) => Object.is(part, before[at][1]));
  const hasSameKeys = isSet(value) || now.every(([key], at) => key === before[at]?.[0]);
  if (!isSame || !hasSameKeys) seen.set(value, containerLike(value, now));
  return seen.get(value);
}
