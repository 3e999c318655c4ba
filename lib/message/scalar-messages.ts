import { scalarKind } from '../core/comparing/scalars';
import { invalid, notComparable } from '../core/errors/errors';

/** A message of the vocabulary. It is refused more arguments than it declares after its receiver. */
export type Implementation = (receiver: never, ...args: never[]) => unknown;
export type MessageTable = Record<string, Implementation>;

// These tables are typed for numbers. The operators in them work alike on the other receivers.

function operand(value: number, other: number): number {
  const isAlike = typeof value === 'number' ? typeof other === 'number' : typeof other === 'bigint';
  if (!isAlike)
    throw invalid(
      `Arithmetic on ${value}`,
      `a ${typeof value}`,
      other,
      `convert it with ${typeof value === 'number' ? 'Number' : 'BigInt'}() first`,
    );
  return other;
}

/** As `operand`, but refuses a divisor or an exponent for which a bigint operator would throw an error that has no `code`. */
function guardedOperand(value: number, other: number, isRefused: boolean): number {
  if (isRefused && typeof value === 'bigint')
    throw invalid(
      `Arithmetic on the bigint ${value}`,
      'a divisor other than 0 and an exponent from 0 up',
      other,
      'for a fraction or an infinity, use numbers',
    );
  return operand(value, other);
}

function comparable(value: number, other: number): number {
  if (scalarKind(other) !== scalarKind(value)) throw notComparable(value, other);
  return other;
}

/** A whole number in the type of `value`, number or bigint. */
function inTypeOf(value: number, whole: number): number {
  return (typeof value === 'bigint' ? BigInt(whole) : whole) as number;
}

/** Makes a message that rounds a number. A bigint is whole already, and stays as it is. */
function rounding(round: (value: number) => number): Implementation {
  return (value: number) => (typeof value === 'bigint' ? value : round(value));
}

export const comparisons: MessageTable = {
  eq: (value: number, other: number) =>
    scalarKind(other) === scalarKind(value) && [value.valueOf()].includes(other.valueOf()),
  lt: (value: number, other: number) => value < comparable(value, other),
  lte: (value: number, other: number) => value <= comparable(value, other),
  gt: (value: number, other: number) => value > comparable(value, other),
  gte: (value: number, other: number) => value >= comparable(value, other),
  between(value: number, low: number, high: number): boolean {
    comparable(value, high);
    return value >= comparable(value, low) && value <= high;
  },
};

export const arithmetic: MessageTable = {
  floor: rounding(Math.floor),
  ceil: rounding(Math.ceil),
  round: rounding(Math.round),
  trunc: rounding(Math.trunc),
  abs: (value: number) => (value < 0 ? -value : value + inTypeOf(value, 0)),
  sign: (value: number) => inTypeOf(value, Math.sign(Number(value))),
  succ: (value: number) => value + inTypeOf(value, 1),
  pred: (value: number) => value - inTypeOf(value, 1),
  negate: (value: number) => -value,
  add: (value: number, other: number) => value + operand(value, other),
  sub: (value: number, other: number) => value - operand(value, other),
  mul: (value: number, other: number) => value * operand(value, other),
  div: (value: number, other: number) => value / guardedOperand(value, other, !other),
  mod: (value: number, other: number) => value % guardedOperand(value, other, !other),
  pow: (value: number, other: number) => value ** guardedOperand(value, other, other < 0),
  clamp(value: number, low: number, high: number): number {
    if (!(operand(value, low) <= operand(value, high)))
      throw invalid('clamp', `an upper limit of at least ${low}`, high, 'pass the lower limit first');
    return value < low ? low : value > high ? high : value;
  },
  isEven: (value: number) => Number(value % inTypeOf(value, 2)) === 0,
  isOdd: (value: number) => Number(value % inTypeOf(value, 2)) ** 2 === 1,
  isZero: (value: number) => Number(value) === 0,
};
