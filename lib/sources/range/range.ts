import { requireOptions } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import { defineValue, innerPart } from '../../core/objects/members';
import { keepName } from '../../core/objects/naming';
import { INSPECT, MATCHES } from '../../core/objects/protocol';
import { isObject } from '../../core/objects/values';
import { admit, type Feed, type Need, type Sink } from '../../core/reading/feed';
import { defineFeed } from '../../core/reading/source';
import { Enumerable } from '../../enumerable/classes';
import type { WithHelpers } from '../../enumerable/shapes';
import { fromIndexIn } from '../from-index';
import { INDEXED, positionOf, sizeOf } from '../indexed';
import { type Bounds, Progression } from './progression';

/** The options of `range`. */
export interface RangeOptions {
  /** The distance between elements: 1 by default, and negative to count down. */
  readonly step?: number | undefined;
  /** Whether the end itself can be an element. */
  readonly inclusive?: boolean | undefined;
}

/** What a range stores. Its bounds are an ordinary property, where deep equality finds them. */
interface Storage {
  $retinueBounds: Bounds;
}

/** The bounds of a range from any copy of the package, and `undefined` for anything else. */
export function boundsOf(value: unknown): Bounds | undefined {
  return isObject(value) && '$retinueBounds' in value ? (value as object as Storage).$retinueBounds : undefined;
}

function ownBounds(range: object): Bounds {
  return innerPart('A method of a range', range, '$retinueBounds');
}

function progressionOf(range: object): Progression {
  return new Progression(ownBounds(range));
}

class RangeFeed implements Feed<number> {
  constructor(private readonly progression: Progression) {}

  run(sink: Sink<number>, need: Need): void {
    const size = this.size();
    admit(size, need);
    for (let index = 0; index < size; index++) if (sink(this.progression.at(index), index)) return;
  }

  *iterate(): Generator<number, void> {
    for (let index = 0, size = this.size(); index < size; index++) yield this.progression.at(index);
  }

  size(): number {
    return sizeOf(this.progression.length);
  }
}

export interface NumberRange {
  /** An iterator over the elements, with the iterator helpers where the project has them. */
  [Symbol.iterator]<Call extends true>(): WithHelpers<number, Iterator<number>, Call>;
  /** An iterator over the elements. */
  [Symbol.iterator](): Iterator<number>;
}

/**
 * Evenly spaced numbers, computed as they are read. `range` and `upto` make one.
 * @example
 * range(0, 1, { step: 0.25 }).toArray(); // [0, 0.25, 0.5, 0.75]
 */
export class NumberRange extends Enumerable<number> {
  constructor(start: number, end: number, options?: RangeOptions) {
    super();
    const { step = 1, inclusive = false } = requireOptions('range', options, ['inclusive'], ['step']) as RangeOptions;
    if (!Number.isFinite(start)) throw invalid('range', 'a finite start', start);
    if (typeof end !== 'number' || end !== end) throw invalid('range', 'a number as its end', end);
    if (!Number.isFinite(step) || step === 0) throw invalid('range', 'a finite step other than 0', step);
    // Adding 0 turns -0 into 0, which deep equality tells apart.
    (this as object as Storage).$retinueBounds = { start: start + 0, end: end + 0, step, inclusive };
  }

  /**
   * The number of elements, in constant time.
   * @example
   * range(0, 1e12).size; // 1e12
   */
  get size(): number {
    return boundsOf(this) ? sizeOf(progressionOf(this).length) : 0;
  }

  /**
   * The element at an index, in constant time; a negative one counts from the end.
   * @example
   * range(0, 1, { step: 0.1 }).at(3); // 0.3
   */
  at(index: number | bigint): number | undefined {
    const progression = progressionOf(this);
    const position = positionOf(index, progression.length);
    return position === undefined ? undefined : progression.at(position);
  }

  /**
   * Whether `value` is one of the elements, in constant time.
   * @example
   * range(0, 10, { step: 2 }).includes(3); // false
   */
  override includes(value: number, fromIndex?: number): boolean;
  override includes(value: number, ...laterArguments: unknown[]): boolean {
    const fromIndex = fromIndexIn(laterArguments);
    if (fromIndex !== undefined) return super.includes(value, fromIndex);
    return isWithin(this, value) && progressionOf(this).includes(value);
  }

  /**
   * Whether `value` lies between the ends, on a step or not.
   * @example
   * range(0, 10, { step: 2 }).covers(3); // true
   */
  covers(value: number): boolean;
  covers(value: number, ...supplied: unknown[]): boolean {
    // A caller who passes a range means to compare two ranges. As a callback, the method only sorts numbers from the rest.
    if (boundsOf(value) && !supplied.length)
      throw invalid('covers', 'a number', value, "test that range's first and last elements");
    return isWithin(this, value);
  }

  /**
   * The call that makes this range.
   * @example
   * String(upto(1, 5)); // 'upto(1, 5)'
   */
  override toString(): string {
    const bounds = boundsOf(this);
    if (!bounds) return 'NumberRange';
    const { start, end, step, inclusive } = bounds;
    return `${inclusive ? 'upto' : 'range'}(${start}, ${end}${step === 1 ? '' : `, { step: ${step} }`})`;
  }

  static {
    const { prototype } = this;
    keepName('NumberRange', this);
    defineFeed(prototype, (range) => new RangeFeed(progressionOf(range)));
    defineValue(prototype, MATCHES, function (this: object, value: unknown): boolean {
      return isWithin(this, value);
    });
    defineValue(prototype, INSPECT, prototype.toString);
    defineValue(prototype, INDEXED, function (this: object): Progression {
      return progressionOf(this);
    });
  }
}

function isWithin(range: object, value: unknown): boolean {
  const { start, end, step, inclusive } = ownBounds(range);
  if (!Number.isFinite(value)) return false;
  const [low, middle, high] = [start, value as number, end].map((number) => number * Math.sign(step));
  return low <= middle && (inclusive ? middle <= high : middle < high);
}

/**
 * The numbers from `start` up to but not including `end`.
 * @example
 * range(0, 3).toArray(); // [0, 1, 2]
 * range(3, 0, { step: -1 }).toArray(); // [3, 2, 1]
 */
export function range(start: number, end: number, options?: RangeOptions): NumberRange {
  return new NumberRange(start, end, options);
}

/**
 * The numbers from `start` up to and including `end`.
 * @example
 * upto(1, 3).toArray(); // [1, 2, 3]
 */
export function upto(start: number, end: number, options?: Pick<RangeOptions, 'step'>): NumberRange {
  return new NumberRange(start, end, { ...requireOptions('upto', options, [], ['step']), inclusive: true });
}
