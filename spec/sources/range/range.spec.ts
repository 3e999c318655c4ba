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
        expect([numbers.toArray(), [...numbers], numbers.size]).toEqual([expected, expected, expected.length]);
        expect([expected.map((_, i) => numbers.at(i)), numbers.at(-1), numbers.at(expected.length)]).toEqual([
          expected,
          expected.at(-1),
          undefined,
        ]);
        for (let n = start - 45; n < start + 45; n++)
          expect(numbers.includes(n / scale)).toBe(expected.includes(n / scale));
      },
    ),
  );
});

test('rounding neither adds nor drops an element', () => {
  for (let parts = 1; parts < 200; parts++) {
    for (const end of [1, Math.PI]) {
      const closed = upto(0, end, { step: end / parts });
      expect([range(0, end, { step: end / parts }).size, closed.size, closed.at(-1), closed.includes(end)]).toEqual([
        parts,
        parts + 1,
        end,
        true,
      ]);
    }
  }
  expect([range(0, 0.1 * 3, { step: 0.1 }).size, upto(0, 0.1 + 0.7, { step: 0.1 }).size]).toEqual([3, 9]);
  expect([range(0, 2.5).toArray(), range(5, 1).size]).toEqual([[0, 1, 2], 0]);
});

test('large and endless ranges answer at once', () => {
  const { MAX_SAFE_INTEGER: most } = Number;
  const wide = upto(-most, most, { step: 3 });
  expect([wide.at(-1), wide.includes(most - 2), wide.includes(most - 1)]).toEqual([most - 2, true, false]);
  const endless = range(0, -Infinity, { step: -2 });
  expect([endless.size, endless.at(1e15), endless.includes(-1e15), endless.at(-1)]).toEqual([
    Infinity,
    -2e15,
    true,
    undefined,
  ]);
});

test('covers ignores the step', () => {
  expect([0, 2.5, 10, '3', NaN].map((n) => range(0, 10, { step: 2 }).covers(n))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect([upto(5, 1, { step: -1 }).covers(1), range(5, 1).covers(3)]).toEqual([true, false]);
});

test.each([
  [0, 1, { step: 0 }],
  [0, 1, { step: NaN }],
  [NaN, 1],
  [0, NaN],
  [5],
  [-Infinity, 0],
  ['1', 2],
  [0, 9, 2],
  [0, 9, { by: 2 }],
])('bad bounds %# are refused', (...args) => expectError(() => range(...args), 'INVALID_ARGUMENT'));
