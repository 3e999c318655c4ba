import { refuseBlock, requireCount } from '../../core/errors/arguments';
import { closingAfter } from '../../core/reading/closing';
import { admit, ALL, KEEP } from '../../core/reading/feed';
import type { ElementOf, Source } from '../../core/reading/source';
import { type Choices, choicesBy, type Scheme } from './choices';
import { type Column, Factor } from './column';

/** The ways to take `taken` of `available` elements, in order or not. */
function ways(available: bigint, taken: number, isOrdered: boolean): bigint {
  if (taken > available) return 0n;
  const steps = isOrdered ? taken : Math.min(taken, Number(available) - taken);
  let count = 1n;
  for (let step = 0n; step < steps; step++) count = (count * (available - step)) / (isOrdered ? 1n : step + 1n);
  return count;
}

/** Takes elements at distinct positions, in the lexicographic order of those positions, as Ruby does. */
class Arrangement implements Scheme {
  readonly factors: Factor[];

  constructor(
    operation: string,
    source: unknown,
    private readonly isOrdered: boolean,
    /** How many elements each arrangement has. `undefined` means all of them. */
    private readonly wanted: number | undefined,
  ) {
    this.factors = [new Factor(operation, source)];
  }

  count([column]: Column[]): bigint {
    return ways(...this.measure(column), this.isOrdered);
  }

  pick([column]: Column[], position: bigint): unknown[] {
    const [available, taken] = this.measure(column);
    const picks: bigint[] = [];
    for (let rest = position, left = taken; left > 0; left--) {
      let pick: bigint;
      if (this.isOrdered) {
        const perPick = ways(available - BigInt(picks.length) - 1n, left - 1, true);
        pick = rest / perPick;
        rest %= perPick;
        // So far `pick` counts only the positions that are still free, so it must step over those that are used.
        for (const used of [...picks].sort((a, b) => Number(a - b))) if (used <= pick) pick++;
      } else {
        pick = (picks.at(-1) ?? -1n) + 1n;
        const all = ways(available - pick, left, false);
        const skippedBy = (candidate: bigint): bigint => all - ways(available - candidate, left, false);
        for (let high = available - BigInt(left); pick < high;) {
          const middle: bigint = (pick + high + 1n) / 2n;
          if (skippedBy(middle) <= rest) pick = middle;
          else high = middle - 1n;
        }
        rest -= skippedBy(pick);
      }
      picks.push(pick);
    }
    return picks.map((pick) => column.at(pick));
  }

  iterate(columns: Column[]): Iterator<unknown[]> {
    return closingAfter(columns, this.arrange(columns[0]));
  }

  private *arrange(column: Column): Generator<unknown[], void> {
    const [length, taken] = this.measure(column);
    const available = Number(length);
    if (taken > available) return;
    const picks: number[] = [];
    const used = new Set<number>();
    for (let candidate = 0, lowestFree = 0; ;) {
      while (used.has(candidate)) candidate++;
      // A combination must leave room for its later picks.
      const limit = this.isOrdered ? available : available - taken + picks.length + 1;
      if (picks.length < taken && candidate < limit) {
        picks.push(candidate);
        used.add(candidate);
        while (used.has(lowestFree)) lowestFree++;
        if (this.isOrdered) candidate = lowestFree;
        continue;
      }
      if (picks.length === taken) yield picks.map((pick) => column.at(pick));
      if (!picks.length) return;
      candidate = picks.pop() as number;
      lowestFree = Math.min(lowestFree, candidate);
      used.delete(candidate++);
    }
  }

  private measure(column: Column): [available: bigint, taken: number] {
    const available = column.length();
    admit(available === undefined ? Infinity : 0, ALL);
    const taken = this.wanted ?? Number(available);
    if (taken <= (available as bigint)) admit(taken, KEEP);
    return [available as bigint, taken];
  }
}

/**
 * Every ordering of `length` of a source's elements, or of all of them, in Ruby's order.
 * @example
 * permutations('abc', 2).first(3); // [['a', 'b'], ['a', 'c'], ['b', 'a']]
 */
export function permutations<S extends Source<unknown>>(source: S, length?: number): Choices<ElementOf<S>[]>;
export function permutations(source: unknown, length?: number, block?: unknown): unknown {
  refuseBlock('permutations', block);
  const wanted = length === undefined ? length : requireCount('permutations', length);
  return choicesBy(new Arrangement('permutations', source, true, wanted));
}

/**
 * Every selection of `length` of a source's elements, in Ruby's order.
 * @example
 * combinations('abc', 2).toArray(); // [['a', 'b'], ['a', 'c'], ['b', 'c']]
 */
export function combinations<S extends Source<unknown>>(source: S, length: number): Choices<ElementOf<S>[]>;
export function combinations(source: unknown, length: number, block?: unknown): unknown {
  refuseBlock('combinations', block);
  return choicesBy(new Arrangement('combinations', source, false, requireCount('combinations', length)));
}
