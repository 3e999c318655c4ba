import { classNameOf, describe } from '../core/errors/describe';
import { RewrapError } from '../core/errors/errors';
import { realMethod } from '../core/objects/members';
import { type Bag, isMap, isSet, tagOf } from '../core/objects/values';

type Constructor = new (content: unknown) => object;

function declaresSeveralParameters(Class: Constructor): boolean {
  const { length } = Class;
  if (length) return length > 1;
  // A class without a constructor has length 0, yet takes whatever its parent takes. Only its text tells it from one
  // whose parameters have defaults; compilers that assign fields give it a constructor that spreads into `super`.
  const parent = Object.getPrototypeOf(Class) as Constructor;
  if (!parent.prototype || !declaresSeveralParameters(parent)) return false;
  const text = Function.prototype.toString.call(Class);
  return !/[^.\w]constructor\s*\(/.test(text) || /super\(\s*\.\.\./.test(text);
}

function rebuildAdvice(name: string): string {
  return `add to ${name}: protected rebuild(items: T[]) { return new ${name}(/* items and its other arguments */); }`;
}

/** The classes whose parameters were counted and found right. */
const checked: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** The construction that the library has started, if any. Constructors may nest, so each restores the one before. */
let attempt: { Class: unknown; content: unknown; received: boolean } | undefined;

/** Called by Collection's constructor, with what it got through `super`. */
export function noteConstruction(Class: unknown, source: unknown): void {
  if (attempt && attempt.Class === Class && attempt.content === source) attempt.received = true;
}

/**
 * Calls a constructor with `content` alone, and throws wherever that can be seen to lose or distort something.
 * `contentOf` finds what an instance holds; a Collection has none, as it copies what it gets and reports it instead.
 */
export function construct(
  Class: unknown,
  content: unknown,
  advice: (name: string) => string = rebuildAdvice,
  contentOf?: (made: object) => unknown,
): object {
  const Made = Class as Constructor;
  const outer = attempt;
  const current = (attempt = { Class, content, received: false });
  let problem = 'takes more than the elements';
  let details: { cause: unknown } | undefined;
  try {
    if (checked.has(Made) || (!declaresSeveralParameters(Made) && checked.add(Made))) {
      problem = 'does not keep its first argument, as it is, for the elements';
      const made = new Made(content);
      if (contentOf ? contentOf(made) === content : current.received) return made;
    }
  } catch (cause) {
    // A constructor that expected something else first trips over the elements, in the engine's words. Its own validation is let through.
    if (current.received || !/^TypeError.*(is not|undefined)/.test(String(cause))) throw cause;
    details = { cause };
  } finally {
    attempt = outer;
  }
  throw new RewrapError(`Cannot make a new ${Made.name}: its constructor ${problem}; ${advice(Made.name)}`, details);
}

function cannotHold(owner: object, problem: string): RewrapError {
  return new RewrapError(`Cannot make a new ${classNameOf(owner)} ${problem}; ${rebuildAdvice(classNameOf(owner))}`);
}

export function requireSameClass<T extends object>(owner: T, rebuilt: unknown): T {
  const Class = owner.constructor;
  if (!Class || (rebuilt as Bag | undefined)?.constructor === Class || rebuilt instanceof Class) return rebuilt as T;
  throw cannotHold(owner, `with a rebuild that returns ${describe(rebuilt)}`);
}

export function containerKind(value: unknown): string | undefined {
  return Array.isArray(value) ? 'Array' : isSet(value) ? 'Set' : isMap(value) ? 'Map' : undefined;
}

/** A new owner around the result of a forwarded method. */
export function rewrap(owner: object, target: unknown, result: unknown, targetOf: (owner: object) => unknown): object {
  // The vocabulary's `select` gives an array even on a Set, and the new owner expects what the old one holds.
  const content = isSet(target) && Array.isArray(result) ? new Set(result) : result;
  const rebuild = realMethod(owner, 'rebuild');
  if (rebuild) return requireSameClass(owner, rebuild.call(owner, content));
  if (tagOf(content) !== tagOf(target) || !owner.constructor) throw cannotHold(owner, `from ${describe(content)}`);
  return construct(owner.constructor, content, rebuildAdvice, targetOf);
}
