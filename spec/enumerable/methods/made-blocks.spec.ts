import fc from 'fast-check';
import { Collection, every } from 'retinue';
import { thrownBy } from '../../support/errors';
import { arrayKinds } from '../../support/forwarded';
import { plain } from '../../support/kinds';
import { check } from '../../support/properties';

class Field {
  constructor(public score) {}
  scaled(by) {
    return this.score * by;
  }
}

class Getter {
  #score;
  constructor(score) {
    this.#score = score;
  }
  get score() {
    return this.#score;
  }
  scaled(by) {
    return this.#score + by - 2;
  }
}

const makers = [
  (score) => new Field(score),
  (score) => new Getter(score),
  (score) => ({ score, scaled: (by) => score % by }),
  (score) => Object.assign(Object.create(null), { score, scaled: () => score }),
  (score) => Object.assign(new Field(score), { scaled: () => -score }),
];

/** Long enough for a loop to be generated for the first element's class, which the others may not share. */
const lists = fc
  .tuple(fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 40, maxLength: 50 }), fc.boolean())
  .map(([pairs, isMixed]) => pairs.map(([maker, score]) => makers[isMixed ? maker : pairs[0][0]](score)));

const shared = `map flatMap filterMap select filter reject uniq find findIndex all any some none one every count sum average
  groupBy indexBy tally toSet partition sortBy minBy maxBy minmaxBy takeWhile dropWhile chunk sliceAfter sliceBefore`;
const stored = 'findLast findLastIndex remap';
const own = { ImmutableCollection: stored, Collection: `${stored} mapInPlace selectInPlace rejectInPlace` };

describe.each(arrayKinds)('%s', (kind, make) => {
  test.each(`${shared} ${own[kind] ?? ''}`.trim().split(/\s+/))(
    '%s answers by name and through via as with a block, at each use',
    (name) => {
      check(
        fc.property(lists, (list) => {
          const answer = (call) =>
            JSON.stringify(plain(call(make(list))), (_, value) => (value?.scaled ? `#${list.indexOf(value)}` : value));
          const [read, sent] = [(one) => one.score, (one) => one.scaled(2)].map((block) =>
            answer((xs) => xs[name](block)),
          );
          for (let use = 0; use < 3; use++) {
            expect(answer((xs) => xs[name]('score'))).toBe(read);
            expect(answer((xs) => xs.via(name).score())).toBe(read);
            expect(answer((xs) => xs.via(name).scaled(2))).toBe(sent);
          }
        }),
        12,
      );
    },
  );

  test('a broadcast answers as map does, at each use', () => {
    check(
      fc.property(lists, fc.nat(5), (list, by) => {
        const expected = list.map((one) => one.scaled(by));
        for (let use = 0; use < 3; use++) {
          expect(plain(make(list).every.scaled(by))).toEqual(expected);
          expect(every(make(list)).scaled(by)).toEqual(expected);
          expect(plain(make(list).every.score())).toEqual(list.map((one) => one.score));
        }
      }),
      25,
    );
  });

  test.each([
    ['mapping to length', (xs) => xs.map('length'), ['ab', [1], Collection.of()], [2, 1, 0]],
    ['mapping to size', (xs) => xs.map('size'), [new Set([1]), 'ab', []], [1, 2, 0]],
    ['a broadcast of abs', (xs) => xs.every.abs(), [-1, { abs: () => 'own' }, -2.5], [1, 'own', 2.5]],
  ])('%s works on mixed built-in elements, at each use', (_label, call, elements, answers) => {
    for (let use = 0; use < 9; use++) {
      const repeat = (values) => Array.from({ length: 40 }, (_, index) => values[(index + use) % 3]);
      expect(plain(call(make(repeat(elements))))).toEqual(repeat(answers));
    }
  });

  test.each([
    ['map by name', (xs) => xs.map('rank')],
    ['a broadcast', (xs) => xs.every.rank()],
    ['select through via', (xs) => xs.via('select').rank()],
    ['each through via', (xs) => xs.via('each').rank()],
  ])('%s fails alike at each use', (_label, call) => {
    class Ranked {
      rank = 1;
    }
    const list = [...Array.from({ length: 40 }, () => new Ranked()), null];
    const errors = [1, 2, 3].map(() => thrownBy(() => plain(call(make(list)))));
    const [first, ...later] = errors.map(({ code, message }) => `${code} ${message}`);
    for (const text of later) expect(text).toBe(first);
  });

  test('a method that is replaced after its loop was made is called', () => {
    const list = Array.from({ length: 40 }, () => new Field(1));
    const sum = () => make(list).via('sum').scaled(1);
    const firstAnswer = () => make(list).every.scaled(1)[Symbol.iterator]().next().value;
    for (let use = 0; use < 3; use++) {
      expect(sum()).toBe(40);
      expect(firstAnswer()).toBe(1);
    }
    const spy = jest.spyOn(Field.prototype, 'scaled').mockReturnValue(2);
    try {
      expect(sum()).toBe(80);
      expect(firstAnswer()).toBe(2);
    } finally {
      spy.mockRestore();
    }
  });
});

test.each(arrayKinds)('%s takes a promise among the elements for its own key', (_kind, make) => {
  const promise = Promise.resolve();
  expect(plain(make([promise, promise]).uniq())).toEqual([promise]);
});
