import type { Callable } from '../../core/objects/values';
import { isStoppable } from '../../core/reading/each-feed';
import { admit, type Feed, KEEP, type Need, SOME } from '../../core/reading/feed';
import { loop, newResults, trimmed } from '../../core/reading/loop';
import { answerFor, SKIP, type Step, STOP } from '../../core/reading/steps';
import { hold, isSlowToIndex, release, runHeld } from './arrays';
import { functionOf, loopFor } from './blocks';
import { arrayOf, feedOfReceiver } from './receivers';

/** Whether a fold gathers its steps' values: for some of the elements, or one for each. */
export type Gathers = 'some' | 'each';

/** What a fold returns: the steps' values if it gathers them, and otherwise its state. */
type Folded<State, G> = G extends Gathers ? unknown[] : State;

/** Runs `step` on each element of a Sequence. `need` says how much of it is read, so that an endless one can be refused. */
export function fold<State, G extends Gathers | undefined = undefined>(
  sequence: unknown,
  operation: string,
  step: Step<State>,
  block: unknown,
  state: State,
  need: Need,
  gathers?: G,
): Folded<State, G> {
  const items = arrayOf(sequence);
  if (items) return foldArray(sequence, items, operation, step, block, state, gathers);
  return foldFeed(feedOfReceiver(operation, sequence), operation, step, block, state, need, gathers);
}

/** `fold` over an array: in a loop that was generated for this step and block, or else in the general one. */
export function foldArray<State, G extends Gathers | undefined = undefined>(
  owner: unknown,
  items: unknown[],
  operation: string,
  step: Step<State>,
  block: unknown,
  state: State,
  gathers?: G,
): Folded<State, G> {
  if (isSlowToIndex(items)) return foldFeed(heldFeed(items), operation, step, block, state, SOME, gathers);
  const generated = loopFor(step, operation, block, owner, items);
  const results = gathers && newResults(gathers === 'each' ? items.length : 0);
  const pass = hold(items);
  try {
    const count = generated
      ? generated(pass, operation, block, state, results)
      : loop(pass, operation, step, functionOf(operation, block), state, results);
    return (results ? trimmed(results, count) : state) as Folded<State, G>;
  } finally {
    release(pass);
  }
}

function heldFeed(items: unknown[]): Pick<Feed, 'run'> {
  return { run: (sink) => void runHeld(items, sink) };
}

/** `fold` over an iterator, an `each`, or a lazy chain. */
export function foldFeed<State, G extends Gathers | undefined = undefined>(
  feed: Pick<Feed, 'run'>,
  operation: string,
  step: Step<State>,
  block: unknown,
  state: State,
  need: Need,
  gathers?: G,
): Folded<State, G> {
  const call: Callable = functionOf(operation, block);
  const { callsBlock } = step;
  const results: unknown[] = [];
  feed.run(
    (element, index) => {
      const result = step(state, answerFor(callsBlock, call, element, index), element, index, operation);
      if (result === STOP) return true;
      if (gathers && result !== SKIP) admit(results.push(result), KEEP);
      return false;
    },
    isStoppable(call) ? SOME : need,
  );
  return (gathers ? results : state) as Folded<State, G>;
}
