// Chains that a loop makes longer, and calls that need only a few elements of a long list.
import { type Elementwise, elementwise, type Enumerator, type Sequence, toEnum } from 'retinue';
import { constant, growth, type Limit } from './limit';
import { type Item, items, List, numbers, OverArray, OverSet } from './subjects';

function builtInLoop<T extends Iterable<number>>(
  name: string,
  size: number,
  start: () => T,
  extend: (chain: T, n: number) => T,
): Limit {
  return growth(name, size, (length) => () => [...numbers(length).reduce(extend, start())]);
}

const none = (): Enumerator<number> => toEnum<number>([]);

/** Each step of these is a call deeper while an element passes, so the stack bounds their length. */
const NESTED = 100;

export const chains: Limit[] = [
  builtInLoop('`all = all.chain([n])`', 10_000, none, (all, n) => all.chain([n])),
  builtInLoop('`all = toEnum([n]).chain(all)`', 10_000, none, (all, n) => toEnum([n]).chain(all)),
  builtInLoop(
    '`all = all.chain([n]).lazy()`',
    1000,
    () => none().lazy(),
    (all, n) => all.chain([n]).lazy(),
  ),
  builtInLoop(
    '`all = all.map(fn)` on a Lazy',
    NESTED,
    () => toEnum([1, 2, 3]).lazy(),
    (all, n) => all.map((element) => element + n),
  ),
  builtInLoop<Elementwise<number>>(
    '`all = all.add(n)` on `elementwise`',
    NESTED,
    () => elementwise([1, 2, 3]),
    (all, n) => all.add(n),
  ),
];

const RECEIVERS: Record<string, (size: number) => Sequence<Item>> = {
  'a Collection': (size) => new List(items(size)),
  'an Enumerable over an array': (size) => new OverArray(items(size)),
  'an Enumerable over a Set': (size) => new OverSet(new Set(items(size))),
  'an Enumerator': (size) => toEnum(items(size)),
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
  constant('`push`, `first` and `any`', list, (all, id) => [all.push({ id }).first(), all.any('id')]),
  constant('`push`, and `indexOf` the first object', list, (all, id) => all.push({ id }).indexOf(all.first() as Item)),
  constant('`push`, and `lastIndexOf` it', list, (all, id) => all.push({ id }).lastIndexOf(all.last() as Item)),
  constant('`last(3)`, `slice`, `sample(3)` and `findLast`', list, (all, n) => [
    all.last(3),
    all.slice(n, n + 3),
    all.sample(3),
    all.findLast('id'),
  ]),
  constant('`equals` of a shorter list', list, (all) => all.equals(all.first(2))),
  constant('`splice` at the end', list, (all, id, size) => all.splice(size - 1, 1, { id })),
  constant(
    '`next` and `peek` of one cursor',
    (size) => list(size).toEnum(),
    (cursor) => [cursor.peek(), cursor.next()],
  ),
  growth('`push` and `pop` inside `each`', 10_000, (size) => {
    const all = list(size);
    return () => all.each((item) => all.push(item).pop());
  }),
  growth('`min(n)` and `maxBy(block, n)` of a tenth', 10_000, (size) => {
    const all = list(size);
    return () => [
      all
        .map('id')
        .reverse()
        .min(size / 10),
      all.maxBy('id', size / 10),
    ];
  }),
  growth('`eachCons`, `chunkWhile` and `flatMap`', 10_000, (size) => {
    const all = list(size);
    return () => [all.eachCons(3).count(), all.chunkWhile(() => true).count(), all.flatMap((item) => [item, item])];
  }),
];
