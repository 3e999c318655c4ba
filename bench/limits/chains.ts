// Chains that a loop makes longer, and calls that need only a few elements of a long list.
import { type Enumerator, type Sequence, toEnum } from 'retinue';
import { constant, growth, type Limit } from './limit';
import { type Item, items, List, OverArray, OverSet } from './subjects';

/** `extend` makes the chain one element longer, and `peek` is a read of it after each step. */
function builtInLoop(
  name: string,
  size: number,
  extend: (chain: Enumerator<number>, n: number) => Enumerator<number>,
  peek?: (chain: Enumerator<number>) => unknown,
): Limit {
  return growth(name, size, (length) => () => {
    let all = toEnum<number>([]);
    for (let n = 0; n < length; n++) {
      all = extend(all, n);
      peek?.(all);
    }
    return [...all];
  });
}

const append = (all: Enumerator<number>, n: number): Enumerator<number> => all.chain([n]);

export const chains: Limit[] = [
  builtInLoop('`all = all.chain([n])`', 10_000, append),
  builtInLoop('`all = toEnum([n]).chain(all)`', 10_000, (all, n) => toEnum([n]).chain(all)),
  builtInLoop('`all = all.lazy().chain([n])`', 1000, (all, n) => all.lazy().chain([n])),
  builtInLoop('`all = all.chain([n])`, then `first` and `isEmpty`', 1000, append, (all) => [
    all.first(),
    all.isEmpty(),
  ]),
  builtInLoop('`all = all.chain([n])`, then `next`', 1000, append, (all) => all.next()),
];

const RECEIVERS: Record<string, (size: number) => Sequence<Item>> = {
  'a Collection': (size) => new List(items(size)),
  'an Enumerable over an array': (size) => new OverArray(items(size)),
  'an Enumerable over a Set': (size) => new OverSet(new Set(items(size))),
};

const SHORT_READS: Record<string, (list: Sequence<Item>) => unknown> = {
  '`first`, `isEmpty` and `count()`': (list) => [list.first(), list.first(3), list.isEmpty(), list.count()],
  'a search that ends early': (list) => [
    list.find('id'),
    list.any('id'),
    list.takeWhile(({ id }) => id < 2),
    list.includes(list.first() as Item),
  ],
  'the start of a lazy chain, `eachSlice` or `eachCons`': (list) => [
    list.lazy().map('id').first(2),
    toEnum(list.eachSlice(2)).first(),
    toEnum(list.eachCons(2)).first(),
  ],
  'the start of `chain` or `cycle`': (list) => [list.chain(list).first(), list.cycle().first()],
};

const list = (size: number): List => new List(items(size));

export const reads: Limit[] = [
  ...Object.entries(RECEIVERS).flatMap(([receiver, make]) =>
    Object.entries(SHORT_READS).map(([calls, read]) => constant(`${calls}, on ${receiver}`, make, read)),
  ),
  // A source that has only `each` cannot be paused, so the other receivers are read whole for these.
  constant('the start of an iterator or a cursor, and a short `zip`', list, (all) => [
    all[Symbol.iterator]().next(),
    all.toEnum().next(),
    toEnum([1]).zip(all),
  ]),
  constant('`push`, and `lastIndexOf` it', list, (all, id) => all.push({ id }).lastIndexOf(all.last() as Item)),
  constant('`last(3)`, `slice`, `sample(3)` and `findLast`', list, (all, n) => [
    all.last(3),
    all.slice(n, n + 3),
    all.sample(3),
    all.findLast('id'),
  ]),
  constant('`equals` of a shorter list', list, (all) => all.equals(all.first(2))),
  constant(
    '`next` and `peek` of one cursor',
    (size) => list(size).toEnum(),
    (cursor) => [cursor.peek(), cursor.next()],
  ),
  growth('`push` and `pop` inside `each`', 10_000, (size) => {
    const all = list(size);
    return () => all.each((item) => all.push(item).pop());
  }),
];
