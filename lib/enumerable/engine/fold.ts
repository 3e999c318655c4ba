import { detached } from '../../core/errors/errors';
import type { Callable } from '../../core/objects/values';
import { isStoppable } from '../../core/reading/each-feed';
import { admit, ALL, type Feed, gather, KEEP, type Need, SOME } from '../../core/reading/feed';
import { loop, loopOverNumbers, SKIP, type Step, STOP } from '../../core/reading/loop';
import { feedOf } from '../../core/reading/source';
import { functionOf, type MadeBlock, madeBlockOf } from './blocks';
import { forwardedArray } from './forwarded-each';
import { hold, holds } from './holds';
import { Deferred, stateOf } from './state';
import { itemsOf, Stored } from './stored';
import { StoredFeed } from './stored-feed';

/** The array that a Sequence can be read from directly, if there is one. Inside the library, an array stands for itself. */
export function arrayOf(asker: string, sequence: unknown): unknown[] | undefined {
  if (sequence instanceof Stored) return itemsOf(asker, sequence);
  return sequence instanceof Elements ? sequence.items : forwardedArray(sequence);
}

/** An array of the library's own, to fold over as if it were a Sequence. */
export class Elements {
  constructor(readonly items: unknown[]) {}
}

/** The feed of a method's receiver. A Collection and a Lazy are read from what they hold, whatever a subclass overrides. */
export function feedOfReceiver(asker: string, sequence: unknown): Feed {
  if (sequence == null) throw detached(asker, sequence);
  if (sequence instanceof Stored) return new StoredFeed(sequence);
  return sequence instanceof Deferred ? stateOf(sequence).feed : feedOf('Enumerable', sequence);
}

/** The elements in a new array. */
export function elementsIn(asker: string, sequence: unknown): unknown[] {
  const items = arrayOf(asker, sequence);
  return items ? [...items] : gather(feedOfReceiver(asker, sequence));
}

/** Whether a fold gathers its steps' values: for some of the elements, or one for each. */
export type Gathers = 'some' | 'each';

/** Every result is laid out alike from the start, so that the loop's store meets one kind of array. */
function roomFor(items: readonly unknown[], gathers: Gathers): unknown[] {
  const out = new Array<unknown>((gathers === 'each' && items.length) || 1);
  out[0] = undefined;
  return out;
}

function trimmed(out: unknown[], count: number): unknown[] {
  if (count < out.length) out.length = count;
  return out;
}

/**
 * Runs `step` on each element of a Sequence, and returns `state`, or with `gathers` the steps' values. The method, this
 * and the step are small and constant, so the engine inlines them into the caller, and the caller's block with them. For
 * that the block must arrive as it was given: all that is not a function over an array branches off at once.
 */
export function fold<State>(
  sequence: unknown,
  asker: string,
  step: Step<State>,
  block: unknown,
  state: State,
  need: Need,
): State;
export function fold<State>(
  sequence: unknown,
  asker: string,
  step: Step<State>,
  block: unknown,
  state: State,
  need: Need,
  gathers: Gathers,
): unknown[];
export function fold(
  sequence: unknown,
  asker: string,
  step: Step,
  block: unknown,
  state: unknown,
  need: Need,
  gathers?: Gathers,
): unknown {
  const items = arrayOf(asker, sequence);
  if (items === undefined) return foldFeed(feedOfReceiver(asker, sequence), asker, step, block, state, need, gathers);
  if (typeof block !== 'function') return foldMade(items, asker, step, madeBlockOf(asker, block), state, gathers);
  const out = gathers && roomFor(items, gathers);
  const pass = hold(items);
  try {
    const count = mayHoldNumbers(items)
      ? loopOverNumbers(pass, asker, step, block as Callable, state, out)
      : loop(pass, asker, step, block as Callable, state, out);
    return out ? trimmed(out, count) : state;
  } finally {
    holds.innermost = pass.outer;
  }
}

function mayHoldNumbers(items: readonly unknown[]): boolean {
  const first = items[0];
  return typeof first === 'number' || first === undefined;
}

/** `fold` with a block that the library made, in a loop generated for the two once they have met before. */
function foldMade(
  items: unknown[],
  asker: string,
  step: Step,
  block: MadeBlock,
  state: unknown,
  gathers?: Gathers,
): unknown {
  const { cookbook, given } = block;
  const code = cookbook.loopsFor(step).codeFor(items);
  if (!code)
    return fold(new Elements(items), asker, step, cookbook.recipe.blockFor(given), state, ALL, gathers as Gathers);
  const out = gathers && roomFor(items, gathers);
  const pass = hold(items);
  try {
    const count = code.loop(pass, asker, given, state, out);
    return out ? trimmed(out, count) : state;
  } finally {
    holds.innermost = pass.outer;
  }
}

/** `fold` over an iterator, an `each`, or a lazy chain. */
export function foldFeed<State>(
  feed: Feed,
  asker: string,
  step: Step<State>,
  block: unknown,
  state: State,
  need: Need,
  gathers?: Gathers,
): unknown {
  const call = functionOf(asker, block);
  const out: unknown[] = [];
  feed.run(
    (element, index) => {
      const result = step(state, call, element, index, asker);
      if (result === STOP) return true;
      if (gathers && result !== SKIP) admit(out.push(result), KEEP);
      return false;
    },
    isStoppable(call) ? SOME : need,
  );
  return gathers ? out : state;
}
