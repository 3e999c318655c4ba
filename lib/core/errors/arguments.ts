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

/** Checks a member name. An object is refused, since its `toString` could give one name now and another later. */
export function requireKey(operation: string, name: unknown): Key {
  if (typeof name === 'number') return String(name);
  if (typeof name !== 'string' && typeof name !== 'symbol') throw invalid(operation, 'a member name', name);
  return name;
}

/** Refuses an argument that Ruby's or Array's method of this name would use. Ignoring it would give a wrong answer. */
export function refuseExtra(operation: string, extra: unknown): void {
  if (extra !== undefined)
    throw invalid(operation, 'no further argument', extra, 'leave it out, since it would have no effect');
}

/**
 * Refuses a second argument that the caller wrote, such as the initial value in `sum(block, 10)`. When the method is
 * itself used as a callback, it gets an index there, and from Array's methods a third argument. Those are ignored.
 */
export function refuseWritten(operation: string, block: unknown, extra: unknown, argumentCount: number): void {
  if (argumentCount === 2 && (isFunction(block) || typeof extra !== 'number')) refuseExtra(operation, extra);
}

/** Refuses a block that Ruby's method of this name would run. Other extra arguments, such as an index, are ignored. */
export function refuseBlock(operation: string, extra: unknown): void {
  if (isFunction(extra)) refuseExtra(operation, extra);
}

/** Refuses an option that is not among `flags` or `others`, since it may be misspelt. Each flag must be a boolean. */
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

/** Returns a block's answer, but refuses a promise, which would pass every test and differ from every other key. */
export function settled<T>(operation: string, answer: T): T {
  if (isPromise(answer)) throw invalid(operation, 'a synchronous answer', answer, 'await the values first');
  return answer;
}

/** Whether a test's answer is truthy. A promise is refused. Booleans are tried first because that is faster. */
export function passes(operation: string, answer: unknown): boolean {
  return answer === true || (answer !== false && answer != null && Boolean(settled(operation, answer)));
}

/** Checks a position. A fraction passes, as on an array, but NaN or a non-number is refused and not read as 0. */
export function requirePosition(operation: string, position: unknown): number {
  if (typeof position !== 'number' || position !== position) throw invalid(operation, 'a number', position);
  return position;
}

/** The part of a list that `Array#splice` would remove for these arguments. As there, a `count` of `undefined` removes nothing. */
export function splicedPart(
  operation: string,
  length: number,
  start: unknown,
  count: unknown = 0,
): [from: number, to: number] {
  const from = offsetIn(length, requirePosition(operation, start));
  return [from, from + offsetIn(length - from, Math.max(0, requirePosition(operation, count)))];
}

/** Turns a position, which counts from the end if it is negative, into an offset from 0 to `length`. */
export function offsetIn(length: number, position: number): number {
  const whole = Math.trunc(position);
  return whole < 0 ? Math.max(0, whole + length) : Math.min(whole, length);
}
