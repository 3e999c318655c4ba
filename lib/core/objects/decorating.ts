import { invalid } from '../errors/errors';
import { defineValue, realMethod } from './members';
import { EXTENDED } from './protocol';
import { isFunction, isObject } from './values';

/** Any class, including abstract ones and those with a private constructor. */
export interface ClassLike {
  readonly prototype: object;
}

/** Where added members go: a class's prototype, or an object itself. */
export function homeOf(operation: string, subject: unknown): object {
  const home = isFunction(subject) ? (subject.prototype as unknown) : subject;
  if (!isObject(home) || !Object.isExtensible(home))
    throw invalid(operation, 'a class or an extensible object', subject);
  // `F.prototype = { … }` drops the constructor, by which a prototype is told from an instance and a new owner is made.
  if (home !== subject && !Object.hasOwn(home, 'constructor')) defineValue(home, 'constructor', subject);
  return home;
}

/** The prototype of a decorated class. On a member, a decorator gets something that has none. */
export function prototypeOf(operation: string, subject: unknown): object {
  if (!isFunction(subject))
    throw invalid(operation, 'a class', subject, 'if it is on one, turn on experimentalDecorators');
  return homeOf(operation, subject);
}

/** Says that members were added, for a `cached` that ran earlier and waits to wrap them. */
export function noteExtended(home: object): void {
  realMethod(home, EXTENDED)?.call(home);
}
