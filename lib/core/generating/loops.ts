import { type AnyObject, type Callable, isObject } from '../objects/values';
import { generate, isGenerating } from './codegen';

/** Makes a block from what one call gave, such as a message's arguments. */
type BlockFor<Given> = (given: Given) => Callable;

/** How to make a block, such as the read of a property, both in general code and in generated code. */
export interface Recipe<Given = never> {
  /** The general code. */
  readonly blockFor: BlockFor<Given>;
  /** Source text to match, if that may be generated. It defines `compute(given, element, index)`, or assigns `blockFor`. */
  readonly template?: string;
  /** The values that the template uses, given an element like those that it will meet. */
  bindings?(sample: unknown): Record<string, unknown>;
}

/** A recipe's own `blockFor`, and a loop around it. */
interface Generated<Given, Loop> {
  readonly blockFor: BlockFor<Given>;
  readonly loop: Loop;
}

const BLOCK_TEMPLATE: string = 'let blockFor = (given) => (element, index) => compute(given, element, index);';

/** On fewer elements than this, finding the loop for their kind would cost more than it saves. */
const LONG: number = 4;

/** The generated loops around one recipe: one for each class of element, so that each meets a single shape. */
export class Loops<Given, Loop> {
  // `false` marks code that was asked for once. It is generated at the second use, so a one-off costs no compilation.
  private common?: Generated<Given, Loop> | false;
  private readonly byClass: WeakMap<object, Generated<Given, Loop> | false> = new WeakMap();

  /** @param template Source text that defines `loop`, with `bindings` for its values. */
  constructor(
    private readonly recipe: Recipe<Given>,
    private readonly template: string,
    private readonly bindings?: Record<string, unknown>,
  ) {}

  /** The code for a pass over `items`, or over a stream. Without it, the general code has to do. */
  // The sample is read with `at`. An index here would meet every layout of array, and V8 would then convert them all to one.
  codeFor(items: readonly unknown[] = [], owner?: unknown): Generated<Given, Loop> | false {
    return items.length >= LONG
      ? this.codeForClass(items.at(0), owner)
      : this.common || (this.common = this.next(this.common, items.at(0)));
  }

  private codeForClass(sample: unknown, owner: unknown): Generated<Given, Loop> | false {
    let Class = (sample as AnyObject | undefined)?.constructor as unknown;
    // Object literals of all shapes have one class, so they are told apart by the class of the list that holds them.
    if (Class === Object) Class = (owner as AnyObject | undefined)?.constructor;
    if (!isObject(Class)) Class = Object;
    let code = this.byClass.get(Class as object);
    if (!code) this.byClass.set(Class as object, (code = this.next(code, sample)));
    return code;
  }

  private next(earlier: false | undefined, sample: unknown): Generated<Given, Loop> | false {
    const { recipe } = this;
    if (earlier === undefined || !recipe.template || !isGenerating()) return false;
    const source = `${BLOCK_TEMPLATE}${recipe.template}${this.template};return { loop, blockFor };`;
    return generate<Generated<Given, Loop>>({ ...recipe.bindings?.(sample), ...this.bindings }, source) ?? false;
  }
}
