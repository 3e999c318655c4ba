import { areEqual } from '../core/comparing/equality';
import { requireInteger } from '../core/errors/arguments';
import { requireUnfrozen } from '../core/objects/members';
import { gather } from '../core/reading/feed';
import { mapping, type Stage } from '../core/reading/pipe';
import { feedOf } from '../core/reading/source';
import { sorted } from '../enumerable/ordering';
import { filtering } from '../enumerable/streaming';
import type { Methods, Subject } from '../enumerable/subject';
import type { Block } from '../message/block';
import { toBlock } from '../message/vocabulary';
import { outOfRange } from './indexes';
import { requirePosition } from './reading';
import { change, itemsOf, replaceItems, spliceItems, untrackedItemsOf } from './storage';

function inPlace(asker: string, stageFor: (block: Block<unknown>) => Stage): Methods[string] {
  return (subject: Subject, block: unknown): unknown =>
    replaceItems(asker, subject.receiver, () => gather(subject.through(stageFor(toBlock(asker, block)))));
}

/** The methods that change a Collection. Each does all that can fail before it changes anything. */
export const changing: Methods = {
  push({ receiver }: Subject, ...added: unknown[]): object {
    change('push', receiver, (items) => added.forEach((element) => items.push(element)));
    return receiver;
  },

  unshift: ({ receiver }: Subject, ...added: unknown[]) => spliceItems('unshift', receiver, 0, 0, added),

  insert({ receiver }: Subject, wanted: unknown, ...added: unknown[]): object {
    const index = requireInteger('insert', wanted);
    const { length } = untrackedItemsOf(receiver);
    const position = index < 0 ? index + length + 1 : index;
    if (position < 0 || position > length) throw outOfRange('insert', index, length);
    return spliceItems('insert', receiver, position, 0, added);
  },

  pop: ({ receiver }: Subject) => change('pop', receiver, (items) => items.pop()),
  shift: ({ receiver }: Subject) => change('shift', receiver, (items) => items.shift()),

  deleteAt({ receiver }: Subject, wanted: unknown): unknown {
    const index = requireInteger('deleteAt', wanted);
    return change('deleteAt', receiver, (items) =>
      index < -untrackedItemsOf(receiver).length ? undefined : items.splice(index, 1)[0],
    );
  },

  splice(subject: Subject, start: unknown, ...rest: unknown[]): unknown {
    const [wanted = rest.length ? 0 : Infinity, ...added] = rest;
    const items = untrackedItemsOf(subject.receiver);
    const index = Math.trunc(requirePosition('splice', start));
    const from = index < 0 ? Math.max(0, index + items.length) : Math.min(index, items.length);
    const count = Math.max(0, requirePosition('splice', wanted));
    const removed = subject.own(items.slice(from, from + count));
    spliceItems('splice', subject.receiver, from, count, added);
    return removed;
  },

  delete(subject: Subject, value: unknown): boolean {
    requireUnfrozen('delete', subject.receiver);
    const rest = gather(subject.through(filtering('delete', (element) => areEqual(element, value), false)));
    const isShorter = rest.length < itemsOf(subject.receiver).length;
    if (isShorter) replaceItems('delete', subject.receiver, () => rest);
    return isShorter;
  },

  clear: ({ receiver }: Subject) => replaceItems('clear', receiver, () => []),
  replace: ({ receiver }: Subject, source: unknown) =>
    replaceItems('replace', receiver, () => gather(feedOf('replace', source))),

  mapInPlace: inPlace('mapInPlace', mapping),
  selectInPlace: inPlace('selectInPlace', (test) => filtering('selectInPlace', test, true)),
  rejectInPlace: inPlace('rejectInPlace', (test) => filtering('rejectInPlace', test, false)),

  sortInPlace: ({ receiver, feed }: Subject, comparator: unknown) =>
    replaceItems('sortInPlace', receiver, () => sorted('sortInPlace', feed, comparator)),
};
