import { inspect } from 'node:util';
import {
  Collection,
  combinations,
  Enumerable,
  Enumerator,
  every,
  IntSet,
  Lazy,
  permutations,
  product,
  range,
  toEnum,
  walk,
} from 'retinue';
import { Forwarded } from '../support/forwarded';
import { watched } from '../support/kinds';

// A subclass or an `extendEnumerable` call may already use any other name.
const shared = `all any average chain chunk chunkWhile compact constructor count cycle drop dropWhile each eachCons eachSlice
  eachWithIndex eachWithObject every filter filterMap find findIndex first flatMap forEach grep grepV groupBy includes
  indexBy indexOf isEmpty lazy map max maxBy min minBy minmax minmaxBy none one partition reduce reject reverseEach select
  single sliceAfter sliceBefore sliceWhen some sort sortBy sum take takeWhile tally toArray toEnum toMap toSet uniq via zip`;

test.each([
  ['Enumerable', new (class extends Enumerable {})(), ''],
  ['Enumerator', toEnum([]), 'feed hasNext next peek rewind size withIndex withObject'],
  ['Lazy', new Lazy([]), 'withIndex'],
  [
    'Collection',
    new Collection(),
    `$retinueItems at clear concat delete deleteAt difference entries equals findLast findLastIndex flat insert
    intersection join last lastIndexOf length mapInPlace pop push rebuild rejectInPlace remap replace reverse rotate sample
    selectInPlace shift shuffle size slice sortInPlace splice toJSON toReversed toSorted toString union unshift`,
  ],
])('%s has the string-named members of its first release, and no more', (_Class, instance, more) => {
  const names = new Set();
  for (let holder = instance; holder !== Object.prototype; holder = Object.getPrototypeOf(holder))
    for (const name of Object.getOwnPropertyNames(holder)) names.add(name);
  expect([...names].sort()).toEqual(`${shared} ${more}`.trim().split(/\s+/).sort());
});

test.each([
  ['an Enumerator of an array', () => toEnum([1, 2]), 'Enumerator(2)'],
  ['an Enumerator of slices', () => Collection.of(1, 2, 3).eachSlice(2), 'Enumerator(2)'],
  ['an endless Lazy', () => range(0, Infinity).lazy().select(Boolean), 'Lazy(endless)'],
  ['a Lazy of unknown size', () => new Forwarded([1]).lazy().select(Boolean), 'Lazy(size unknown)'],
  ['a subclass of Enumerator', () => new (class Ids extends Enumerator {})(function* () {}), 'Ids(size unknown)'],
  ['a range', () => range(0, 3), 'range(0, 3)'],
])('%s prints as a short summary', (_label, make, text) => expect(inspect(make())).toBe(text));

test.each([
  ['an Enumerator', toEnum],
  ['a lazy chain', (xs) => new Lazy(xs).map(String).zip(xs)],
  ['a block-less map with its index', (xs) => toEnum(xs).map().withIndex()],
  ['a cycle', (xs) => toEnum(xs).cycle()],
  ['toEnum of a method', (xs) => toEnum(toEnum(xs), 'eachSlice', 2)],
  ['a broadcast with options', (xs) => every(xs, { concurrency: 2 })],
  ['the every of an Enumerator', (xs) => toEnum(xs).every],
  ['a via', (xs) => toEnum(xs).via('select')],
  ['a walk', (xs) => walk([xs])],
  ['a walk with paths', (xs) => walk([xs]).withPaths()],
  ['a product', (xs) => product(xs, xs)],
  ['a source of combinations', (xs) => combinations(xs, 2)],
  ['a source of permutations', (xs) => permutations(xs)],
  ['an IntSet', () => new IntSet([1, 2])],
  ["a Collection's iterator", () => Collection.of(1)[Symbol.iterator]()],
])('%s prints briefly, without internals and without reading', (_label, make) => {
  const source = watched(3);
  const subject = make(source);
  const { opened } = source;
  expect(inspect(subject)).not.toMatch(/retinue|Feed|Pipe/);
  expect(source.opened).toBe(opened);
});
