import fc from 'fast-check';
import { range, upto } from 'retinue';
import { expectError } from '../../support/errors';
import { check } from '../../support/properties';

test('decimal steps match a loop over whole units', () => {
  const unit = fc.integer({ min: -300, max: 300 });
  check(
    fc.property(
      unit,
      unit,
      fc.integer({ min: -40, max: 40 }).filter(Boolean),
      fc.constantFrom(1, 10, 100, 1e6),
      fc.boolean(),
      (start, end, step, scale, inclusive) => {
        const expected = [];
        for (let n = start; (end - n) * step > 0 || (inclusive && n === end); n += step) expected.push(n / scale);
        const numbers = range(start / scale, end / scale, { step: step / scale, inclusive });
        expect(numbers.toArray()).toEqual(expected);
        expect([...numbers]).toEqual(expected);
        expect(numbers.size).toBe(expected.length);
        expect(expected.map((_, i) => numbers.at(i))).toEqual(expected);
        expect(numbers.at(-1)).toEqual(expected.at(-1));
        expect(numbers.at(expected.length)).toBeUndefined();
        for (let n = start - 45; n < start + 45; n++)
          expect(numbers.includes(n / scale)).toBe(expected.includes(n / scale));
      },
    ),
  );
});

test.each([1, Math.PI])('rounding neither adds nor drops an element when %d is cut into equal parts', (end) => {
  for (let parts = 1; parts < 200; parts++) {
    const closed = upto(0, end, { step: end / parts });
    expect(range(0, end, { step: end / parts }).size).toBe(parts);
    expect(closed.size).toBe(parts + 1);
    expect(closed.at(-1)).toBe(end);
    expect(closed.includes(end)).toBe(true);
  }
});

test('an end with a rounding error neither adds nor drops an element', () => {
  expect(range(0, 0.1 * 3, { step: 0.1 }).size).toBe(3);
  expect(upto(0, 0.1 + 0.7, { step: 0.1 }).size).toBe(9);
});

test('an end may fall between steps', () => expect(range(0, 2.5).toArray()).toEqual([0, 1, 2]));

test('a range that ends before its start is empty', () => expect(range(5, 1).size).toBe(0));

test('a large range answers at once', () => {
  const { MAX_SAFE_INTEGER: most } = Number;
  const wide = upto(-most, most, { step: 3 });
  expect(wide.at(-1)).toEqual(most - 2);
  expect(wide.includes(most - 2)).toBe(true);
  expect(wide.includes(most - 1)).toBe(false);
});

test('an endless range answers at once', () => {
  const endless = range(0, -Infinity, { step: -2 });
  expect(endless.size).toBe(Infinity);
  expect(endless.at(1e15)).toBe(-2e15);
  expect(endless.includes(-1e15)).toBe(true);
  expect(endless.at(-1)).toBeUndefined();
});

test.each([
  ['its start', 0, true],
  ['a number between steps', 2.5, true],
  ['its excluded end', 10, false],
  ['a string', '3', false],
  ['NaN', NaN, false],
])('whether a range covers %s (%p) is %p', (_label, value, isCovered) => {
  expect(range(0, 10, { step: 2 }).covers(value)).toBe(isCovered);
});

test('a descending range covers its included end', () => expect(upto(5, 1, { step: -1 }).covers(1)).toBe(true));

test('an empty range covers nothing between its bounds', () => expect(range(5, 1).covers(3)).toBe(false));

test.each([
  ['a step of zero', 0, 1, { step: 0 }],
  ['a step of NaN', 0, 1, { step: NaN }],
  ['a start of NaN', NaN, 1],
  ['an end of NaN', 0, NaN],
  ['a missing end', 5],
  ['an infinite start', -Infinity, 0],
  ['a start that is a string', '1', 2],
  ['a bare number in place of the options', 0, 9, 2],
  ['an unknown option', 0, 9, { by: 2 }],
])('%s is refused', (_label, ...args) => expectError(() => range(...args), 'INVALID_ARGUMENT'));
