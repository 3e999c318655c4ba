import { RewrapError } from '../core/errors/errors';
import type { AnyObject } from '../core/objects/values';

export type Constructor = new (content: unknown) => object;

/** How one sort of owner holds its content. */
export interface Builder {
  /** Calls a constructor with the content alone. It gives the instance if that holds the very content. */
  build(Class: Constructor, content: unknown): object | undefined;
  contentOf(owner: object): unknown;
}

/** What can be told of a constructor: it takes the content alone, it takes more, or only its parent is known to take more. */
const TAKES_CONTENT: number = 1;
const TAKES_MORE: number = 2;
const PARENT_TAKES_MORE: number = 3;

const arities: WeakMap<object, number> = /* @__PURE__ */ new WeakMap();

function builds(builder: Builder, Class: Constructor, content: unknown, onThrow: boolean): boolean {
  try {
    return builder.build(Class, content) !== undefined;
  } catch {
    return onThrow;
  }
}

function arityOf(Class: Constructor, builder: Builder): number {
  let declaring = Class;
  while (!declaring.length && declaring.prototype) declaring = Object.getPrototypeOf(declaring) as Constructor;
  if (declaring.length < 2) return TAKES_CONTENT;
  // Length 0 is a class without a constructor, which takes what its parent takes, or one whose parameter has a default.
  // The first hands `undefined` on, and the second does not.
  return declaring === Class || builds(builder, Class, undefined, true) ? TAKES_MORE : PARENT_TAKES_MORE;
}

export function cannotRewrap(name: string, problem: string, advice?: string, details?: ErrorOptions): RewrapError {
  advice ??= `add to ${name}: protected rebuild(items: T[]) { return new ${name}(/* items and its other arguments */); }`;
  return new RewrapError(`Cannot make a new ${name}${problem}; ${advice}`, details);
}

function lacksAField(made: object, owner: object): boolean {
  return Object.entries(owner).some(([key, value]) => value !== undefined && (made as AnyObject)[key] === undefined);
}

/** A constructor that expects something else first trips over any content. One that accepts some was validating. */
function isValidation(error: unknown, builder: Builder, Class: Constructor, model: object): boolean {
  const content = builder.contentOf(model);
  const samples = Array.isArray(content) ? [[], [...content]] : [content];
  return (
    (error as AnyObject | undefined)?.name !== 'TypeError' ||
    samples.some((sample) => builds(builder, Class, sample, false))
  );
}

/**
 * Calls a constructor with `content` alone, and throws wherever that can be seen to lose or distort something.
 * @param model The instance that the new one is derived from.
 */
export function construct(
  Class: Constructor,
  content: unknown,
  builder: Builder,
  model?: object,
  advice?: string,
): object {
  let arity = arities.get(Class);
  if (!arity) arities.set(Class, (arity = arityOf(Class, builder)));
  let made: object | undefined;
  let details: ErrorOptions | undefined;
  try {
    if (arity !== TAKES_MORE) made = builder.build(Class, content);
  } catch (cause) {
    if (!model || isValidation(cause, builder, Class, model)) throw cause;
    details = { cause };
  }
  if (made && !(arity === PARENT_TAKES_MORE && model && lacksAField(made, model))) return made;
  const problem =
    made || arity === TAKES_MORE
      ? 'takes more than the elements'
      : 'does not keep its first argument, as it is, for the elements';
  throw cannotRewrap(Class.name, `: its constructor ${problem}`, advice, details);
}
