import { equalTo, isEqualByIdentity } from '../../core/comparing/equality';
import { holdsOnlyOriginals, identityOf, indexOfIdentity } from '../../core/comparing/identity';
import { isObject } from '../../core/objects/values';
import { runHeld } from '../engine/arrays';
import { Stored } from '../engine/stored';

/** Whether the array's own search finds just the elements that equal a primitive. That search passes over NaN and holes. */
function isFoundNatively(value: unknown): boolean {
  return !isObject(value) && value !== undefined && value === value;
}

/** The position of the first element from `from` on that equals `value`, or -1. */
export function nextEqual(sequence: unknown, items: unknown[], value: unknown, from: number): number {
  if (isFoundNatively(value)) return items.indexOf(value, from);
  if (!isEqualByIdentity(value)) return runHeld(items, equalTo(value), from);
  const identity = identityOf(value);
  if (sequence instanceof Stored && holdsOnlyOriginals(sequence, items)) return items.indexOf(identity, from);
  return indexOfIdentity(sequence, items, identity, from);
}

/** The position of the last element up to `from` that equals `value`, or -1. `items` is the array of a Stored list. */
export function previousEqual(sequence: unknown, items: unknown[], value: unknown, from: number): number {
  if (from < 0) return -1;
  if (isFoundNatively(value) || (isEqualByIdentity(value) && holdsOnlyOriginals(sequence, items)))
    return items.lastIndexOf(identityOf(value), from);
  const isEqual = equalTo(value);
  let position = from;
  while (position >= 0 && !isEqual(items[position])) position--;
  return position;
}
