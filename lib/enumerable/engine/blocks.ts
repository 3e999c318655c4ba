import type { Message } from '../../broadcast/message';
import { areEqual, equalTo, IDENTITY_TEMPLATE } from '../../core/comparing/equality';
import { requireFunction, settled } from '../../core/errors/arguments';
import { unwrap } from '../../core/frameworks/vue';
import { boundedCache } from '../../core/generating/bounded-cache';
import { Loops, type Recipe } from '../../core/generating/loops';
import { outOfLine } from '../../core/generating/out-of-line';
import { isForbidden } from '../../core/objects/members';
import { type Callable, isFunction } from '../../core/objects/values';
import { type GeneratedLoop, LOOP_TEMPLATE } from '../../core/reading/loop';
import { answerOf, SKIP, type Step, STOP } from '../../core/reading/steps';
import { READER_TEMPLATE, readerOf, readUnusual, requireBlockName } from '../../message/block';
import { findMessage, isVocabulary } from '../../message/vocabulary';

/** A recipe with its loops, one set for each step that it has served. */
class RecipeLoops<Given> {
  private readonly byStep: Map<Step<never>, Loops<Given, GeneratedLoop<Given>>> = new Map();

  constructor(readonly recipe: Recipe<Given>) {}

  loopsFor(step: Step<never>): Loops<Given, GeneratedLoop<Given>> {
    let loops = this.byStep.get(step);
    if (!loops) this.byStep.set(step, (loops = new Loops(this.recipe, LOOP_TEMPLATE, { step, STOP, SKIP })));
    return loops;
  }
}

/** A block that the library makes: the read of a property, or a message with its arguments. */
class MadeBlock<Given = unknown> {
  constructor(
    readonly recipeLoops: RecipeLoops<Given>,
    readonly given: Given,
  ) {}
}

const propertyNamed: (name: string) => RecipeLoops<string> = boundedCache(
  (name: string) =>
    new RecipeLoops<string>({
      blockFor: (operation) => readerOf(operation, name, findMessage) as Callable,
      template: isForbidden(name) ? undefined : READER_TEMPLATE,
      bindings: () => ({
        name,
        readUnusual: outOfLine(readUnusual),
        findMessage,
        isOrdinary: !isVocabulary(name) && !name.includes('.'),
      }),
    }),
);

const loopsByMessage: WeakMap<Message, RecipeLoops<unknown[]>> = new WeakMap();

export function sending(message: Message, args: unknown[]): MadeBlock<unknown[]> {
  let recipeLoops = loopsByMessage.get(message);
  if (!recipeLoops) loopsByMessage.set(message, (recipeLoops = new RecipeLoops(message)));
  return new MadeBlock(recipeLoops, args);
}

const identity: RecipeLoops<unknown> = new RecipeLoops<unknown>({
  blockFor: equalTo,
  template: IDENTITY_TEMPLATE,
  bindings: () => ({ areEqual }),
});

/** The test for an object that is equal by identity. */
export function identicalTo(object: unknown): MadeBlock {
  return new MadeBlock(identity, unwrap(object));
}

const asItIs: RecipeLoops<Callable> = new RecipeLoops<Callable>({
  blockFor: (block) => block,
  template: 'const compute = (block, ...args) => block(...args);',
});

/** What was given as a block, in the form that a loop can be generated for. */
export function madeBlockOf(operation: string, block: unknown): MadeBlock {
  if (block instanceof MadeBlock) return block;
  return (
    isFunction(block)
      ? new MadeBlock(asItIs, block)
      : new MadeBlock(propertyNamed(requireBlockName(operation, block)), operation)
  ) as MadeBlock;
}

/** A block as a function, for where no loop can be generated around it. */
export function functionOf(operation: string, block: unknown): Callable {
  if (isFunction(block)) return block;
  const { recipeLoops, given } = madeBlockOf(operation, block);
  return (recipeLoops.loopsFor(answerOf).codeFor() || recipeLoops.recipe).blockFor(given);
}

/** For a block that is run for its effects, where a property name would do nothing. */
export function requireAction(operation: string, block: unknown): void {
  if (typeof block !== 'function' && !(block instanceof MadeBlock)) requireFunction(operation, block);
}

/** A block with Array's `thisArg`. */
export const bound = /* @__PURE__ */ outOfLine((block: unknown, thisArg: unknown): unknown => {
  return isFunction(block) ? block.bind(thisArg) : block;
});

/** The block of a method that was given none. */
export function itself(element: unknown): unknown {
  return element;
}

const settledApart: (operation: string, key: unknown) => unknown = outOfLine(settled);

/** What a block gives as a key. A promise is refused, unless it is an element that stands for itself. */
export function keyOf(block: Callable, element: unknown, index: number, operation: string): unknown {
  const key = block(element, index);
  return typeof key === 'object' && block !== itself ? settledApart(operation, key) : key;
}
