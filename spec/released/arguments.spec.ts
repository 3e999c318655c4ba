import { Collection, delegate, Enumerator, IntSet, range, toEnum } from 'retinue';
import { expectError } from '../support/errors';

const sequences = [
  ['a Collection', (list) => new Collection(list)],
  ['an Enumerator', (list) => toEnum(list)],
  ['a Lazy', (list) => toEnum(list).lazy()],
];

const numberSets = [
  ['a range', range(10, 13)],
  ['an IntSet', new IntSet([10, 11, 12])],
];

describe('a program for cafda92', () => {
  describe.each(sequences)('with %s', (_kind, make) => {
    test('forwards toJSON to toArray, which is handed the key', () => {
      const Post = delegate('tags', { toJSON: 'toArray' })(
        class {
          tags = make(['new', 'sale']);
        },
      );
      expect(JSON.stringify([{ tags: new Post() }, new Post()])).toBe('[{"tags":["new","sale"]},["new","sale"]]');
    });

    test('gives toArray and toSet to then', async () => {
      const sizes = make([38, 40]);
      expect(await Promise.resolve('done').then(sizes.toArray.bind(sizes))).toEqual([38, 40]);
      expect(await Promise.resolve({ status: 200 }).then(sizes.toSet.bind(sizes))).toEqual(new Set([38, 40]));
    });

    test.each([
      ['sum', [10, 8]],
      ['average', [5, 4]],
      ['tally', [new Map([3, 7].map((won) => [won, 1])), new Map([[4, 2]])]],
    ])('maps %s over property names', (method, answers) => {
      const seasons = make([3, 7].map((won) => ({ won, lost: 4 })));
      const summarise = seasons[method].bind(seasons);
      expect(['won', 'lost'].map(summarise)).toEqual(answers);
      expect(Collection.of('won', 'lost').map(summarise).toArray()).toEqual(answers);
    });

    test.each([
      ['eachWithIndex', 'abAB'],
      ['reverseEach', 'baBA'],
    ])('hands each of several blocks to %s', (method, expected) => {
      const letters = make(['a', 'b']);
      let text = '';
      [(letter) => (text += letter), (letter) => (text += letter.toUpperCase())].forEach(letters[method], letters);
      expect(text).toBe(expected);
    });
  });

  test.each(sequences.slice(1))('maps the withIndex of %s over offsets', (_kind, make) => {
    const steps = make(['mix']);
    const numbered = [1, 100].map(steps.withIndex, steps);
    expect(numbered.map((pairs) => pairs.first())).toEqual([
      ['mix', 1],
      ['mix', 100],
    ]);
  });

  test.each(numberSets)('filters by the includes of %s', (_kind, floors) => {
    expect([0, 12, 11, 99, 10].filter(floors.includes, floors)).toEqual([12, 11, 10]);
  });

  test.each([
    ['union', ['1,2,3', '1,2']],
    ['intersection', ['2', '1']],
    ['difference', ['1', '2']],
  ])("maps an IntSet's %s over other sets", (method, expected) => {
    const booked = new IntSet([1, 2]);
    const results = [[2, 3], new IntSet([1])].map(booked[method], booked);
    expect(results.map((result) => [...result].join())).toEqual(expected);
  });

  test.each([
    ['min', 4],
    ['max', 9],
  ])("maps an IntSet's %s over an absent count", (method, expected) => {
    const seats = new IntSet([4, 9]);
    expect([undefined].map(seats[method], seats)).toEqual([expected]);
  });

  test('deletes each function of a Set, whose forEach passes it twice', () => {
    const listeners = Collection.of(Math.min, Math.max);
    new Set([Math.min]).forEach(listeners.delete, listeners);
    expect(listeners.toArray()).toEqual([Math.max]);
  });

  test('deletes undefined by passing nothing', () => {
    const answers = Collection.of('yes', undefined);
    expect(answers.delete()).toBe(true);
    expect(answers.toArray()).toEqual(['yes']);
  });

  test('filters values of any kind by covers', () => {
    const percent = range(0, 101);
    expect([50, '50', range(1, 2), 200].filter(percent.covers, percent)).toEqual([50]);
  });

  test('gives an Enumerator a size, which is ignored', () => {
    expect(new Enumerator(() => ['only'].values(), 1).toArray()).toEqual(['only']);
  });
});

describe('a program for 1fe631c', () => {
  test.each([...numberSets, ['a Collection', Collection.of(10, 11, 12)]])(
    'searches %s from an index',
    (_kind, floors) => {
      expect(floors.includes(10, 1)).toBe(false);
      expect(floors.includes(11, 1)).toBe(true);
      expect(floors.indexOf(10, 1)).toBe(-1);
    },
  );

  test.each([
    ['a function', (words) => words.toSet((word) => word.length)],
    ['a name', (words) => words.toSet('length')],
    ['a message', (words) => words.via('toSet').size()],
  ])('gives toSet %s', (_kind, lengthsOf) => {
    expect(lengthsOf(Collection.of('to', 'be', 'free'))).toEqual(new Set([2, 4]));
  });

  test.each([
    ['union', [[4], [5], [6]], [1, 2, 3, 4, 5, 6]],
    [
      'intersection',
      [
        [1, 2],
        [2, 3],
      ],
      [2],
    ],
    ['difference', [[1], range(3, 9)], [2]],
  ])("gives an IntSet's %s several sources at once", (method, sources, expected) => {
    expect([...new IntSet([1, 2, 3])[method](...sources)]).toEqual(expected);
  });

  test("orders an IntSet's min by a comparator that follows an absent count", () => {
    expect(new IntSet([4, 9]).min(undefined, (a, b) => b - a)).toBe(9);
  });

  test('gives withIndex the offset before the block', () => {
    const numbered = toEnum(['mix'])
      .map()
      .withIndex(1, (step, n) => `${n} ${step}`);
    expect(numbered).toEqual(['1 mix']);
  });

  test("is told that Ruby's starting value for sum is not supported", () => {
    expectError(() => Collection.of(1).sum(10), 'INVALID_ARGUMENT');
  });

  test("is told that Ruby's block for delete is not supported", () => {
    expectError(() => Collection.of(1).delete(2, () => 'absent'), 'INVALID_ARGUMENT');
  });
});
