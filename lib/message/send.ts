import { requireKey } from '../core/arguments';
import { describe } from '../core/describe';
import { invalid } from '../core/errors';
import { defines, isForbidden } from '../core/members';
import { type Bag, type Callable, isFunction, type Key } from '../core/values';
import { acceptsMissing, forwards } from './missing';
import { noMethod } from './no-method';
import type { AnswerTo, ArgumentsOf, MessageName } from './types';
import { findMessage, isVocabulary } from './vocabulary';

function use(receiver: unknown, name: Key, member: unknown, args: unknown[]): unknown {
  if (isFunction(member)) return Reflect.apply(member, receiver, args);
  if (args.length) throw invalid(`The property ${describe(name)} of ${describe(receiver)}`, 'no arguments', args[0]);
  return member;
}

/** Finishes a send, given what reading the name gave. The fast paths read it themselves, and no getter runs twice. */
export function answer(receiver: unknown, name: Key, member: unknown, args: unknown[], index?: number): unknown {
  if (member !== undefined || defines(receiver, name)) return use(receiver, name, member, args);

  const message = findMessage(receiver, name) as Callable | undefined;
  if (message) {
    const most = message.length - 1;
    // `round(2)` must not quietly round to a whole number.
    if (args.length > most) throw invalid(String(name), `at most ${most} argument(s)`, args[most]);
    return message(receiver, ...args);
  }

  const caught = (receiver as Bag | undefined)?.[name];
  if (caught !== undefined || forwards(receiver, name)) return use(receiver, name, caught, args);
  if (acceptsMissing(receiver, name)) return (receiver as Record<string, Callable>).methodMissing(name, args);
  forwards(receiver, name, true);
  throw noMethod(receiver, name, index);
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
