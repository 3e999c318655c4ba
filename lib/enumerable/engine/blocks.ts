import type { Message } from '../../broadcast/message';
import { areEqual, isEqualByIdentity } from '../../core/comparing/equality';
import { requireFunction, settled } from '../../core/errors/arguments';
import { boundedCache } from '../../core/generating/bounded-cache';
import { Loops, type Recipe } from '../../core/generating/loops';
import { isForbidden } from '../../core/objects/members';
import { type Callable, isFunction, isObject, unwrap } from '../../core/objects/values';
import { answerOf, type Step } from '../../core/reading/loop';
import { READER_TEMPLATE, readerOf, readUnusual, requireBlockName } from '../../message/block';
import { findMessage, isVocabulary } from '../../message/vocabulary';

/** A recipe with its loops, one set for each step that it has served. */
class Cookbook<Given> {
  private readonly byStep: Map<Step<never>, Loops<Given>> = new Map();

  constructor(readonly recipe: Recipe<Given>) {}

  loopsFor(step: Step<never>): Loops<Given> {
    let loops = this.byStep.get(step);
    if (!loops) this.byStep.set(step, (loops = new Loops(this.recipe, step)));
    return loops;
  }
}

/** A block that the library makes: the read of a property, a message with its arguments, a test for one object. */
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
      bindings: () => ({ name, readUnusual, findMessage, isOrdinary: !isVocabulary(name) && !name.includes('.') }),
    }),
);

const messageBooks: WeakMap<Message, Cookbook<unknown[]>> = new WeakMap();

export function sending(message: Message, args: unknown[]): MadeBlock<unknown[]> {
  let cookbook = messageBooks.get(message);
  if (!cookbook) messageBooks.set(message, (cookbook = new Cookbook(message)));
  return new MadeBlock(cookbook, args);
}

/** A native `indexOf` cannot serve here, since it would pass over Vue's proxy of the object. */
const sameObject: Cookbook<object> = new Cookbook<object>({
  blockFor: (raw) => (element) => element === raw || unwrap(element) === raw,
  template: `
const blockFor = (raw) => (element) => element === raw || (element?.__v_raw !== undefined && unwrap(element) === raw);`,
  bindings: () => ({ unwrap }),
});

/** The test for being equal to `value`. */
export function equalTo(value: unknown): MadeBlock<object> | Callable {
  if (isObject(value) && isEqualByIdentity(value)) return new MadeBlock<object>(sameObject, unwrap(value));
  return (element) => areEqual(element, value);
}

/** What was given in place of a function: a property name, or a block that `via` made. */
export function madeBlockOf(asker: string, block: unknown): MadeBlock {
  return block instanceof MadeBlock
    ? block
    : (new MadeBlock(propertyNamed(requireBlockName(asker, block)), asker) as MadeBlock);
}

export function functionOf(asker: string, block: unknown): Callable {
  return isFunction(block) ? block : madeBlockOf(asker, block).toFunction();
}

/** For a block that is run for its effects, where a property name would do nothing. */
export function requireAction(asker: string, block: unknown): void {
  if (typeof block !== 'function' && !(block instanceof MadeBlock)) requireFunction(asker, block);
}

/** A block with Array's `thisArg`. */
export function bound(block: unknown, thisArg: unknown): unknown {
  return isFunction(block) ? block.bind(thisArg) : block;
}

/** The block of a method that was given none. */
export function itself(element: unknown): unknown {
  return element;
}

/** What a block gives as a key. A promise is refused, unless it is an element that stands for itself. */
export function keyOf(block: Callable, element: unknown, index: number, asker: string): unknown {
  const key = block(element, index);
  return isObject(key) && block !== itself ? settled(asker, key) : key;
}
