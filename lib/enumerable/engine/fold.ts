import { detached } from '../../core/errors/errors';
import { outOfLine } from '../../core/generating/out-of-line';
import type { Callable } from '../../core/objects/values';
import { isStoppable } from '../../core/reading/each-feed';
import { admit, type Feed, gather, KEEP, type Need, SOME } from '../../core/reading/feed';
import { type GeneratedLoop, inGeneralLayout, loop } from '../../core/reading/loop';
import { feedOf } from '../../core/reading/source';
import { SKIP, type Step, STOP } from '../../core/reading/steps';
import { ForwardedFeed, StoredFeed } from './array-feeds';
import { functionOf, madeBlockOf } from './blocks';
import { forwardedArray } from './forwarded-each';
import { type Hold, hold, holds } from './holds';
import { isLazy, stateOf } from './state';
import { itemsOf, Stored } from './stored';

/** The array that a Sequence can be read from directly, if there is one. */
export function arrayOf(operation: string, sequence: unknown): unknown[] | undefined {
  if (sequence instanceof Stored) return itemsOf(operation, sequence);
  return sequence instanceof Elements ? sequence.items : forwardedArray(sequence);
}

/** An array of the library's own, in the general layout, to fold over as if it were a Sequence. */
export class Elements {
  constructor(readonly items: unknown[]) {}
}

/** The feed of a method's receiver. A Collection and a Lazy are read from what they hold, whatever a subclass overrides. */
export function feedOfReceiver(operation: string, sequence: unknown): Feed {
  if (sequence == null) throw detached(operation, sequence);
  if (sequence instanceof Stored) return new StoredFeed(sequence);
  if (isLazy(sequence)) return stateOf(sequence).feed;
  return forwardedArray(sequence) ? new ForwardedFeed(sequence) : feedOf('Enumerable', sequence);
}

/** The elements in a new array. */
export function elementsIn(operation: string, sequence: unknown): unknown[] {
  const items = arrayOf(operation, sequence);
  return items ? [...items] : gather(feedOfReceiver(operation, sequence));
}

/** Whether a fold gathers its steps' values: for some of the elements, or one for each. */
export type Gathers = 'some' | 'each';

function startPass(items: unknown[], gathers: Gathers | undefined): Hold {
  const pass = hold(items);
  if (gathers) {
    // Every result is laid out alike from the start, so that the loop's store meets one kind of array.
    pass.out = new Array<unknown>((gathers === 'each' && items.length) || 1);
    pass.out[0] = undefined;
  }
  return pass;
}

/** The layout of a user's array of numbers is not ours to change, so it is kept from the loop that all methods share. */
function suitsLoop(sequence: unknown, items: unknown[]): boolean {
  return sequence instanceof Stored || sequence instanceof Elements || typeof items[0] !== 'number';
}

function trimmed(out: unknown[], count: number): unknown[] {
  if (count < out.length) out.length = count;
  return out;
}

/**
 * Runs `step` on each element of a Sequence, and returns `state`, or with `gathers` the steps' values. The method, this,
 * the loop and the step are small and constant, so the engine inlines them into the caller, and the caller's block with
 * them. For that the block must arrive as it was given.
 */
export function fold<State>(
  sequence: unknown,
  operation: string,
  step: Step<State>,
  block: unknown,
  state: State,
  need: Need,
): State;
export function fold<State>(
  sequence: unknown,
  operation: string,
  step: Step<State>,
  block: unknown,
  state: State,
  need: Need,
  gathers: Gathers,
): unknown[];
export function fold(
  sequence: unknown,
  operation: string,
  step: Step,
  block: unknown,
  state: unknown,
  need: Need,
  gathers?: Gathers,
): unknown {
  const pass = openPass(sequence, operation, step, block, state, need, gathers);
  try {
    const count = loop(pass, operation, step, block as Callable, state, gathers && pass.out);
    return gathers ? (pass.result ?? trimmed(pass.out as unknown[], count)) : state;
  } finally {
    holds.innermost = pass.outer;
  }
}

const NO_ITEMS: unknown[] = inGeneralLayout([]);

/**
 * Starts a pass for a function over an array. Anything else is done here, and leaves the loop nothing to do: were the loop
 * called only some of the time, the engine would find it too rare to inline.
 */
const openPass = outOfLine(
  (
    sequence: unknown,
    operation: string,
    step: Step,
    block: unknown,
    state: unknown,
    need: Need,
    gathers?: Gathers,
  ): Hold => {
    const items = arrayOf(operation, sequence);
    if (items && typeof block === 'function' && suitsLoop(sequence, items)) return startPass(items, gathers);
    const made = items && madeBlockOf(operation, block);
    const code = made && made.recipeLoops.loopsFor(step).codeFor(items);
    let result: unknown;
    if (code) result = foldGenerated(startPass(items, gathers), code.loop, operation, made.given, state);
    else if (made && suitsLoop(sequence, items))
      result = fold(
        new Elements(items),
        operation,
        step,
        made.recipeLoops.recipe.blockFor(made.given),
        state,
        need,
        gathers as Gathers,
      );
    else result = foldFeed(feedOfReceiver(operation, sequence), operation, step, block, state, need, gathers);
    const pass = hold(NO_ITEMS);
    pass.result = result;
    return pass;
  },
);

/** `fold` in a loop that was generated for the step and the block, since no caller has that block in line. */
function foldGenerated(
  pass: Hold,
  run: GeneratedLoop<unknown>,
  operation: string,
  given: unknown,
  state: unknown,
): unknown {
  try {
    const count = run(pass, operation, given, state, pass.out);
    return pass.out && trimmed(pass.out, count);
  } finally {
    holds.innermost = pass.outer;
  }
}

/** `fold` over an iterator, an `each`, or a lazy chain. */
export function foldFeed<State>(
  feed: Feed,
  operation: string,
  step: Step<State>,
  block: unknown,
  state: State,
  need: Need,
  gathers?: Gathers,
): unknown {
  const call = functionOf(operation, block);
  const out: unknown[] = [];
  feed.run(
    (element, index) => {
      const result = step(state, call, element, index, operation);
      if (result === STOP) return true;
      if (gathers && result !== SKIP) admit(out.push(result), KEEP);
      return false;
    },
    isStoppable(call) ? SOME : need,
  );
  return gathers ? out : state;
}
