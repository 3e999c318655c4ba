import { areEqual } from '../core/comparing/equality';
import { refuseExtra } from '../core/errors/arguments';
import { describe } from '../core/errors/describe';
import { rangeError } from '../core/errors/errors';
import { type Feed, gather, SOME } from '../core/reading/feed';
import type { Block } from '../message/block';
import { itself, toTest } from './blocks';
import { firstOf } from './streaming';
import type { Methods, Subject } from './subject';

interface Matches {
  count: number;
  /** The last match read, and its index. */
  element: unknown;
  index: number;
}

/** Reads until `most` elements have passed the test, and no further. */
function search(feed: Feed, test: Block<unknown, boolean>, most: number = 1): Matches {
  const matches: Matches = { count: 0, element: undefined, index: -1 };
  feed.run((element, index) => {
    if (!test(element, index)) return false;
    matches.element = element;
    matches.index = index;
    return ++matches.count === most;
  }, SOME);
  return matches;
}

function anything(): boolean {
  return true;
}

/** Counts, up to `most`, the elements that pass a test which defaults to being truthy. */
function countPassing(subject: Subject, asker: string, block: unknown = itself, most: number = 1): number {
  return search(subject.feed, toTest(asker, block), most).count;
}

function indexOf(subject: Subject, asker: string, value: unknown, extra: unknown): number {
  refuseExtra(asker, extra);
  return search(subject.feed, (element) => areEqual(element, value)).index;
}

export function allPass(subject: Subject, asker: string, block: unknown): boolean {
  const test = toTest(asker, block);
  return search(subject.feed, (element, index) => !test(element, index)).count === 0;
}

/** The methods that stop as soon as they know their answer. */
export const searching: Methods = {
  first: (subject: Subject, count: unknown) =>
    count === undefined
      ? search(subject.feed, anything).element
      : subject.own(gather(firstOf(subject, 'first', count))),

  find: (subject: Subject, block: unknown) => search(subject.feed, toTest('find', block)).element,
  findIndex: (subject: Subject, block: unknown) => search(subject.feed, toTest('findIndex', block)).index,
  indexOf: (subject: Subject, value: unknown, extra: unknown) => indexOf(subject, 'indexOf', value, extra),
  includes: (subject: Subject, value: unknown, extra: unknown) => indexOf(subject, 'includes', value, extra) >= 0,
  isEmpty: (subject: Subject) => search(subject.feed, anything).count === 0,

  all: (subject: Subject, block: unknown = itself) => allPass(subject, 'all', block),
  any: (subject: Subject, block: unknown) => countPassing(subject, 'any', block) > 0,
  some: (subject: Subject, block: unknown) => countPassing(subject, 'some', block) > 0,
  none: (subject: Subject, block: unknown) => countPassing(subject, 'none', block) === 0,
  one: (subject: Subject, block: unknown) => countPassing(subject, 'one', block, 2) === 1,

  single(subject: Subject, block: unknown): unknown {
    const { count, element, index } = search(subject.feed, block === undefined ? anything : toTest('single', block), 2);
    if (count === 1) return element;
    const asked = `single needs exactly one ${block === undefined ? 'element' : 'match'} in ${describe(subject.receiver)}`;
    throw count
      ? rangeError('MANY_ELEMENTS', `${asked}, but found a second at index ${index}; find and first take the earliest`)
      : rangeError('NO_ELEMENT', `${asked}, but found none; find and first give undefined instead`);
  },
};
