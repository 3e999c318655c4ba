import { outOfLine } from '../generating/out-of-line';
import { type Bag, type Callable, isFunction, isPromise, type Key } from '../objects/values';
import { invalid } from './errors';

export function requireFunction(asker: string, value: unknown): Callable {
  if (!isFunction(value)) throw invalid(asker, 'a function', value);
  return value;
}

export function requireCount(asker: string, value: unknown, least: number = 0): number {
  if ((Number.isInteger(value) || value === Infinity) && (value as number) >= least) return value as number;
  throw invalid(asker, `a whole number from ${least} up`, value);
}

export function requireInteger(asker: string, value: unknown): number {
  if (!Number.isSafeInteger(value)) throw invalid(asker, 'a safe integer', value);
  return (value as number) + 0; // Turns -0 into 0.
}

/** An object would be converted anew at each use, and could pass a check under one name and act under another. */
export function requireKey(asker: string, name: unknown): Key {
  if (typeof name === 'number') return String(name);
  if (typeof name !== 'string' && typeof name !== 'symbol') throw invalid(asker, 'a member name', name);
  return name;
}

/** Refuses an argument that the namesake in Ruby or on Array would use, rather than ignore it. */
export function refuseExtra(asker: string, extra: unknown): void {
  if (extra !== undefined) throw invalid(asker, 'no further argument', extra);
}

/** Refuses a block where Ruby's namesake would run one. Any other extra argument, such as an index from `map`, is harmless. */
export function refuseBlock(asker: string, extra: unknown): void {
  if (isFunction(extra)) refuseExtra(asker, extra);
}

/** Checks names, since a misspelt option would be ignored, and the values of those that are `flags`. */
export function requireOptions(asker: string, options: unknown = {}, flags: string[], others: string[] = []): Bag {
  if (typeof options !== 'object' || !options || Array.isArray(options))
    throw invalid(asker, 'an options object', options);
  for (const [name, value] of Object.entries(options)) {
    if (others.includes(name)) continue;
    if (!flags.includes(name)) throw invalid(asker, `options among ${[...flags, ...others].join(', ')}`, name);
    if (value !== undefined && typeof value !== 'boolean') throw invalid(name, 'true or false', value);
  }
  return options as Bag;
}

/** Lets through what a test, key or comparator returned, unless it is a promise: those are all truthy and all distinct. */
export function settled<T>(asker: string, answer: T): T {
  if (isPromise(answer)) throw invalid(asker, 'a synchronous answer', answer, 'await the values first');
  return answer;
}

const isTruthy = /* @__PURE__ */ outOfLine((asker: string, answer: unknown): boolean =>
  Boolean(settled(asker, answer)),
);

/** Whether a test's answer is truthy. Only an unusual one pays for the check that it is no promise. */
export function passes(asker: string, answer: unknown): boolean {
  return answer === true || (answer !== false && answer != null && isTruthy(asker, answer));
}

/** Array's rules for a position, which cut a fraction off, without its habit of reading nonsense as 0. */
export function requirePosition(asker: string, position: unknown): number {
  if (typeof position !== 'number' || position !== position) throw invalid(asker, 'a number', position);
  return position;
}

/** A position that may count from the end, as an offset within `length`. */
export function offsetIn(length: number, position: number): number {
  const whole = Math.trunc(position);
  return whole < 0 ? Math.max(0, whole + length) : Math.min(whole, length);
}
