import { type AnyObject, type Callable, isFunction, isPromise, type Key } from '../objects/values';
import { invalid } from './errors';

export function requireFunction(operation: string, value: unknown): Callable {
  if (!isFunction(value)) throw invalid(operation, 'a function', value);
  return value;
}

export function requireCount(operation: string, value: unknown, least: number = 0): number {
  if ((Number.isInteger(value) || value === Infinity) && (value as number) >= least) return value as number;
  throw invalid(operation, `a whole number from ${least} up`, value);
}

export function requireInteger(operation: string, value: unknown): number {
  if (!Number.isSafeInteger(value)) throw invalid(operation, 'a safe integer', value);
  return (value as number) + 0; // Turns -0 into 0.
}

/** An object would be converted anew at each use, and could pass a check under one name and act under another. */
export function requireKey(operation: string, name: unknown): Key {
  if (typeof name === 'number') return String(name);
  if (typeof name !== 'string' && typeof name !== 'symbol') throw invalid(operation, 'a member name', name);
  return name;
}

/** Refuses an argument that the namesake in Ruby or on Array would use, rather than ignore it. */
export function refuseExtra(operation: string, extra: unknown): void {
  if (extra !== undefined) throw invalid(operation, 'no further argument', extra);
}

/**
 * Refuses an argument after a block, such as the initial value in `sum(block, 10)`, if somebody wrote it. A method that is used
 * as a callback is given an index there, and by Array's methods a third argument too.
 */
export function refuseWritten(operation: string, block: unknown, extra: unknown, argumentCount: number): void {
  if (argumentCount === 2 && (isFunction(block) || typeof extra !== 'number')) refuseExtra(operation, extra);
}

/** Refuses a block where Ruby's namesake would run one. Any other extra argument, such as an index from `map`, is harmless. */
export function refuseBlock(operation: string, extra: unknown): void {
  if (isFunction(extra)) refuseExtra(operation, extra);
}

/** Checks names, since a misspelt option would be ignored, and the values of those that are `flags`. */
export function requireOptions(
  operation: string,
  options: unknown = {},
  flags: string[],
  others: string[] = [],
): AnyObject {
  if (typeof options !== 'object' || !options || Array.isArray(options))
    throw invalid(operation, 'an options object', options);
  for (const [name, value] of Object.entries(options)) {
    if (others.includes(name)) continue;
    if (!flags.includes(name)) throw invalid(operation, `options among ${[...flags, ...others].join(', ')}`, name);
    if (value !== undefined && typeof value !== 'boolean') throw invalid(name, 'true or false', value);
  }
  return options as AnyObject;
}

/** Lets through what a test, key or comparator returned, unless it is a promise: those are all truthy and all distinct. */
export function settled<T>(operation: string, answer: T): T {
  if (isPromise(answer)) throw invalid(operation, 'a synchronous answer', answer, 'await the values first');
  return answer;
}

/** Whether a test's answer is truthy. Only an unusual one pays for the check that it is no promise. */
export function passes(operation: string, answer: unknown): boolean {
  return answer === true || (answer !== false && answer != null && Boolean(settled(operation, answer)));
}

/** Array's rules for a position, which cut a fraction off, without its habit of reading nonsense as 0. */
export function requirePosition(operation: string, position: unknown): number {
  if (typeof position !== 'number' || position !== position) throw invalid(operation, 'a number', position);
  return position;
}

/** A position that may count from the end, as an offset within `length`. */
export function offsetIn(length: number, position: number): number {
  const whole = Math.trunc(position);
  return whole < 0 ? Math.max(0, whole + length) : Math.min(whole, length);
}
