import { requireCount, requireFunction, requireInteger } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import { isSequence } from '../../core/objects/values';
import { Branch, Descent } from '../../core/reading/descent';
import { gather, KEEP } from '../../core/reading/feed';
import { DONE } from '../../core/reading/pull';
import { answerOf } from '../../core/reading/steps';
import { sorted } from '../../enumerable/algorithms/sorting';
import { fold } from '../../enumerable/engine/fold';
import { feedOfArgument } from '../../enumerable/engine/receivers';
import { wrapElements, wrapValues } from '../../enumerable/engine/results';
import { itemsOf } from '../../enumerable/engine/stored';
import type { Comparator, Opened, Shape, Wrapped } from '../../enumerable/shapes';
import type { Block } from '../../message/block';

/** The element type after flattening `Depth` levels. If `Depth` is just `number`, it is the union of every level. */
type Flat<T, Depth extends number, Done extends unknown[] = []> = number extends Depth
  ? T | (Done['length'] extends 8 ? never : Flat<Opened<T>, Depth, [...Done, unknown]>)
  : Done['length'] extends Depth | 8
    ? T
    : Flat<Opened<T>, Depth, [...Done, unknown]>;

/** Picks elements by a partial Fisher–Yates shuffle. A small sample records its swaps in a Map, to avoid a full copy. */
function draw(operation: string, items: unknown[], wanted: number, random: unknown = Math.random): unknown[] {
  const next = requireFunction(operation, random);
  const { length } = items;
  const count = Math.min(wanted, length);
  const moved = count * 16 < length ? new Map<number, unknown>() : undefined;
  const drawn = moved ? items.slice(0, count) : items.slice();
  for (let place = 0; place < count; place++) {
    const fraction = next();
    if (typeof fraction !== 'number' || !(fraction >= 0 && fraction < 1))
      throw invalid(operation, 'random numbers in [0, 1)', fraction);
    const pick = place + Math.floor(fraction * (length - place));
    const displaced = drawn[place];
    if (moved && pick >= count) {
      drawn[place] = moved.has(pick) ? moved.get(pick) : items[pick];
      moved.set(pick, displaced);
    } else {
      drawn[place] = drawn[pick];
      drawn[pick] = displaced;
    }
  }
  return drawn.slice(0, count);
}

/** What a stored list has beyond a Sequence, for putting its elements in another order or form. */
export abstract class Rearranging<T, S extends Shape> {
  static readonly via = ['remap'] as const;

  /**
   * The elements backwards. Unlike `Array#reverse`, it leaves the receiver as it is.
   * @example
   * peeps.reverse();
   */
  reverse(): this {
    return wrapElements(this, [...itemsOf('reverse', this)].reverse());
  }

  /**
   * Another name for `reverse`.
   * @example
   * peeps.toReversed();
   */
  toReversed(): this {
    return wrapElements(this, [...itemsOf('toReversed', this)].reverse());
  }

  /**
   * Another name for `sort`.
   * @example
   * scores.toSorted((a, b) => b - a);
   */
  toSorted(compare?: Comparator<NonNullable<T>>): this {
    return wrapElements(this, sorted('toSorted', [...itemsOf('toSorted', this)], compare));
  }

  /**
   * The elements starting from position `steps` (1 by default) and wrapping round.
   * @example
   * Collection.of(1, 2, 3).rotate(); // Collection(3) [ 2, 3, 1 ]
   */
  rotate(steps: number = 1): this {
    const items = itemsOf('rotate', this);
    const start = requireInteger('rotate', steps) % items.length;
    return wrapElements(this, items.slice(start).concat(items.slice(0, start)));
  }

  /**
   * The elements in a random order. `random` works as `Math.random` does.
   * @example
   * deck.shuffle();
   */
  shuffle(random?: () => number): this {
    return wrapElements(this, draw('shuffle', itemsOf('shuffle', this), Infinity, random));
  }

  /**
   * A random element, or `count` from different positions.
   * @example
   * deck.sample(5);
   */
  sample(count: number, random?: () => number): this;
  sample(): T | undefined;
  sample(count?: number, random?: unknown): unknown {
    const items = itemsOf('sample', this);
    if (count !== undefined) return wrapElements(this, draw('sample', items, requireCount('sample', count), random));
    return random === undefined ? items[Math.floor(Math.random() * items.length)] : draw('sample', items, 1, random)[0];
  }

  /**
   * Like `map` for a block that keeps the element type, and so keeps the class.
   * @example
   * peeps.remap((peep) => peep.aged(1));
   */
  remap(block: Block<T, T>): this {
    return wrapElements(this, fold(this, 'remap', answerOf, block, undefined, KEEP, 'each'));
  }

  /**
   * The elements with arrays and Sequences among them opened, `depth` levels down (1 by default).
   * @example
   * Collection.of([1], [2, 3]).flat(); // Collection(3) [ 1, 2, 3 ]
   */
  flat<Depth extends number = 1>(depth: Depth = 1 as Depth): Wrapped<S, 'mapped', Flat<T, Depth>> {
    const deepest = requireCount('flat', depth);
    const items = itemsOf('flat', this);
    const descent = new Descent(this, (node, level) => {
      if (level > deepest || !(Array.isArray(node) || isSequence(node))) return undefined;
      return new Branch(node, !level ? items : Array.isArray(node) ? node : gather(feedOfArgument('flat', node)));
    });
    const leaves: unknown[] = [];
    for (let leaf = descent.next(); leaf !== DONE; leaf = descent.next()) leaves.push(leaf);
    return wrapValues(this, leaves);
  }
}
