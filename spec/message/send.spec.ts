import { dynamic, every, NoMethodError, respondTo, send, toEnum } from 'retinue';
import { expectError, thrownBy } from '../support/errors';

describe('a message', () => {
  const ghost = dynamic({ age: 3, blank: undefined, methodMissing: (name, args) => [name, args] });

  test('finds a member before methodMissing, even one that is undefined', () => {
    expect(send(ghost, 'age')).toBe(3);
    expect(send(ghost, 'blank')).toBeUndefined();
  });

  test('finds a member before the vocabulary', () => {
    expect(send(Object.assign([1], { first: () => 'own' }), 'first')).toBe('own');
  });

  test('finds the vocabulary before methodMissing', () => expect(send(ghost, 'isNil')).toBe(false));

  test("goes to methodMissing if it is a word of another type's vocabulary", () => {
    expect(send(ghost, 'floor', 1)).toEqual(['floor', [1]]);
  });

  test('goes to the methodMissing of an undecorated object', () => {
    expect(send({ methodMissing: (name) => name }, 'undecorated')).toBe('undecorated');
  });
});

test('a getter runs once', () => {
  const get = jest.fn();
  const object = Object.defineProperty({}, 'lazy', { get });
  [1, 2, 3].forEach(() => every([object]).lazy());
  expect(get).toHaveBeenCalledTimes(3);
});

test('an unknown message throws a NoMethodError that says what was sent to what', () => {
  const error = thrownBy(() => send(1.5, 'flor'));
  expect(error).toBeInstanceOf(NoMethodError);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.code).toBe('NO_METHOD');
  expect(error.receiver).toBe(1.5);
  expect(error.member).toBe('flor');
  expect(error.index).toBeUndefined();
});

test('an unknown message names the nearest', () => {
  expect(thrownBy(() => send(1.5, 'flor')).message).toMatch(/'flor' is no member of 1.5.*did you mean 'floor'/);
  expectError(() => send('a', 'touppercase'), 'NO_METHOD', /'toUpperCase'/);
});

test('an object without a prototype reports an unknown message too', () => {
  expectError(() => send(Object.create(null), 'x'), 'NO_METHOD');
});

test.each(['constructor', '__proto__', '__defineGetter__', '__defineSetter__', '__lookupGetter__', '__lookupSetter__'])(
  '%s is never found',
  (name) => {
    for (const receiver of [{}, 'a', dynamic({ respondToMissing: () => true, methodMissing() {} })]) {
      expect(respondTo(receiver, name)).toBe(false);
      expectError(() => send(receiver, name), 'NO_METHOD');
      [1, 2, 3].forEach(() => expectError(() => every([receiver]).proxySend(name), 'NO_METHOD'));
      expectError(() => send(receiver, [name]), 'INVALID_ARGUMENT');
    }
  },
);

test.each([
  [-1.5, 'floor', [], -2],
  [1.2, 'ceil', [], 2],
  [-2.5, 'round', [], -2],
  [-1.7, 'trunc', [], -1],
  [-3, 'abs', [], 3],
  [-3n, 'abs', [], 3n],
  [-3n, 'sign', [], -1n],
  [3n, 'floor', [], 3n],
  [9, 'sqrt', [], 3],
  [1, 'succ', [], 2],
  [1n, 'pred', [], 0n],
  [1, 'negate', [], -1],
  [7, 'add', [2], 9],
  [7, 'sub', [2], 5],
  [7n, 'mul', [2n], 14n],
  [7, 'div', [2], 3.5],
  [-7, 'mod', [2], -1],
  [2n, 'pow', [3n], 8n],
  [9, 'clamp', [1, 5], 5],
  [-3, 'isOdd', [], true],
  [1.5, 'isOdd', [], false],
  [-3n, 'isEven', [], false],
  [-0, 'isZero', [], true],
  [NaN, 'eq', [NaN], true],
  [1, 'eq', ['1'], false],
  [new Date(1), 'eq', [new Date(1)], true],
  [1, 'lt', [2n], true],
  ['a', 'lte', ['a'], true],
  [new Date(2), 'gt', [new Date(1)], true],
  [1, 'gte', [2], false],
  [2, 'between', [1, 2], true],
  ['ab', 'size', [], 2],
  ['', 'isEmpty', [], true],
  [[1, 2], 'size', [], 2],
  [new Set([1, 2]), 'first', [], 1],
  [new Set([1, 2]), 'last', [], 2],
  [[1, 2, 3], 'first', [2], [1, 2]],
  [[1, 2, 3], 'last', [0], []],
  [new Set(['', 'a']), 'reject', ['length'], ['']],
  [new Map(), 'isEmpty', [], true],
  [null, 'isNil', [], true],
  [undefined, 'respondTo', ['floor'], false],
])('%p answers %s, given %p', (receiver, name, args, expected) => {
  expect(respondTo(receiver, name)).toBe(true);
  expect(send(receiver, name, ...args)).toEqual(expected);
});

