import { requireFunction } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { isNumeric } from '../core/objects/values';
import { ALL, type Feed, gather } from '../core/reading/feed';
import { optionalBlock, toTest } from './blocks';
import type { Methods, Subject } from './subject';

/** Kahan–Babuška summation, as in Ruby: what each addition rounds away is kept aside and added at the end. */
function total(feed: Feed, asker: string, block: unknown): [sum: number | bigint, count: number] {
  const valueOf = optionalBlock(asker, block);
  let sum = 0;
  let roundedAway = 0;
  let bigSum: bigint | undefined;
  let count = 0;
  feed.run((element, index) => {
    const value = valueOf(element, index);
    if (typeof value === 'number' && bigSum === undefined) {
      const next = sum + value;
      if (Number.isFinite(next))
        roundedAway += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
      sum = next;
    } else if (typeof value === 'bigint' && (bigSum !== undefined || count === 0)) {
      bigSum = (bigSum ?? 0n) + value;
    } else {
      throw invalid(
        asker,
        isNumeric(value) ? 'only numbers or only bigints' : 'numbers or bigints',
        value,
        `see index ${index}`,
      );
    }
    count++;
  }, ALL);
  return [bigSum ?? sum + roundedAway, count];
}

function visiting(asker: string): Methods[string] {
  return (subject: Subject, block: unknown): unknown => {
    const visit = requireFunction(asker, block);
    subject.feed.run((element, index) => void visit(element, index), ALL);
    return subject.receiver;
  };
}

/** The methods that read every element, for one value or for the block's effects. */
export const folding: Methods = {
  toArray: (subject: Subject) => gather(subject.feed),

  count({ feed }: Subject, block: unknown): number {
    const size = block === undefined && !feed.input ? feed.size() : undefined;
    if (size !== undefined && size < Infinity) return size;
    const test = block === undefined ? undefined : toTest('count', block);
    let count = 0;
    feed.run((element, index) => {
      if (!test || test(element, index)) count++;
    }, ALL);
    return count;
  },

  sum: (subject: Subject, block: unknown) => total(subject.feed, 'sum', block)[0],

  average(subject: Subject, block: unknown): number | undefined {
    const [sum, count] = total(subject.feed, 'average', block);
    return count ? Number(sum) / count : undefined;
  },

  reduce(subject: Subject, block: unknown, ...initial: unknown[]): unknown {
    const combine = requireFunction('reduce', block);
    let [memo] = initial;
    subject.feed.run((element, index) => {
      memo = index || initial.length ? combine(memo, element, index) : element;
    }, ALL);
    return memo;
  },

  eachWithObject(subject: Subject, memo: unknown, block: unknown): unknown {
    const visit = requireFunction('eachWithObject', block);
    subject.feed.run((element) => void visit(element, memo), ALL);
    return memo;
  },

  forEach: visiting('forEach'),
  eachWithIndex: visiting('eachWithIndex'),

  reverseEach(subject: Subject, block: unknown): unknown {
    const visit = requireFunction('reverseEach', block);
    const elements = gather(subject.feed);
    for (let index = elements.length - 1; index >= 0; index--) visit(elements[index], index);
    return subject.receiver;
  },
};
