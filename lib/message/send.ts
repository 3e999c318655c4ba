import { requireKey } from '../core/errors/arguments';
import { isForbidden } from '../core/objects/members';
import type { Bag, Key } from '../core/objects/values';
import { answerOr } from './answer';
import { noMethod } from './no-method';
import type { AnswerTo, ArgumentsOf, MessageName } from './types';
import { isVocabulary } from './vocabulary';

export function answer(receiver: unknown, name: Key, member: unknown, args: unknown[], index?: number): unknown {
  return answerOr(() => noMethod(receiver, name, index), receiver, name, member, args);
}

export function deliver(receiver: unknown, name: Key, args: unknown[], index?: number): unknown {
  if (isForbidden(name)) throw noMethod(receiver, name, index);
  // A catch-all would answer a plain read before the vocabulary had its turn.
  const isReadable = receiver != null && (name in Object(receiver) || !isVocabulary(name));
  return answer(receiver, name, isReadable ? (receiver as Bag)[name] : undefined, args, index);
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
export function send(receiver: unknown, name: string | symbol, ...args: unknown[]): unknown;
export function send(receiver: unknown, name: unknown, ...args: unknown[]): unknown {
  return deliver(receiver, requireKey('send', name), args);
}
