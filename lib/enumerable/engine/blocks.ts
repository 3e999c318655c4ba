import type { Message } from '../../broadcast/message';
import { requireFunction, settled } from '../../core/errors/arguments';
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
class Cookbook<Given> {
  private readonly byStep: Map<Step<never>, Loops<Given, GeneratedLoop<Given>>> = new Map();

  constructor(readonly recipe: Recipe<Given>) {}

  loopsFor(step: Step<never>): Loops<Given, GeneratedLoop<Given>> {
    let loops = this.byStep.get(step);
    if (!loops) this.byStep.set(step, (loops = new Loops(this.recipe, LOOP_TEMPLATE, { step, STOP, SKIP })));
    return loops;
  }
}

/** A block that the library makes: the read of a property, or a message with its arguments. */
export class MadeBlock<Given = unknown> {
  constructor(
    readonly cookbook: Cookbook<Given>,
    readonly given: Given,
  ) {}

  /** The block as a function, for where no loop can be generated around it. */
  toFunction(): Callable {
    const { cookbook } = this;
    return (cookbook.loopsFor(answerOf).codeFor() || cookbook.recipe).blockFor(this.given);
  }
}

const propertyNamed: (name: string) => Cookbook<string> = boundedCache(
  (name: string) =>
    new Cookbook<string>({
      blockFor: (asker) => readerOf(asker, name, findMessage) as Callable,
      template: isForbidden(name) ? undefined : READER_TEMPLATE,
      bindings: () => ({
        name,
        readUnusual: outOfLine(readUnusual),
        findMessage,
        isOrdinary: !isVocabulary(name) && !name.includes('.'),
      }),
    }),
);

const messageBooks: WeakMap<Message, Cookbook<unknown[]>> = new WeakMap();

export function sending(message: Message, args: unknown[]): MadeBlock<unknown[]> {
  let cookbook = messageBooks.get(message);
  if (!cookbook) messageBooks.set(message, (cookbook = new Cookbook(message)));
  return new MadeBlock(cookbook, args);
}

const asItIs: Cookbook<Callable> = new Cookbook<Callable>({
  blockFor: (block) => block,
  template: 'const compute = (block, ...args) => block(...args);',
  bindings: () => ({}),
});

/** What was given as a block, in the form that a loop can be generated for. */
export function madeBlockOf(asker: string, block: unknown): MadeBlock {
  if (block instanceof MadeBlock) return block;
  return (
    isFunction(block)
      ? new MadeBlock(asItIs, block)
      : new MadeBlock(propertyNamed(requireBlockName(asker, block)), asker)
  ) as MadeBlock;
}

export function functionOf(asker: string, block: unknown): Callable {
  return isFunction(block) ? block : madeBlockOf(asker, block).toFunction();
}

/** For a block that is run for its effects, where a property name would do nothing. */
export function requireAction(asker: string, block: unknown): void {
  if (typeof block !== 'function' && !(block instanceof MadeBlock)) requireFunction(asker, block);
}

/** A block with Array's `thisArg`. */
export const bound = /* @__PURE__ */ outOfLine((block: unknown, thisArg: unknown): unknown => {
  return isFunction(block) ? block.bind(thisArg) : block;
});

/** The block of a method that was given none. */
export function itself(element: unknown): unknown {
  return element;
}

const settledApart: (asker: string, key: unknown) => unknown = outOfLine(settled);

/** What a block gives as a key. A promise is refused, unless it is an element that stands for itself. */
export function keyOf(block: Callable, element: unknown, index: number, asker: string): unknown {
  const key = block(element, index);
  return typeof key === 'object' && block !== itself ? settledApart(asker, key) : key;
}
