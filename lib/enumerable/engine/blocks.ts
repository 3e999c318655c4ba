// A method's block may be a function, a property name, or a message from `via`. This file turns each into a function, and
// keeps the loops that were generated around it.

import type { Message } from '../../broadcast/message';
import { requireFunction, settled } from '../../core/errors/arguments';
import { boundedCache } from '../../core/generating/bounded-cache';
import { Loops, type Recipe } from '../../core/generating/loops';
import { isForbidden } from '../../core/objects/members';
import { type Callable, isFunction } from '../../core/objects/values';
import { type GeneratedLoop, LOOP_TEMPLATE } from '../../core/reading/loop';
import { answerOf, SKIP, type Step, STOP } from '../../core/reading/steps';
import { READER_TEMPLATE, readerOf, readUnusual, requireBlockName } from '../../message/block';
import { findMessage, isVocabulary } from '../../message/vocabulary';

/** Makes one sort of block, such as the read of `age`. It has one set of generated loops for each step that it has served. */
class BlockMaker<Given> {
  private readonly byStep: Map<Step<never>, Loops<Given, GeneratedLoop<Given>>> = new Map();

  constructor(readonly recipe: Recipe<Given>) {}

  loopsFor(step: Step<never>): Loops<Given, GeneratedLoop<Given>> {
    let loops = this.byStep.get(step);
    if (!loops)
      this.byStep.set(
        step,
        (loops = new Loops(this.recipe, LOOP_TEMPLATE, { step, callsBlock: step.callsBlock === true, STOP, SKIP })),
      );
    return loops;
  }
}

/** Describes a block: the maker for its sort, and what this one call gave, such as a message's arguments. */
export class BlockSpec<Given = unknown> {
  constructor(
    readonly maker: BlockMaker<Given>,
    readonly given: Given,
  ) {}
}

const makerForProperty: (name: string) => BlockMaker<string> = boundedCache(
  (name: string) =>
    new BlockMaker<string>({
      blockFor: (operation) => readerOf(operation, name, findMessage) as Callable,
      template: isForbidden(name) ? undefined : READER_TEMPLATE,
      bindings: () => ({ name, readUnusual, findMessage, isOrdinary: !isVocabulary(name) && !name.includes('.') }),
    }),
);

const makersByMessage: WeakMap<Message, BlockMaker<unknown[]>> = new WeakMap();

/** The block that sends a message to its element. */
export function sending(message: Message, args: unknown[]): BlockSpec<unknown[]> {
  let maker = makersByMessage.get(message);
  if (!maker) makersByMessage.set(message, (maker = new BlockMaker(message)));
  return new BlockSpec(maker, args);
}

/** The block of a method that was given none. */
export function itself(element: unknown): unknown {
  return element;
}

/** Each method has its own loops for functions, so that a loop meets few of them and an engine can inline those. */
const makerForFunctions: (operation: string) => BlockMaker<Callable> = boundedCache(
  () => new BlockMaker<Callable>({ blockFor: (block) => block, template: 'const compute=(f,...args)=>f(...args);' }),
);

/** What was given as a block, in the form that a loop can be generated for. */
export function specOf(operation: string, block: unknown): BlockSpec {
  if (isFunction(block))
    return new BlockSpec(makerForFunctions(block === itself ? 'itself' : operation), block) as BlockSpec;
  if (block instanceof BlockSpec) return block;
  return new BlockSpec(makerForProperty(requireBlockName(operation, block)), operation) as BlockSpec;
}

/** A block as a function, for where no loop can be generated around it. */
export function functionOf(operation: string, block: unknown): Callable {
  if (isFunction(block)) return block;
  const { maker, given } = specOf(operation, block);
  return (maker.loopsFor(answerOf).codeFor() || maker.recipe).blockFor(given);
}

/** Checks a block that is run for its effects, where a property name would do nothing. */
export function requireAction(operation: string, block: unknown): void {
  if (typeof block !== 'function' && !(block instanceof BlockSpec)) requireFunction(operation, block);
}

/** A block with Array's `thisArg`, if one was given. */
export function bound(block: unknown, thisArg: unknown): unknown {
  return thisArg !== undefined && isFunction(block) ? block.bind(thisArg) : block;
}

/** Checks what a block gave as a key. A promise is refused, unless it is the element itself. */
export function checkedKey(key: unknown, element: unknown, operation: string): unknown {
  return typeof key === 'object' && key !== element ? settled(operation, key) : key;
}
