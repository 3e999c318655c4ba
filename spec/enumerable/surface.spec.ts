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
  [Enumerable, new (class extends Enumerable {})(), ''],
  [Enumerator, toEnum([]), 'feed hasNext next peek rewind size withIndex withObject'],
  [Lazy, new Lazy([]), 'withIndex'],
  [
    Collection,
    new Collection(),
    `$retinueItems at clear concat delete deleteAt difference entries equals findLast findLastIndex flat insert
    intersection join last lastIndexOf length mapInPlace pop push rebuild rejectInPlace remap replace reverse rotate sample
    selectInPlace shift shuffle size slice sortInPlace splice toJSON toReversed toSorted toString union unshift`,
  ],
])('%p has the string-named members of its first release, and no more', (_Class, instance, more) => {
  const names = new Set();
  for (let holder = instance; holder !== Object.prototype; holder = Object.getPrototypeOf(holder))
    for (const name of Object.getOwnPropertyNames(holder)) names.add(name);
  expect([...names].sort()).toEqual(`${shared} ${more}`.trim().split(/\s+/).sort());
});

test.each([
  [() => toEnum([1, 2]), 'Enumerator(2)'],
  [() => Collection.of(1, 2, 3).eachSlice(2), 'Enumerator(2)'],
  [() => range(0, Infinity).lazy().select(Boolean), 'Lazy(endless)'],
  [() => new Forwarded([1]).lazy().select(Boolean), 'Lazy(size unknown)'],
  [() => new (class Ids extends Enumerator {})(function* () {}), 'Ids(size unknown)'],
  [() => range(0, 3), 'range(0, 3)'],
])('%s prints as %s', (make, text) => expect(inspect(make())).toBe(text));

test.each([
  toEnum,
  (xs) => new Lazy(xs).map(String).zip(xs),
  (xs) => toEnum(xs).map().withIndex(),
  (xs) => toEnum(xs).cycle(),
  (xs) => toEnum(toEnum(xs), 'eachSlice', 2),
  (xs) => every(xs, { concurrency: 2 }),
  (xs) => toEnum(xs).every,
  (xs) => toEnum(xs).via('select'),
  (xs) => walk([xs]),
  (xs) => walk([xs]).withPaths(),
  (xs) => product(xs, xs),
  (xs) => combinations(xs, 2),
  (xs) => permutations(xs),
  () => new IntSet([1, 2]),
  () => Collection.of(1)[Symbol.iterator](),
])('%s prints briefly, without internals and without reading', (make) => {
  const source = watched(3);
  const subject = make(source);
  const { opened } = source;
  expect(inspect(subject)).not.toMatch(/retinue|Feed|Pipe/);
  expect(source.opened).toBe(opened);
});
