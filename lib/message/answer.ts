import { describe } from '../core/errors/describe';
import { invalid } from '../core/errors/errors';
import { defines } from '../core/objects/members';
import { type AnyObject, type Callable, isFunction, type Key } from '../core/objects/values';
import { acceptsMissing, forwards } from './missing';
import { findMessage } from './vocabulary';

function callOrRead(receiver: unknown, name: Key, member: unknown, args: unknown[]): unknown {
  if (isFunction(member)) return Reflect.apply(member, receiver, args);
  if (args.length)
    throw invalid(
      `The property ${describe(name)} of ${describe(receiver)}`,
      'no arguments',
      args[0],
      'it is not a method, so send its name alone',
    );
  return member;
}

function argumentLimit(most: number): string {
  if (most === 0) return 'no arguments';
  return most === 1 ? 'at most one argument' : `at most ${most} arguments`;
}

/**
 * Finishes a send. The caller has read the member already and passes it in, so that no getter runs twice. A real member
 * answers first, then the vocabulary, then a catch-all. If none does, the error that `refusal` makes is thrown.
 */
export function answerOr(
  refusal: () => Error,
  receiver: unknown,
  name: Key,
  member: unknown,
  args: unknown[],
): unknown {
  if (member !== undefined || defines(receiver, name)) return callOrRead(receiver, name, member, args);

  const message = findMessage(receiver, name) as Callable | undefined;
  if (message) {
    const most = message.length - 1;
    // `round(2)` must not quietly round to a whole number.
    if (args.length > most) throw invalid(String(name), argumentLimit(most), args[most], 'leave that argument out');
    return message(receiver, ...args);
  }

  const fromCatchAll = (receiver as AnyObject | undefined)?.[name];
  if (fromCatchAll !== undefined || forwards(receiver, name)) return callOrRead(receiver, name, fromCatchAll, args);
  if (acceptsMissing(receiver, name)) return (receiver as Record<string, Callable>).methodMissing(name, args);
  // If the name is missing because the receiver's target is nil, this throws the error that says so.
  forwards(receiver, name, true);
  throw refusal();
}
