import { NoMethodError } from '../core/errors/errors';
import { isForbidden } from '../core/objects/members';
import { isList, type Key } from '../core/objects/values';
import { vocabularyOf } from './vocabulary';

/** The length of the stretch in which two names differ. One slip of the fingers gives 1, or 2 for swapped letters. */
function distanceBetween(left: string, right: string): number {
  let start = 0;
  let end = 0;
  while (left[start] && left[start] === right[start]) start++;
  while (left[start + end] && right[start + end] && left.at(~end) === right.at(~end)) end++;
  return Math.max(left.length, right.length) - start - end;
}

function hintFor(receiver: unknown, name: string): string {
  let names = Object.keys(vocabularyOf(receiver));
  for (let holder = receiver; holder != null; holder = Object.getPrototypeOf(holder)) {
    // The own names of a list or a string are its indexes, perhaps millions of them.
    if (holder !== receiver || !(isList(holder) || typeof holder === 'string'))
      names = names.concat(Object.getOwnPropertyNames(holder));
  }
  let hint = '';
  let least = Math.min(name.length, 4);
  for (const candidate of names) {
    const distance = distanceBetween(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least && !isForbidden(candidate)) [hint, least] = [`; did you mean '${candidate}'?`, distance];
  }
  return hint;
}

export function noMethod(receiver: unknown, name: Key, index?: number): NoMethodError {
  return new NoMethodError(receiver, name, index, hintFor(receiver, String(name)));
}
