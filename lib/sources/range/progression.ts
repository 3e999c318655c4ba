import type { Indexed } from '../indexed';

/** What a range was asked for. */
export interface Bounds {
  readonly start: number;
  readonly end: number;
  readonly step: number;
  readonly inclusive: boolean;
}

/** Beyond 15 digits, a number is more likely the residue of some rounding than what somebody wrote. */
const MOST_DECIMAL: number = 1e15;

/** The least power of ten that makes all the numbers whole, or 0 if they are not short decimals. */
function decimalScale(...numbers: number[]): number {
  if (numbers.every(Number.isSafeInteger)) return 1;
  for (let scale = 10; scale <= 1e22; scale *= 10) {
    if (
      numbers.every(
        (number) => Math.abs(number * scale) < MOST_DECIMAL && Math.round(number * scale) / scale === number,
      )
    )
      return scale;
  }
  return 0;
}

function scaled(number: number, scale: number): bigint {
  return BigInt(Math.round(number * scale));
}

/**
 * The arithmetic of a range. Decimal steps are counted in whole units of their last digit, so that three steps of 0.1
 * give 0.3. Others, like 1/3, are multiplied out, and an end that is missed by no more than rounding counts as met.
 */
export class Progression implements Indexed {
  readonly length: bigint | undefined;
  private readonly scale: number;
  /** The position of the element that lands on an included end, which is given as the end itself. */
  private indexOfEnd: number = -1;

  constructor(private readonly bounds: Bounds) {
    this.scale = decimalScale(bounds.start, bounds.step);
    this.length = this.count();
  }

  at(index: number | bigint): number {
    const { start, step, end } = this.bounds;
    const { scale } = this;
    const position = Number(index);
    if (position === this.indexOfEnd) return end;
    if (!scale) return start + position * step;
    const offset = position * Math.round(step * scale);
    if (Number.isSafeInteger(offset)) return (Math.round(start * scale) + offset) / scale;
    return Number(scaled(start, scale) + BigInt(index) * scaled(step, scale)) / scale;
  }

  /** Whether a value is one of the elements. The caller has checked that it lies within the bounds. */
  includes(value: number): boolean {
    const { start, step } = this.bounds;
    if (this.scale === 1 && Number.isInteger(value)) return (BigInt(value) - BigInt(start)) % BigInt(step) === 0n;
    const nearest = Math.round((value - start) / step);
    const isThere = (index: number): boolean =>
      index >= 0 && index < (this.length ?? Infinity) && this.at(index) === value;
    return isThere(nearest) || isThere(nearest - 1) || isThere(nearest + 1);
  }

  private count(): bigint | undefined {
    const { start, end, step, inclusive } = this.bounds;
    const steps = (end - start) / step;
    if (steps === Infinity) return undefined;
    if (start === end) return inclusive ? 1n : 0n;
    if (end > start !== step > 0) return 0n;

    const scale = decimalScale(start, step, end);
    if (scale) {
      const span = scaled(end, scale) - scaled(start, scale);
      const stride = scaled(step, scale);
      return span / stride + (inclusive || span % stride ? 1n : 0n);
    }

    // Whole steps from a whole start involve no rounding, so they get no allowance for it.
    const rounding =
      this.scale === 1
        ? 0
        : (Number.EPSILON * (Math.abs(start) + Math.abs(end) + Math.abs(end - start))) / Math.abs(step);
    const nearest = Math.round(steps);
    if (!nearest || Math.abs(steps - nearest) > rounding) return BigInt(Math.floor(steps)) + 1n;
    if (inclusive) this.indexOfEnd = nearest;
    return BigInt(nearest) + (inclusive ? 1n : 0n);
  }
}
