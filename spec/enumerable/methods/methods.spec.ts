import { Collection, IntSet, range, toEnum, upto } from 'retinue';
import { expectError } from '../../support/errors';
import { kinds, plain } from '../../support/kinds';

// What Ruby can vouch for is in ruby/replay.spec.ts. This is the rest.
describe.each(kinds)('%s', (_, make) => {
  const run = (source, method, ...args) => plain(make(source)[method](...args));
  const FALSY = [0, '', false, null, undefined, NaN];

  describe('with falsy elements,', () => {
    test.each([
      ['toArray keeps them', FALSY, 'toArray', [], FALSY],
      ['uniq tells them apart', FALSY, 'uniq', [], FALSY],
      ['count counts them', FALSY, 'count', [], 6],
      ['compact drops only null and undefined', FALSY, 'compact', [], [0, '', false, NaN]],
      ['filterMap drops only null, undefined and false', FALSY, 'filterMap', [(x) => x], [0, '', NaN]],
      ['isEmpty sees a lone undefined', [undefined], 'isEmpty', [], false],
      ['single gives a lone undefined', [undefined], 'single', [], undefined],
      ['indexOf finds NaN', FALSY, 'indexOf', [NaN], 5],
      ['none is true', FALSY, 'none', [], true],
      ['any is false', FALSY, 'any', [], false],
      ['one counts only the truthy', [1, 0], 'one', [], true],
      ['all is false', [1, 0], 'all', [], false],
    ])('%s', (_label, source, method, args, answer) => expect(run(source, method, ...args)).toEqual(answer));

    test('the iterator gives them', () => expect([...make(FALSY)]).toEqual(FALSY));
  });

  test('reduce takes undefined as its first memo', () => {
    expect(run([1], 'reduce', (memo, n) => [memo, n], undefined)).toEqual([undefined, 1]);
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

  test.each('map flatMap select dropWhile sortBy groupBy all sum forEach eachWithIndex minBy'.split(' '))(
    'the block of %s gets the index',
    (method) => {
      const block = jest.fn(() => 1);
      run(['a', 'b'], method, block);
      expect(block.mock.calls).toEqual([
        ['a', 0],
        ['b', 1],
      ]);
    },
  );

  test('the block of each gets the element alone', () => {
    const block = jest.fn(() => true);
    make(['a', 'b']).each(block);
    expect(block.mock.calls).toEqual([['a'], ['b']]);
  });

  test('the block of reverseEach gets the index, counting down', () => {
    const block = jest.fn(() => true);
    make(['a', 'b']).reverseEach(block);
    expect(block.mock.calls).toEqual([
      ['b', 1],
      ['a', 0],
    ]);
  });

  test.each(['forEach', 'eachWithIndex', 'reverseEach'])('%s returns the receiver', (method) => {
    const xs = make([1, 2]);
    expect(xs[method](() => true)).toBe(xs);
  });

  test('eachWithObject returns the memo', () => {
    expect(make([1, 2]).eachWithObject([], (n, memo) => memo.unshift(n))).toEqual([2, 1]);
  });

  test('eachSlice with a block visits each slice, and returns the receiver', () => {
    const xs = make([1, 2]);
    const block = jest.fn();
    expect(xs.eachSlice(1, block)).toBe(xs);
    expect(block).toHaveBeenCalledTimes(2);
  });

  test('single gives the only match', () => {
    expect(run([1, 2], 'single', (n) => n > 1)).toBe(2);
  });

  test('single refuses no elements, and more than one', () => {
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

  test.each([
    ['strings by a regular expression, even a global one', /a|1/g, ['a1', 'a2']],
    ['strings by String', String, ['a1', 'a2']],
    ['numbers by Number', Number, [1, 2.5, 7]],
    ['instances by their class', Date, [new Date(0)]],
    ['the numbers that a range covers', range(1, 7), [1, 2.5]],
    ['the members of an IntSet', new IntSet([7]), [7]],
    ['what equals a member of a Set', new Set([null, new Date(0)]), [new Date(0), null]],
    ['what equals an array', [1], [[1]]],
  ])('grep finds %s', (_label, pattern, found) => {
    expect(run(['a1', 'a2', 1, 2.5, 7, new Date(0), [1], null], 'grep', pattern)).toEqual(found);
  });

  test.each([
    ['sum', 'ten tenths', 1, Array(10).fill(0.1)],
    ['sum', 'a one between huge numbers that cancel', 1, [1e100, 1, -1e100]],
    ['sum', 'Infinity and a number', Infinity, [Infinity, 1]],
    ['sum', 'two bigints', 3n, [1n, 2n]],
    ['sum', 'NaN', NaN, [NaN]],
    ['average', 'two bigints', 1.5, [1n, 2n]],
    ['average', 'nothing', undefined, []],
  ])('the %s of %s is %p', (method, _label, answer, source) => expect(run(source, method)).toBe(answer));

  test.each([
    ['a string', ['1']],
    ['null', [1, null]],
    ['a bigint after a number', [1, 1n]],
    ['a number after a bigint', [1n, 1]],
  ])('sum refuses %s', (_label, bad) => expectError(() => run(bad, 'sum'), 'INVALID_ARGUMENT'));

  describe('a block-less call', () => {
    const letters = () => make(['a', 'b']);

    test('is finished by withIndex', () => {
      const xs = letters();
      expect(plain(xs.map().withIndex((x, i) => x + i, 1))).toEqual(['a1', 'b2']);
      expect(plain(xs.reject().withIndex((_, i) => i === 0))).toEqual(['b']);
    });

    test('gives pairs after a block-less withIndex', () => {
      expect(plain(letters().map().withIndex())).toEqual([
        ['a', 0],
        ['b', 1],
      ]);
    });

    test('is finished by each after a block-less withIndex', () => {
      const pairs = letters().map().withIndex();
      expect(plain(pairs.each(([x, i]) => x + i))).toEqual(['a0', 'b1']);
    });

    test('gives the same class as a call with a block', () => {
      const xs = letters();
      expect(xs.select().each((x) => x > 'a').constructor).toBe(xs.select(Boolean).constructor);
    });

    test('gives the memo when it is finished by withObject', () => {
      const mapping = letters().map();
      expect(mapping.withObject([], (x, memo) => memo.push(x))).toEqual(['a', 'b']);
    });
  });

  test.each([
    ['take', 'a negative count', -1],
    ['take', 'a fractional count', 1.5],
    ['drop', 'a count that is a string', '1'],
    ['first', 'a count of NaN', NaN],
    ['min', 'a negative count', -1],
    ['maxBy', 'a fractional count', 'x', 0.5],
    ['eachSlice', 'a size of zero', 0],
    ['eachCons', 'no size'],
    ['cycle', 'a negative count', -1],
    ['map', 'an undefined block', undefined],
    ['select', 'an undefined block', undefined],
    ['flatMap', 'no block'],
    ['find', 'no block'],
    ['sortBy', 'no key'],
    ['sortBy', 'an unknown direction', 'x', 'down'],
    ['sortBy', 'an empty list of keys', []],
    ['groupBy', 'a number for a block', 5],
    ['forEach', 'a name for a block', 'name'],
    ['reduce', 'no block'],
    ['chunkWhile', 'a name for a block', 'name'],
    ['zip', 'a number for a source', 5],
    ['chain', 'null for a source', null],
    ['sort', 'a name for a comparator', 'x'],
    ['grep', 'a block for a pattern', (x) => x],
    ['includes', 'an index that is a string', 1, 'two'],
  ])('%s with %s is refused at once', (method, _label, ...args) =>
    expectError(() => make([])[method](...args), 'INVALID_ARGUMENT', new RegExp(method)),
  );

  const needingAnswers = `select reject filterMap takeWhile dropWhile find findIndex all any none one single count partition uniq
    sort sortBy min maxBy minmax groupBy indexBy tally toMap chunk chunkWhile sliceWhen sliceAfter sliceBefore sum every`;

  test.each(needingAnswers.split(/\s+/))('%s refuses a promise from its block', (method) => {
    expectError(() => run([1, 2], method, async () => 1), 'INVALID_ARGUMENT');
  });

  test.each(['all', 'any', 'none', 'one'])('%s without a block refuses an element that is a promise', (method) => {
    expectError(() => run([Promise.resolve()], method), 'INVALID_ARGUMENT');
  });

  test('map keeps a promise from its block', () => expect(run([1], 'map', async () => 1)[0]).toBeInstanceOf(Promise));

  test('a million elements do not overflow the stack', () => {
    const million = range(0, 1e6).toArray();
    const xs = make(million);
    expect(xs.max()).toBe(999_999);
    expect(xs.sum()).toBe(499_999_500_000);
    expect(xs.sortBy((n) => -n).at(0)).toBe(999_999);
    expect(toEnum(make([0]).flatMap(() => million)).count()).toBe(1e6);
    expect(xs.chain(million).count()).toBe(2e6);
  });
});
