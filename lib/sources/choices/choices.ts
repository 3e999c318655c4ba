import { defineValue, innerPart } from '../../core/objects/members';
import { keepName } from '../../core/objects/naming';
import { INSPECT } from '../../core/objects/protocol';
import { closing } from '../../core/reading/closing';
import { admit, ALL, IteratorFeed } from '../../core/reading/feed';
import { defineFeed, findFeed } from '../../core/reading/source';
import { Enumerable } from '../../enumerable/classes';
import { printBriefly } from '../../enumerable/engine/state';
import { INDEXED, type Indexed, positionOf, sizeOf } from '../indexed';
import type { Column, Factor } from './column';

/** One way of choosing from factors. Its methods get one open column for each factor. */
export interface Scheme {
  readonly factors: Factor[];
  /** `undefined` when there is no end. */
  count(columns: Column[]): bigint | undefined;
  /** The choice at a position that is within the count. */
  pick(columns: Column[], position: bigint): unknown;
  /** Starts a pass, which must close the columns when it ends. */
  iterate(columns: Column[]): Iterator<unknown>;
}

/** The key of the Scheme. The property is enumerable, so that deep equality tells two Choices apart. The Scheme is frozen, so that Vue makes no proxy of it. */
const SCHEME: unique symbol = Symbol.for('retinue.scheme');

function schemeOf(choices: object): Scheme {
  return innerPart('A method of Choices', choices, SCHEME);
}

function openColumns(scheme: Scheme, forPass?: boolean): Column[] {
  return scheme.factors.map((factor) => factor.open(forPass));
}

function withColumns<R>(choices: object, use: (scheme: Scheme, columns: Column[]) => R): R {
  const scheme = schemeOf(choices);
  const columns = openColumns(scheme);
  return closing(columns, () => use(scheme, columns));
}

function countOf(choices: object): bigint | undefined {
  return schemeOf(choices) ? withColumns(choices, (scheme, columns) => scheme.count(columns)) : 0n;
}

/** Whether the size of every factor is known. Any other factor may be endless, so it is counted only if the user asks. */
function hasKnownSize(choices: object): boolean {
  return schemeOf(choices).factors.every((factor) => factor.knownSize() !== undefined);
}

/**
 * What `product`, `permutations` and `combinations` return: an Enumerable that can be counted and indexed without
 * listing it. A factor of unknown size is read to find that out.
 * @example
 * const grid: Choices<[number, number]> = product(range(0, 8), range(0, 8));
 */
export interface Choices<out T> extends Enumerable<T> {
  /**
   * The number of choices, rounded beyond 2^53.
   * @example
   * combinations(range(0, 49), 6).size; // 13983816
   */
  readonly size: number;
  /**
   * The exact number of choices.
   * @example
   * permutations(range(0, 20)).exactSize; // 2432902008176640000n
   */
  readonly exactSize: bigint;
  /**
   * The choice at an index; a negative one counts from the end.
   * @example
   * product([1, 2], 'ab').at(2); // [2, 'a']
   */
  at(index: number | bigint): T | undefined;
}

class SchemeChoices<T> extends Enumerable<T> implements Choices<T> {
  get size(): number {
    return sizeOf(countOf(this));
  }

  get exactSize(): bigint {
    const count = countOf(this);
    if (count === undefined) admit(Infinity, ALL);
    return count as bigint;
  }

  at(index: number | bigint): T | undefined {
    return withColumns(this, (scheme, columns) => {
      const position = positionOf(index, scheme.count(columns));
      return position === undefined ? undefined : (scheme.pick(columns, position) as T);
    });
  }

  static {
    keepName('Choices', this);
    defineValue(this.prototype, INSPECT, function (this: object): string {
      return printBriefly(this, schemeOf(this) && findFeed(this));
    });
    defineFeed(this.prototype, (choices) => {
      const scheme = schemeOf(choices);
      return new IteratorFeed(
        () => scheme.iterate(openColumns(scheme, true)),
        () => (hasKnownSize(choices) ? sizeOf(countOf(choices)) : undefined),
      );
    });
    defineValue(this.prototype, INDEXED, function (this: object): Indexed | undefined {
      if (!hasKnownSize(this)) return undefined;
      return withColumns(this, (scheme, columns) => ({
        length: scheme.count(columns),
        at: (index) => scheme.pick(columns, BigInt(index)),
      }));
    });
  }
}

export function choicesBy<T>(scheme: Scheme): Choices<T> {
  return Object.assign(new SchemeChoices<T>(), { [SCHEME]: Object.freeze(scheme) });
}
