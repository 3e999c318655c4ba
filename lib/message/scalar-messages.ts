import { invalid, notComparable } from '../core/errors';
import { scalarKind } from '../core/scalars';

/** A message of the vocabulary. Its parameters after the receiver are the most that it accepts. */
export type Implementation = (receiver: never, ...args: never[]) => unknown;
export type MessageTable = Record<string, Implementation>;

// These tables are typed for numbers. The operators in them work alike on the other receivers.

function operand(name: string, receiver: number, other: number): number {
  if (typeof other !== typeof receiver) throw invalid(name, `a ${typeof receiver}`, other);
  return other;
}

function comparable(receiver: number, other: number): number {
  if (scalarKind(other) !== scalarKind(receiver)) throw notComparable(receiver, other);
  return other;
}

export const comparisons: MessageTable = {
  eq: (value: number, other: number) =>
    typeof value === typeof other && scalarKind(other) !== undefined && [value.valueOf()].includes(other.valueOf()),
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
  succ: (value: number | bigint) => (typeof value === 'bigint' ? value + 1n : value + 1),
  pred: (value: number | bigint) => (typeof value === 'bigint' ? value - 1n : value - 1),
  negate: (value: number) => -value,
  add: (value: number, other: number) => value + operand('add', value, other),
  sub: (value: number, other: number) => value - operand('sub', value, other),
  mul: (value: number, other: number) => value * operand('mul', value, other),
  div: (value: number, other: number) => value / operand('div', value, other),
  mod: (value: number, other: number) => value % operand('mod', value, other),
  pow: (value: number, other: number) => value ** operand('pow', value, other),
  clamp(value: number, low: number, high: number): number {
    if (!(operand('clamp', value, low) <= operand('clamp', value, high)))
      throw invalid('clamp', `at least ${low}`, high);
    return value < low ? low : value > high ? high : value;
  },
  isZero: (value: number | bigint) => Number(value) === 0,
};

export const numbersOnly: MessageTable = {
  floor: Math.floor,
  ceil: Math.ceil,
  round: Math.round,
  trunc: Math.trunc,
  abs: Math.abs,
  sign: Math.sign,
  sqrt: Math.sqrt,
  isEven: (value: number) => value % 2 === 0,
  isOdd: (value: number) => Math.abs(value % 2) === 1,
};

const whole = (value: bigint): bigint => value;

export const bigintsOnly: MessageTable = {
  floor: whole,
  ceil: whole,
  round: whole,
  trunc: whole,
  abs: (value: bigint) => (value < 0 ? -value : value),
  sign: (value: bigint) => BigInt(Math.sign(Number(value))),
  isEven: (value: bigint) => !(value & 1n),
  isOdd: (value: bigint) => !!(value & 1n),
};
