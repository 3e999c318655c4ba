import { describe } from '../core/describe';
import { NoMethodError } from '../core/errors';
import { isForbidden } from '../core/members';
import { isList, type Key } from '../core/values';
import { vocabularyOf } from './vocabulary';

function editDistance(from: string, to: string): number {
  let costs = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const next = [row + 1];
    for (let column = 0; column < to.length; column++) {
      next.push(Math.min(next[column] + 1, costs[column + 1] + 1, costs[column] + Number(from[row] !== to[column])));
    }
    costs = next;
  }
  return costs[to.length];
}

function nearestName(receiver: unknown, name: string): string | undefined {
  let names = vocabularyOf(receiver);
  // The own names of a list or a string are its indexes, perhaps millions of them.
  let holder: unknown = isList(receiver) || typeof receiver === 'string' ? Object.getPrototypeOf(receiver) : receiver;
  for (; holder != null; holder = Object.getPrototypeOf(holder))
    names = names.concat(Object.getOwnPropertyNames(holder));

  let nearest: string | undefined;
  let least = name.length > 3 ? 3 : 2;
  for (const candidate of names) {
    if (isForbidden(candidate) || Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

export function noMethod(receiver: unknown, name: Key, index?: number): NoMethodError {
  const nearest = typeof name === 'string' && nearestName(receiver, name);
  const place = index === undefined ? '' : ` at index ${index}`;
  const hint = nearest ? `; did you mean '${nearest}'?` : '';
  const message = `Cannot send ${describe(name)} to ${describe(receiver)}${place}: it has no such member${hint}`;
  return new NoMethodError(message, receiver, name, index);
}
