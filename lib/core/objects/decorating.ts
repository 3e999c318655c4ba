import { invalid } from '../errors/errors';
import { defineValue, realMethod } from './members';
import { EXTENDED } from './protocol';
import { isFunction, isObject } from './values';

/** Any class, including abstract ones and those with a private constructor. */
export interface ClassLike {
  /** What the instances inherit from. */
  readonly prototype: object;
}

/** `F.prototype = { … }` drops `constructor`, by which the library recognises a prototype and finds an instance's class. */
export function restoreConstructor(prototype: object, Class: unknown): void {
  if (!Object.hasOwn(prototype, 'constructor')) defineValue(prototype, 'constructor', Class);
}

/** The "home" of a subject is where its added members go: the prototype of a class, or else the object itself. */
export function homeOf(operation: string, subject: unknown): object {
  const home = isFunction(subject) ? (subject.prototype as unknown) : subject;
  if (!isObject(home) || !Object.isExtensible(home))
    throw invalid(operation, 'a class or an extensible object', subject);
  if (home !== subject) restoreConstructor(home, subject);
  return home;
}

/** The prototype of a decorated class. It throws if the decorator was put on a member and not on the class. */
export function prototypeOf(operation: string, subject: unknown): object {
  if (!isFunction(subject))
    throw invalid(
      operation,
      'a class',
      subject,
      'put it on the class itself, or if it is there, turn on experimentalDecorators',
    );
  return homeOf(operation, subject);
}

/** Announces that members were added to `home`, so that a `cached` which ran earlier can wrap those in its `until`. */
export function noteExtended(home: object): void {
  realMethod(home, EXTENDED)?.call(home);
}
