import { invalid } from '../core/errors/errors';
import { defines, isForbidden } from '../core/objects/members';
import { type AnyObject, isFunction, isObject } from '../core/objects/values';
import type { Implementation } from './scalar-messages';

/**
 * A function of an element and its position.
 * @example
 * const label: Block<string, string> = (name, index) => `${index + 1}. ${name}`;
 */
export type Block<T, R = unknown> = (element: T, index: number) => R;

type FindMessage = (receiver: unknown, name: string) => Implementation | undefined;

/** Handles `map('name')` when the value is `undefined` or a function. The name may be user input, so no method runs. */
export function readUnusual(
  operation: string,
  element: unknown,
  name: string,
  value: unknown,
  findMessage: FindMessage,
): unknown {
  const refuse = (fix: string): TypeError =>
    invalid(`${operation}('${name}')`, 'elements with that property', element, fix);
  if (element == null)
    throw refuse('remove such elements with compact() first, or pass a function that allows for them');
  const isMethod = isFunction(value) || isForbidden(name);
  if (!isMethod && defines(element, name)) return undefined;
  const message = findMessage(element, name);
  if (!isMethod && message && name === 'size') return message(element as never);
  if (isMethod || message)
    throw refuse(
      `a name cannot call a method, so pass a function that calls it, or write via('${operation}').${name}()`,
    );
  if (!isObject(element))
    throw refuse('a string here names a property, so to find elements that equal it, use grep or a function');
  if (name.includes('.')) throw refuse(`a name cannot be a path, so pass a function: (element) => element.${name}`);
  return undefined;
}

/** Makes the block that reads one property. It leaves a missing value or a method to `readUnusual`. */
export function readerOf(operation: string, name: string, findMessage: FindMessage): Block<unknown> {
  const ownOnly = isForbidden(name);
  return (element) => {
    const isReadable = element != null && (!ownOnly || Object.hasOwn(element, name));
    const value = isReadable ? (element as AnyObject)[name] : undefined;
    return value === undefined || isFunction(value) ? readUnusual(operation, element, name, value, findMessage) : value;
  };
}

/** `readerOf` as source text. `isOrdinary` is false for a path or a vocabulary name, which need `readUnusual`. */
export const READER_TEMPLATE: string = `
function compute(block, operation, element) {
  if (element === undefined || element === null) return readUnusual(operation, element, name, undefined, findMessage);
  const value = element[name];
  if (value === false || value === true) return value;
  if (value === undefined ? isOrdinary && typeof element === 'object' : typeof value !== 'function') return value;
  return readUnusual(operation, element, name, value, findMessage);
}`;

export function requireBlockName(operation: string, block: unknown): string {
  if (typeof block !== 'string') throw invalid(operation, 'a function or a property name', block);
  return block;
}
