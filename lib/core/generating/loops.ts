import { type Bag, type Callable, isObject } from '../objects/values';
import { LOOP_TEMPLATE, type Reading, SKIP, type Step, STOP } from '../reading/loop';
import { generate, isGenerating } from './codegen';

/** Makes a block from what one call gave, such as a message's arguments. */
export type BlockFor<Given> = (given: Given) => Callable;

/** A block that the library makes, such as the read of a property. No caller has it inline, so its loops are generated. */
export interface Recipe<Given = never> {
  /** The general code. */
  readonly blockFor: BlockFor<Given>;
  /** Source text that defines `compute(element, index, given)` to match, if that may be generated. */
  readonly template?: string;
  /** The values that the template uses, given an element like those that it will meet. */
  bindings(sample: unknown): Record<string, unknown>;
}

export interface Generated<Given> {
  readonly blockFor: BlockFor<Given>;
  loop(reading: Reading, asker: string, given: Given, state: unknown, out?: unknown[]): number;
}

/** On fewer elements than this, finding the loop for their class would cost more than it saves. */
const LONG = 32;

/** Marks code that was asked for once. It is generated at the second use, so a name that is used once costs no compilation. */
const SEEN = false;

/** The generated loops of one recipe and one step: one for each class of element, so that each meets a single shape. */
export class Loops<Given> {
  private common?: Generated<Given> | typeof SEEN;
  private readonly byClass: WeakMap<object, Generated<Given> | typeof SEEN> = new WeakMap();

  constructor(
    private readonly recipe: Recipe<Given>,
    private readonly step: Step<never>,
  ) {}

  /** The code for a pass over `items`, or over a stream. Without it, the general code has to do. */
  codeFor(items?: readonly unknown[]): Generated<Given> | typeof SEEN {
    return items !== undefined && items.length >= LONG
      ? this.codeForClass(items[0])
      : this.common || (this.common = this.next(this.common, items?.[0]));
  }

  private codeForClass(sample: unknown): Generated<Given> | typeof SEEN {
    const { constructor } = Object(sample) as Bag;
    const Class = isObject(constructor) ? constructor : Object;
    let code = this.byClass.get(Class);
    if (!code) this.byClass.set(Class, (code = this.next(code, sample)));
    return code;
  }

  private next(earlier: typeof SEEN | undefined, sample: unknown): Generated<Given> | typeof SEEN {
    const { recipe, step } = this;
    if (earlier !== SEEN || !recipe.template || !isGenerating()) return SEEN;
    return (
      generate<Generated<Given>>({ ...recipe.bindings(sample), step, STOP, SKIP }, recipe.template + LOOP_TEMPLATE) ??
      SEEN
    );
  }
}
