import type { AnyObject, Callable } from '../objects/values';
import { generate, isGenerating } from './codegen';

/** Makes a block from what one call gave, such as a message's arguments. */
type BlockFor<Given> = (given: Given) => Callable;

/** How to make a block, such as the read of a property, both in general code and in generated code. */
export interface Recipe<Given = never> {
  /** Makes the block as an ordinary function, for when no code is generated. */
  readonly blockFor: BlockFor<Given>;
  /** Source text that defines `compute(given, element, index)`, the same block. Without it, nothing is generated. */
  readonly template?: string;
  /** The values of the variables that the template uses. `sample` is the first element of the list, if any. */
  bindings?(sample: unknown): Record<string, unknown>;
}

/** The code that was generated from a recipe: a replacement for its `blockFor`, and a loop with the block inside. */
interface Generated<Given, Loop> {
  readonly blockFor: BlockFor<Given>;
  readonly loop: Loop;
}

/** Holds one generated loop, and in `narrower` a slot for each class. Nothing is compiled until its second use. */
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

/** A shorter list uses the common loop, since looking up the loop for its classes would cost more than it saves. */
const MIN_LENGTH_FOR_OWN_LOOP: number = 4;

/**
 * The generated loops for one recipe. An engine runs a loop fastest when all its objects have the same fields, so each
 * pair of list class and element class gets a copy. The list's class helps because all literals are of class Object.
 */
export class Loops<Given, Loop> {
  private readonly common: Slot<Generated<Given, Loop>> = newSlot();

  /** @param template Source text that defines `loop`, with `bindings` for its values. */
  constructor(
    private readonly recipe: Recipe<Given>,
    private readonly template: string,
    private readonly bindings?: Record<string, unknown>,
  ) {}

  /** The generated code for a pass over `items`, or `undefined` if the caller must use its ordinary loop this time. */
  codeFor(items: readonly unknown[] = [], owner?: unknown): Generated<Given, Loop> | undefined {
    // This uses `at` because `items[0]` would make V8 convert all the arrays that pass here to one storage layout.
    const sample = items.at(0);
    const slot = items.length < MIN_LENGTH_FOR_OWN_LOOP ? this.common : slotFor(slotFor(this.common, owner), sample);
    if (slot.code || !slot.uses++ || !this.recipe.template || !isGenerating()) return slot.code;
    const source = `${this.recipe.template}${this.template};return{loop,blockFor:g=>(e,i)=>compute(g,e,i)}`;
    return (slot.code = generate({ ...this.recipe.bindings?.(sample), ...this.bindings }, source));
  }
}
