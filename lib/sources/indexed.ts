import { invalid } from '../core/errors/errors';

/** A source that can be read at any position without a pass. */
export interface Indexed {
  /** `undefined` when there is no end. */
  readonly length: bigint | undefined;
  /** The element at a position from 0 that is within the length. */
  at(index: number | bigint): unknown;
}

/** A method of ranges, IntSets and products that gives their `Indexed`. */
export const INDEXED: unique symbol = Symbol.for('retinue.indexed');

/** The position from 0 that `at` was asked for, or `undefined` when it lies outside. */
export function positionOf(index: unknown, length: bigint | undefined): bigint | undefined {
  if (typeof index !== 'bigint' && !Number.isSafeInteger(index))
    throw invalid('at', 'a safe integer or a bigint', index);
  let position = BigInt(index as number | bigint);
  if (position < 0n) position += length ?? 0n;
  return position >= 0n && (length === undefined || position < length) ? position : undefined;
}

/** A length as a `size`. One too large for a number is still not endless. */
export function sizeOf(length: bigint | undefined): number {
  return length === undefined ? Infinity : Math.min(Number(length), Number.MAX_VALUE);
}
