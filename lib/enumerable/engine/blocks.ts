// A method's block may be a function, a property name, or a message from `via`. This file turns each into a function, or
// into a loop that was generated around it.

import { type Message, SEND_TEMPLATE } from '../../broadcast/message';
import { requireFunction, settled } from '../../core/errors/arguments';
import { boundedCache } from '../../core/generating/bounded-cache';
import { generate } from '../../core/generating/codegen';
import { Loops } from '../../core/generating/loops';
import { isForbidden } from '../../core/objects/members';
import { type Callable, classOf, isFunction } from '../../core/objects/values';
import { type GeneratedLoop, LOOP_TEMPLATE } from '../../core/reading/loop';
import { answerOf, SKIP, type Step, STOP } from '../../core/reading/steps';
import { READER_TEMPLATE, readUnusual, requireBlockName } from '../../message/block';
import { findMessage, isVocabulary, toBlock } from '../../message/vocabulary';

/** The block that sends a message to its element. */
export class Sending {
  constructor(
    readonly message: Message,
    readonly args: unknown[],
  ) {}
}

/** The block of a method that was given none. */
export function itself(element: unknown): unknown {
  return element;
}

/** Source text that defines `compute(block, operation, element, index)` for one sort of block, and the values that it uses. */
type Recipe = (sample: unknown) => [template: string, bindings: Record<string, unknown>];

/** The code for a step and one sort of block: the loop, and the block alone, for a source that is no array. */
interface Generated {
  readonly loop: GeneratedLoop;
  readonly blockFor: (block: unknown, operation: string) => Callable;
}

/** Gives the loops for each step with one sort of block. */
function loopsBy(recipe: Recipe): (step: Step<never>) => Loops<Generated> {
  return boundedCache(
    (step: Step<never>) =>
      new Loops((sample) => {
        const [template, bindings] = recipe(sample);
        const callsBlock = step.callsBlock === true;
        return generate({ ...bindings, step, callsBlock, STOP, SKIP }, template + LOOP_TEMPLATE);
      }),
  );
}

/** Each method has its own loops for functions, so that a loop meets few of them and an engine can inline those. */
const loopsForFunctions = /* @__PURE__ */ boundedCache(() =>
  loopsBy(() => ['const compute = (block, operation, ...args) => block(...args);', {}]),
);
const loopsForProperty = /* @__PURE__ */ boundedCache((name: string) =>
  loopsBy(() => [
    READER_TEMPLATE,
    { name, readUnusual, findMessage, isOrdinary: !isVocabulary(name) && !name.includes('.') },
  ]),
);
const loopsForMessage = /* @__PURE__ */ boundedCache((message: Message) =>
  loopsBy((sample) => [SEND_TEMPLATE, message.bindingsFor(sample)]),
);

/** The loops for a step and a block. A name that leads to a prototype has none, since the templates do not check for one. */
function loopsFor(step: Step<never>, operation: string, block: unknown): Loops<Generated> | undefined {
  if (isFunction(block)) return loopsForFunctions(block === itself ? 'itself' : operation)(step);
  if (block instanceof Sending)
    return isForbidden(block.message.name) ? undefined : loopsForMessage(block.message)(step);
  return isForbidden(requireBlockName(operation, block)) ? undefined : loopsForProperty(block as string)(step);
}

/** The loop that a step ran last, with all that it was chosen by. */
interface LastLoop {
  readonly operation: string;
  readonly sort: unknown;
  readonly OwnerClass: unknown;
  readonly ElementClass: unknown;
  readonly loop: GeneratedLoop;
}

function sortOf(block: unknown): unknown {
  if (typeof block === 'function') return block === itself;
  return block instanceof Sending ? block.message : block;
}

/** The generated loop for a pass over `items`, if any. Finding one costs as much as a short pass, so a step remembers its last. */
export function loopFor(
  step: Step<never> & { last?: LastLoop },
  operation: string,
  block: unknown,
  owner: unknown,
  items: unknown[],
): GeneratedLoop | undefined {
  // This uses `at` because `items[0]` would make V8 convert all the arrays that pass here to one storage layout.
  const sample = items.at(0);
  const sort = sortOf(block);
  const OwnerClass = classOf(owner);
  const ElementClass = classOf(sample);
  const { last } = step;
  if (
    last?.sort === sort &&
    last?.operation === operation &&
    last.OwnerClass === OwnerClass &&
    last.ElementClass === ElementClass
  )
    return last.loop;
  const loop = loopsFor(step, operation, block)?.codeFor(sample, owner)?.loop;
  if (loop) step.last = { operation, sort, OwnerClass, ElementClass, loop };
  return loop;
}

/** A block as a function, for where no loop is generated around it. */
export function functionOf(operation: string, block: unknown): Callable {
  if (isFunction(block)) return block;
  if (block instanceof Sending) return block.message.senderOf(block.args);
  const generated = loopsFor(answerOf, operation, block)?.codeFor();
  return generated?.blockFor(block, operation) ?? (toBlock(operation, block) as Callable);
}

/** Checks a block that is run for its effects, where a property name would do nothing. */
export function requireAction(operation: string, block: unknown): void {
  if (typeof block !== 'function' && !(block instanceof Sending)) requireFunction(operation, block);
}

/** Checks a block before anything is read. */
export function requireBlock(operation: string, block: unknown): void {
  if (typeof block !== 'function' && !(block instanceof Sending)) requireBlockName(operation, block);
}

/** A block with Array's `thisArg`, if one was given. */
export function bound(block: unknown, thisArg: unknown): unknown {
  return thisArg !== undefined && isFunction(block) ? block.bind(thisArg) : block;
}

/** Checks what a block gave as a key. A promise is refused, unless it is the element itself. */
export function checkedKey(key: unknown, element: unknown, operation: string): unknown {
  return typeof key === 'object' && key !== element ? settled(operation, key) : key;
}
