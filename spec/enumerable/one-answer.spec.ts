// Calls that can take more than one route through the library, and must not tell which they took.
import { Collection, every, range, toEnum } from 'retinue';
import { reactive } from 'vue';
import { arrayKinds } from '../support/forwarded';
import { plain } from '../support/kinds';

describe.each(arrayKinds)('%s', (_name, make) => {
  const promise = Promise.resolve();

  test.each([2, 40])('a promise among %d elements stands for itself, however often it is asked', (length) => {
    const list = [...range(1, length), promise];
    for (let round = 0; round < 4; round++) {
      const xs = make(list);
      expect(plain(xs.uniq())).toEqual(list);
      expect([...xs.toSet()]).toEqual(list);
      expect([...xs.tally().keys()]).toEqual(list);
      expect(
        make([[promise, 1]])
          .toMap()
          .get(promise),
      ).toBe(1);
    }
  });

  test('its iterator is one of the built-in family, which has the iterator helpers', () => {
    const family = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    expect(Object.prototype.isPrototypeOf.call(family, make([1])[Symbol.iterator]())).toBe(true);
  });
});

describe('a Collection whose each is overridden', () => {
  class Pairs extends Collection {
    each(block) {
      return super.each((n) => block([n, n]));
    }
  }
  const pairs = Pairs.of(1, 2);

  test.each([
    ['concat', () => pairs.take(0).concat(pairs)],
    ['union', () => pairs.union(pairs)],
    ['intersection', () => pairs.intersection(pairs)],
    ['replace', () => Pairs.of(9).replace(pairs)],
    ['zip', () => pairs.zip(pairs).map(([, partner]) => partner)],
    ['chain', () => pairs.take(0).chain(pairs)],
    ['the constructor', () => new Pairs(pairs)],
    ['flat', () => Collection.of(pairs).flat()],
    [
      'a lazy flatMap',
      () =>
        Collection.of(0)
          .lazy()
          .flatMap(() => pairs),
    ],
    ['toEnum', () => toEnum(pairs)],
    ['a broadcast', () => every(pairs).abs()],
  ])('gives its stored elements to %s', (_label, read) => expect([...read()]).toEqual([1, 2]));
});

test.each([3, Infinity])('toEnum of withIndex gives pairs, up to %d', (end) => {
  for (const source of [range(0, end).toEnum(), range(0, end).lazy()])
    expect(toEnum(source, 'withIndex', 10).first(2)).toEqual([
      [0, 10],
      [1, 11],
    ]);
});

test('a pass over a reactive Collection hands out reactive elements, also after a change', () => {
  const [list, seen] = [reactive(Collection.of({ n: 1 }, { n: 2 })), []];
  const elements = [...list];
  list.forEach((element) => seen.push(element, list.clear().length));
  expect(seen.map((value) => elements.indexOf(value))).toEqual([0, -1, 1, -1]);
});
