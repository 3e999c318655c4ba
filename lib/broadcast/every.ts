import { requireOptions } from '../core/errors/arguments';
import { describe } from '../core/errors/describe';
import { defines } from '../core/objects/members';
import { type Bag, isOrdinaryArray, type Key } from '../core/objects/values';
import { gather } from '../core/reading/feed';
import { type ElementOf, feedOf, type Source } from '../core/reading/source';
import { respondTo } from '../message/vocabulary';
import { answersOf } from './answers';
import { Broadcast, type Route } from './broadcast';
import { Message, type Sender } from './message';
import type { Every, EveryOptions } from './types';

/** Sends to the elements that respond, and answers `undefined` for the others. */
class OptionalMessage extends Message {
  override sendTo(element: unknown, args: unknown[], index: number): unknown {
    if (element == null || !respondTo(element, this.name)) return undefined;
    // An optional callback that is not set is absent too, and not a property that takes no arguments.
    const isUnset = args.length && defines(element, this.name) && (element as Bag)[this.name] == null;
    return isUnset ? undefined : super.sendTo(element, args, index);
  }
}

async function settleAll(elements: unknown[], name: Key, sender: Sender, args: unknown[]): Promise<unknown[]> {
  const failures: [index: number, error: unknown][] = [];
  const answers = await Promise.all(
    elements.map(async (element, index) => {
      try {
        return await sender.sendTo(element, args, index);
      } catch (error) {
        failures.push([index, error]);
      }
    }),
  );
  if (!failures.length) return answers;
  const [indexes, errors] = [0, 1].map((part) => failures.sort((a, b) => a[0] - b[0]).map((failure) => failure[part]));
  const message = `${describe(name)} failed at ${errors.length} of ${answers.length} elements`;
  throw Object.assign(new AggregateError(errors, message), { code: 'BROADCAST_FAILED', indexes });
}

function sendWithOptions(this: Route & EveryOptions, source: unknown, message: Message, args: unknown[]): unknown {
  const sender = this.optional ? new OptionalMessage(message.name) : message.prepare();
  const feed = feedOf('every', source);
  return this.settle ? settleAll(gather(feed), message.name, sender, args) : answersOf(feed, sender, args);
}

export const plainRoute: Route = {
  method: 'map',
  // Such an array needs no feed, and without one the engine inlines all of this into the caller.
  send: (source, message, args) =>
    isOrdinaryArray(source)
      ? message.prepare().sendToAll(source.slice(), args)
      : answersOf(feedOf('every', source), message.prepare(), args),
};

/**
 * Sends a message to each element of a source, and returns the answers. A message is always a call, property or not.
 * @example
 * every([1.4, 2.4]).floor(); // [1, 2]
 * every([{ name: 'Ada' }, null], { optional: true }).name(); // ['Ada', undefined]
 * await every(services, { settle: true }).close(); // reaches all of them, whatever throws
 */
export function every<S extends Source<unknown>, const O extends EveryOptions = Record<never, never>>(
  source: S,
  options?: O,
): Every<ElementOf<S>, S, O>;
export function every<T, const O extends EveryOptions = Record<never, never>>(
  source: Source<T>,
  options?: O,
): Every<T, Source<T>, O>;
export function every(source: unknown, options?: unknown): unknown {
  if (!Array.isArray(source)) feedOf('every', source);
  if (options === undefined) return new Broadcast(source, plainRoute);
  const flags = requireOptions('every', options, ['optional', 'settle']);
  return new Broadcast(source, { ...flags, method: 'map', send: sendWithOptions });
}
