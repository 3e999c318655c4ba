import { DRAFT_STATE } from '../frameworks/immer';
import { isMap, isObject, isSet } from './values';

export function isDraft(value: unknown): boolean {
  return isObject(value) && value[DRAFT_STATE] !== undefined;
}

/** Whether a value is an Immer draft, or has one in a field or in a list there. A draft is revoked when its recipe ends. */
export function holdsDraft(value: unknown, depth: number = 2): boolean {
  if (!isObject(value)) return false;
  if (isDraft(value)) return true;
  if (!depth || ArrayBuffer.isView(value)) return false;
  const parts = Array.isArray(value) ? value : isSet(value) || isMap(value) ? [...value.values()] : fieldsOf(value);
  // Of what lies in a list, only the elements themselves are looked at.
  return parts.some((part) => holdsDraft(part, Array.isArray(value) ? 0 : depth - 1));
}

/** Read from the descriptors, so that no getter runs. */
function fieldsOf(value: object): unknown[] {
  return Object.values(Object.getOwnPropertyDescriptors(value)).map((field) => field.value as unknown);
}