test('a typed array answers select, given a block', () => {
  const bytes = Uint8Array.of(1, 2);
  expect(respondTo(bytes, 'select')).toBe(true);
  expect(send(bytes, 'select', (n) => n > 1)).toEqual([2]);
});

test('each gives the element alone, or value and key, and returns the receiver', () => {
  const block = jest.fn();
  for (const receiver of [['a'], new Map([['key', 'b']])]) expect(send(receiver, 'each', block)).toBe(receiver);
  expect(block.mock.calls).toEqual([['a'], ['b', 'key']]);
});

test('an argument to a property is refused', () => {
  expectError(() => send('abc', 'length', 1), 'INVALID_ARGUMENT', /'length'.*no arguments/);
});

test('adding a string to a number is refused, saying what came', () => {
  expectError(() => send(1, 'add', '1'), 'INVALID_ARGUMENT', /number, but got '1'/);
});

test.each([
  ['adding a bigint to a number', 1, 'add', [1n], 'INVALID_ARGUMENT'],
  ['rounding to a number of digits', 1.25, 'round', [1], 'INVALID_ARGUMENT'],
  ['clamping between reversed bounds', 1, 'clamp', [5, 2], 'INVALID_ARGUMENT'],
  ['comparing a number with a string', 1, 'lt', ['a'], 'NOT_COMPARABLE'],
  ['dividing a bigint by zero', 2n, 'div', [0n], 'INVALID_ARGUMENT'],
  ['the remainder of a bigint by zero', 2n, 'mod', [0n], 'INVALID_ARGUMENT'],
  ['a negative power of a bigint', 2n, 'pow', [-1n], 'INVALID_ARGUMENT'],
  ['the square root of a bigint', 4n, 'sqrt', [], 'NO_METHOD'],
])('%s is refused', (_label, receiver, name, args, code) => expectError(() => send(receiver, name, ...args), code));

describe('a property name as a block', () => {
  test.each([
    ['a property, or undefined where there is none', [{ a: 1 }, {}], 'a', [1, undefined]],
    ['the size of a string, an array and a Set', ['ab', [1], new Set()], 'size', [2, 1, 0]],
    ['a key with a dot in it', [{ 'a.b': 1 }], 'a.b', [1]],
    ['an own key named __proto__', [JSON.parse('{"__proto__":1}')], '__proto__', [1]],
  ])('reads %s', (_label, elements, name, values) => expect(toEnum(elements).map(name)).toEqual(values));

  test('never runs a method', () => {
    const destroy = jest.fn();
    expectError(() => toEnum([{ destroy }]).sortBy('destroy'), 'INVALID_ARGUMENT', /via\('sortBy'\)/);
    expect(destroy).not.toHaveBeenCalled();
  });

  test.each([
    [2, 'isEven', /via/],
    [null, 'a', /function/],
    [{ a: { b: 1 } }, 'a.b', /function/],
    ['word', 'the', /grep/],
    [{}, '__proto__', /function/],
  ])('refuses %p with %s', (element, name, fix) =>
    expectError(() => toEnum([element]).count(name), 'INVALID_ARGUMENT', fix),
  );
});
