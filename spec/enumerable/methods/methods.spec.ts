import { Collection, IntSet, range, toEnum, upto } from 'retinue';
import { expectError } from '../../support/errors';
import { kinds, plain } from '../../support/kinds';

// What Ruby can vouch for is in ruby/replay.spec.ts. This is the rest.
describe.each(kinds)('%s', (_, make) => {
  const run = (source, method, ...args) => plain(make(source)[method](...args));
  const FALSY = [0, '', false, null, undefined, NaN];

  test('falsy elements are elements', () => {
    expect([run(FALSY, 'toArray'), run(FALSY, 'uniq'), run(FALSY, 'count')]).toEqual([FALSY, FALSY, 6]);
    expect([run(FALSY, 'compact'), run(FALSY, 'filterMap', (x) => x)]).toEqual([
      [0, '', false, NaN],
      [0, '', NaN],
    ]);
    expect([run([undefined], 'isEmpty'), run([undefined], 'single'), run(FALSY, 'indexOf', NaN)]).toEqual([
      false,
      undefined,
      5,
    ]);
    expect([run(FALSY, 'none'), run(FALSY, 'any'), run([1, 0], 'one'), run([1, 0], 'all')]).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(run([1], 'reduce', (memo, n) => [memo, n], undefined)).toEqual([undefined, 1]);
    expect([...make(FALSY)]).toEqual(FALSY);
  });

  test('keys may be nil, or __proto__', () => {
    const keys = [undefined, undefined, null, '__proto__'];
    expect(run(keys, 'chunk', (x) => x)).toEqual([
      [undefined, [undefined, undefined]],
      [null, [null]],
      ['__proto__', ['__proto__']],
    ]);
    expect(run(keys, 'tally')).toEqual([
      [undefined, 2],
      [null, 1],
      ['__proto__', 1],
    ]);
    expect(run(['a', 'b'], 'indexBy', () => '__proto__')).toEqual([['__proto__', 'b']]);
  });

  test('blocks get the index, except that of each', () => {
    for (const method of [
      'map',
      'flatMap',
      'select',
      'dropWhile',
      'sortBy',
      'groupBy',
      'all',
      'sum',
      'forEach',
      'eachWithIndex',
      'minBy',
    ]) {
      const block = jest.fn(() => 1);
      run(['a', 'b'], method, block);
      expect([method, block.mock.calls]).toEqual([
        method,
        [
          ['a', 0],
          ['b', 1],
        ],
      ]);
    }
    const block = jest.fn(() => true);
    make(['a', 'b']).each(block);
    make(['a', 'b']).reverseEach(block);
    expect(block.mock.calls).toEqual([['a'], ['b'], ['b', 1], ['a', 0]]);
  });

  test('visitors return the receiver or the memo', () => {
    const xs = make([1, 2]);
    for (const method of ['forEach', 'eachWithIndex', 'reverseEach']) expect(xs[method](() => true)).toBe(xs);
    expect(xs.eachWithObject([], (n, memo) => memo.unshift(n))).toEqual([2, 1]);
    const block = jest.fn();
    expect(xs.eachSlice(1, block)).toBe(xs);
    expect(block).toHaveBeenCalledTimes(2);
  });

  test('single', () => {
    expect(run([1, 2], 'single', (n) => n > 1)).toBe(2);
    expectError(() => run([], 'single'), 'NO_ELEMENT');
    expectError(() => run([1, 2], 'single'), 'MANY_ELEMENTS');
  });

  test('flatMap opens arrays and Sequences, one level', () => {
    const set = new Set([5]);
    const opened = make([[1, [2]], Collection.of(3), upto(4, 4).lazy(), 'ab', set]).flatMap((x) => x);
    expect([...opened]).toEqual([1, [2], 3, 4, 'ab', set]);
  });

  test('sortBy takes several keys, directions and comparators', () => {
    const rows = [{ team: 'ö', score: 1 }, { team: 'z', score: 1 }, { team: 'z', score: 2 }, { score: 9 }];
    const order = (...args) => run(rows, 'sortBy', ...args).map((row) => rows.indexOf(row));
    expect(order(['team', 'score'], ['asc', 'desc'])).toEqual([2, 1, 0, 3]);
    expect(order(['team', 'score'], 'desc')).toEqual([0, 2, 1, 3]);
    expect(order('team', new Intl.Collator('de').compare)).toEqual([0, 1, 2, 3]);
  });

  test('grep', () => {
    const mixed = ['a1', 'a2', 1, 2.5, 7, new Date(0), [1], null];
    const grep = (pattern) => run(mixed, 'grep', pattern);
    expect([grep(/a|1/g), grep(String), grep(Number), grep(Date)]).toEqual([
      ['a1', 'a2'],
      ['a1', 'a2'],
      [1, 2.5, 7],
      [new Date(0)],
    ]);
    expect([grep(range(1, 7)), grep(new IntSet([7])), grep(new Set([null, new Date(0)])), grep([1])]).toEqual([
      [1, 2.5],
      [7],
      [new Date(0), null],
      [[1]],
    ]);
  });

  test('sum and average', () => {
    expect([run(Array(10).fill(0.1), 'sum'), run([1e100, 1, -1e100], 'sum'), run([Infinity, 1], 'sum')]).toEqual([
      1,
      1,
      Infinity,
    ]);
    expect([run([1n, 2n], 'sum'), run([1n, 2n], 'average'), run([], 'average'), run([NaN], 'sum')]).toEqual([
      3n,
      1.5,
      undefined,
      NaN,
    ]);
    for (const bad of [['1'], [1, null], [1, 1n], [1n, 1]]) expectError(() => run(bad, 'sum'), 'INVALID_ARGUMENT');
  });

  test('a block-less call is finished later', () => {
    const xs = make(['a', 'b']);
    expect(plain(xs.map().withIndex((x, i) => x + i, 1))).toEqual(['a1', 'b2']);
    expect(plain(xs.reject().withIndex((_, i) => i === 0))).toEqual(['b']);
    expect(
      plain(
        xs
          .map()
          .withIndex()
          .each(([x, i]) => x + i),
      ),
    ).toEqual(['a0', 'b1']);
    expect(xs.select().each((x) => x > 'a').constructor).toBe(xs.select(Boolean).constructor);
    expect([plain(xs.map().withIndex()), xs.map().withObject([], (x, memo) => memo.push(x))]).toEqual([
      [
        ['a', 0],
        ['b', 1],
      ],
      ['a', 'b'],
    ]);
  });

  test.each([
    ['take', -1],
    ['take', 1.5],
    ['drop', '1'],
    ['first', NaN],
    ['min', -1],
    ['maxBy', 'x', 0.5],
    ['eachSlice', 0],
    ['eachCons'],
    ['cycle', -1],
    ['map', undefined],
    ['select', undefined],
    ['flatMap'],
    ['find'],
    ['sortBy'],
    ['sortBy', 'x', 'down'],
    ['sortBy', []],
    ['groupBy', 5],
    ['forEach', 'name'],
    ['reduce'],
    ['chunkWhile', 'name'],
    ['zip', 5],
    ['chain', null],
    ['sort', 'x'],
    ['grep', (x) => x],
    ['includes', 1, 'two'],
  ])('%s(%p) is refused at once', (method, ...args) =>
    expectError(() => make([])[method](...args), 'INVALID_ARGUMENT', new RegExp(method)),
  );

  test('a promise is refused as a test, a key or an order', () => {
    const methods = `select reject filterMap takeWhile dropWhile find findIndex all any none one single count partition uniq sort sortBy min
      maxBy minmax groupBy indexBy tally toMap chunk chunkWhile sliceWhen sliceAfter sliceBefore sum every`;
    for (const method of methods.split(/\s+/))
      expectError(() => run([1, 2], method, async () => 1), 'INVALID_ARGUMENT');
    for (const method of ['all', 'any', 'none', 'one'])
      expectError(() => run([Promise.resolve()], method), 'INVALID_ARGUMENT');
    expect(run([1], 'map', async () => 1)[0]).toBeInstanceOf(Promise);
  });

  test('a million elements', () => {
    const million = range(0, 1e6).toArray();
    const xs = make(million);
    expect([xs.max(), xs.sum(), xs.sortBy((n) => -n).at(0)]).toEqual([999_999, 499_999_500_000, 999_999]);
    expect([toEnum(make([0]).flatMap(() => million)).count(), xs.chain(million).count()]).toEqual([1e6, 2e6]);
  });
});
