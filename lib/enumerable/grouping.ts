import { Keys } from '../core/comparing/equality';
import { settled } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { KEEP } from '../core/reading/feed';
import type { Block } from '../message/block';
import { itself, optionalBlock, optionalKey, toKey, toTest } from './blocks';
import type { Methods, Subject } from './subject';

/** Reads all the elements, giving each with the first key seen that equals its own. */
function eachKeyed(subject: Subject, keyOf: Block<unknown>, visit: (key: unknown, element: unknown) => unknown): void {
  const keys = new Keys();
  subject.feed.run((element, index) => void visit(keys.representative(keyOf(element, index)), element), KEEP);
}

/** The methods that sort elements into groups, or under keys. */
export const grouping: Methods = {
  groupBy(subject: Subject, block: unknown): Map<unknown, unknown> {
    const groups = new Map<unknown, unknown[]>();
    eachKeyed(
      subject,
      toKey('groupBy', block),
      (key, element) => groups.get(key)?.push(element) ?? groups.set(key, [element]),
    );
    for (const [key, group] of groups) groups.set(key, subject.own(group) as unknown[]);
    return groups;
  },

  indexBy(subject: Subject, block: unknown): Map<unknown, unknown> {
    const index = new Map<unknown, unknown>();
    eachKeyed(subject, toKey('indexBy', block), (key, element) => index.set(key, element));
    return index;
  },

  tally(subject: Subject, block: unknown): Map<unknown, number> {
    const counts = new Map<unknown, number>();
    eachKeyed(subject, optionalKey('tally', block), (key) => counts.set(key, (counts.get(key) ?? 0) + 1));
    return counts;
  },

  toSet(subject: Subject): Set<unknown> {
    const set = new Set<unknown>();
    eachKeyed(subject, itself, (key) => set.add(key));
    return set;
  },

  toMap(subject: Subject, block: unknown): Map<unknown, unknown> {
    const pairOf = optionalBlock('toMap', block);
    const map = new Map<unknown, unknown>();
    let value: unknown;
    const keyOf: Block<unknown> = (element, index) => {
      const pair = pairOf(element, index);
      if (!Array.isArray(pair) || pair.length !== 2)
        throw invalid('toMap', '[key, value] pairs', pair, `see index ${index}`);
      value = pair[1];
      return block === undefined ? pair[0] : settled('toMap', pair[0]);
    };
    eachKeyed(subject, keyOf, (key) => map.set(key, value));
    return map;
  },

  partition(subject: Subject, block: unknown): unknown[] {
    const test = toTest('partition', block);
    const passed: unknown[] = [];
    const failed: unknown[] = [];
    subject.feed.run((element, index) => void (test(element, index) ? passed : failed).push(element), KEEP);
    return [subject.own(passed), subject.own(failed)];
  },
};
