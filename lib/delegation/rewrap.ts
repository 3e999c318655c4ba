import { classNameOf, describe } from '../core/describe';
import { RewrapError } from '../core/errors';
import { realMethod } from '../core/members';
import { type Bag, isFunction, isMap, isSet, tagOf } from '../core/values';

export type Constructor = new (content: unknown) => object;

/** Builds an instance around `content`, and says whether the instance received that very value. */
export type Attempt = (Class: Constructor, content: unknown, report: (received: boolean) => void) => object;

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
  return `add to ${name}: protected rebuild(items) { return new ${name}(/* its other arguments, */ items); }`;
}

/** Calls a constructor with `content` alone, and throws wherever that can be seen to lose or distort something. */
export function construct(Class: Constructor, content: unknown, attempt: Attempt, advice = rebuildAdvice): object {
  const refuse = (problem: string, cause?: unknown): RewrapError => {
    const error = new RewrapError(`Cannot make a new ${Class.name}: its constructor ${problem}; ${advice(Class.name)}`);
    return cause ? Object.assign(error, { cause }) : error;
  };
  if (declaresSeveralParameters(Class)) throw refuse('takes more than the elements');

  let received: boolean | undefined;
  let made: object;
  try {
    made = attempt(Class, content, (outcome) => (received = outcome));
  } catch (error) {
    // A constructor that expected something else first trips over the elements. Its own validation is let through.
    const tripped = !received && (error as Bag | undefined)?.name === 'TypeError' && !('code' in (error as Bag));
    throw tripped ? refuse('failed when given the elements alone', error) : error;
  }
  if (!received) throw refuse('does not pass on the elements as it got them');
  return made;
}

export function requireSameClass<T extends object>(owner: T, rebuilt: unknown): T {
  const Class = owner.constructor;
  if (!isFunction(Class) || rebuilt instanceof Class) return rebuilt as T;
  const name = classNameOf(owner);
  throw new RewrapError(`The rebuild of ${describe(owner)} returned ${describe(rebuilt)}; ${rebuildAdvice(name)}`);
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
  if (tagOf(content) !== tagOf(target) || !isFunction(owner.constructor)) {
    throw new RewrapError(
      `Cannot wrap ${describe(content)} in ${describe(owner)}; ${rebuildAdvice(classNameOf(owner))}`,
    );
  }
  return construct(owner.constructor as unknown as Constructor, content, (Class, _, report) => {
    const made = new Class(content);
    report(targetOf(made) === content);
    return made;
  });
}
