import type { AnyObject, Callable } from '../objects/values';
import { generate, isGenerating } from './codegen';

/** Makes a block from what one call gave, such as a message's arguments. */
type BlockFor<Given> = (given: Given) => Callable;

/** How to make a block, such as the read of a property, both in general code and in generated code. */
export interface Recipe<Given = never> {
  /** The general code. */
  readonly blockFor: BlockFor<Given>;
  /** Source text that defines `compute(given, element, index)` to match. Without it, nothing is generated. */
  readonly template?: string;
  /** The values that the template uses, given an element like those that it will meet. */
  bindings?(sample: unknown): Record<string, unknown>;
}

/** A recipe's own `blockFor`, and a loop around it. */
interface Generated<Given, Loop> {
  readonly blockFor: BlockFor<Given>;
  readonly loop: Loop;
}

/** One copy of a loop, and the copies for narrower uses. Code is generated at its second use, so a one-off compiles nothing. */
interface Slot<Code> {
  uses: number;
  code: Code | undefined;
  narrower: WeakMap<object, Slot<Code>> | undefined;
}

function newSlot<Code>(): Slot<Code> {
  return { uses: 0, code: undefined, narrower: undefined };
}

function slotFor<Code>(slot: Slot<Code>, value: unknown): Slot<Code> {
  const Class = (value as AnyObject | undefined)?.constructor;
  if (typeof Class !== 'function') return slot;
  let narrower = (slot.narrower ??= new WeakMap()).get(Class) as Slot<Code> | undefined;
  if (!narrower) slot.narrower.set(Class, (narrower = newSlot()));
  return narrower;
}

/** On fewer elements than this, finding the loop for their class would cost more than it saves. */
const LONG: number = 4;

/**
 * The generated loops around one recipe. There is a copy for each class of list and of element, so that each copy meets one
 * shape of object. The list's class counts because object literals of all shapes share a class.
 */
export class Loops<Given, Loop> {
  private readonly common: Slot<Generated<Given, Loop>> = newSlot();

  /** @param template Source text that defines `loop`, with `bindings` for its values. */
  constructor(
    private readonly recipe: Recipe<Given>,
    private readonly template: string,
    private readonly bindings?: Record<string, unknown>,
  ) {}

  /** The code for a pass over `items`, or over a stream. Without it, the general code has to do. */
  codeFor(items: readonly unknown[] = [], owner?: unknown): Generated<Given, Loop> | undefined {
    // An index here would meet every layout of array, and V8 would then convert the users' arrays to one layout.
    const sample = items.at(0);
    const slot = items.length < LONG ? this.common : slotFor(slotFor(this.common, owner), sample);
    if (slot.code || !slot.uses++ || !this.recipe.template || !isGenerating()) return slot.code;
    const source = `${this.recipe.template}${this.template};return{loop,blockFor:g=>(e,i)=>compute(g,e,i)}`;
    return (slot.code = generate({ ...this.recipe.bindings?.(sample), ...this.bindings }, source));
  }
}
