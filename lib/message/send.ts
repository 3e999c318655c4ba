import { requireKey } from '../core/errors/arguments';
import { isForbidden } from '../core/objects/members';
import type { AnyObject, Key } from '../core/objects/values';
import { answerOr } from './answer';
import { noMethod } from './no-method';
import type { AnswerTo, ArgumentsOf, MemberOf, MessageName, NextToLast } from './types';
import { isVocabulary } from './vocabulary';

/** Reads the member that a message would use. A vocabulary name is read only if it is really there, or a catch-all would take it. */
export function memberFor(receiver: unknown, name: Key): unknown {
  const isReadable = receiver != null && !isForbidden(name) && (!isVocabulary(name) || name in Object(receiver));
  return isReadable ? (receiver as AnyObject)[name] : undefined;
}

/** Finishes a send, given what `memberFor` gave. */
export function answer(receiver: unknown, name: Key, member: unknown, args: unknown[], index?: number): unknown {
  const refusal = (): Error => noMethod(receiver, name, index);
  if (member === undefined && isForbidden(name)) throw refusal();
  return answerOr(refusal, receiver, name, member, args);
}

export function deliver(receiver: unknown, name: Key, args: unknown[]): unknown {
  return answer(receiver, name, memberFor(receiver, name), args);
}

/**
 * Sends a message by name: calls the receiver's method or reads its property, else uses the vocabulary, else its
 * `methodMissing`. Throws `NoMethodError` when none answers.
 * @example
 * send('ada', 'toUpperCase'); // 'ADA'
 * send(2.5, 'floor'); // 2
 */
export function send<T, Name extends MessageName<T>>(
  receiver: T,
  name: Name,
  ...args: ArgumentsOf<T, Name>
): AnswerTo<T, Name>;
// The overload above sees only a method's last overload. This one sees the one before, as in `send(xs, 'toSet', 'id')`.
export function send<T, Name extends MessageName<T>>(
  receiver: T,
  name: Name,
  ...args: Parameters<NextToLast<MemberOf<T, Name>>>
): ReturnType<NextToLast<MemberOf<T, Name>>>;
export function send(receiver: unknown, name: string | symbol, ...args: unknown[]): unknown;
export function send(receiver: unknown, name: unknown, ...args: unknown[]): unknown {
  return deliver(receiver, requireKey('send', name), args);
}
