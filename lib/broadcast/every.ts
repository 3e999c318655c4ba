import { requireCount, requireOptions } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { realMethod } from '../core/objects/members';
import { type AnyObject, isOrdinaryArray } from '../core/objects/values';
import { type ElementOf, feedOf, findFeed, notASource, type Source } from '../core/reading/source';
import { Broadcast, type Route } from './broadcast';
import type { Message } from './message';
import type { Every, EveryOptions, WaitingOptions } from './types';
import { sendAndWait } from './waiting';

function sendWithOptions(this: Route & EveryOptions, source: unknown, plain: Message, args: unknown[]): unknown {
  const message = this.optional ? plain.optional : plain;
  return waits(this) ? sendAndWait(source, message, args, this) : plainRoute.send(source, message, args);
}

const plainRoute: Route = {
  method: 'map',
  // An ordinary array is the commonest source, and is copied without the cost of making a feed.
  send: (source, message, args) =>
    isOrdinaryArray(source)
      ? message.sendToAll(source.slice(), args)
      : message.sendToFeed(feedOf('every', source), args),
};

function waits({ settle, concurrency }: EveryOptions): boolean {
  return settle === true || concurrency !== undefined;
}

function routeWith(given: unknown): Route & EveryOptions {
  const options = requireOptions('every', given, ['optional', 'settle'], ['concurrency', 'signal']) as EveryOptions;
  const { optional, settle, concurrency, signal } = options;
  if (concurrency !== undefined) requireCount('concurrency', concurrency, 1);
  if (signal !== undefined && !(waits(options) && realMethod(signal, 'addEventListener') && 'aborted' in signal))
    throw invalid('signal', 'an AbortSignal, with concurrency or settle', signal);
  return { method: 'map', send: sendWithOptions, optional, settle, concurrency, signal };
}

function requireSource(source: unknown, mayBeAsync: boolean): void {
  if (findFeed(source)) return;
  if (!(source as AnyObject | undefined)?.[Symbol.asyncIterator]) throw notASource('every', source);
  if (!mayBeAsync)
    throw invalid(
      'every',
      'concurrency or settle for an async source',
      source,
      'pass { concurrency: 1 }, and await the result',
    );
}

/**
 * Sends a message to each element of a source, and returns the answers. A message is always a call, property or not.
 * @example
 * every([1.4, 2.4]).floor(); // [1, 2]
 * every([{ name: 'Ada' }, null], { optional: true }).name(); // ['Ada', undefined]
 * await every(services, { settle: true }).close(); // reaches all of them, whatever throws
 * await every(uploads, { concurrency: 4 }).send(); // four at a time; the source may be an async iterable
 */
export function every<S extends Source<unknown>, const O extends EveryOptions = Record<never, never>>(
  source: S,
  options?: O,
): Every<ElementOf<S>, S, O>;
export function every<S extends AsyncIterable<unknown>, const O extends WaitingOptions>(
  source: S,
  options: O,
): Every<S extends AsyncIterable<infer T> ? T : never, S, O>;
// Once a caller names the element type, as in `every<Peep>(this, options)`, the compiler no longer infers the options.
// So each kind of result has an overload of its own.
export function every<T>(
  source: Source<T> | AsyncIterable<T>,
  options: WaitingOptions & { readonly optional?: false | undefined },
): Every<T, Source<T> | AsyncIterable<T>, { settle: true }>;
export function every<T>(
  source: Source<T> | AsyncIterable<T>,
  options: WaitingOptions,
): Every<T, Source<T> | AsyncIterable<T>, { settle: true; optional: true }>;
export function every<T, const O extends EveryOptions = Record<never, never>>(
  source: Source<T>,
  options?: O,
): Every<T, Source<T>, O>;
export function every(source: unknown, options?: unknown): unknown {
  const route = options === undefined ? plainRoute : routeWith(options);
  if (!Array.isArray(source)) requireSource(source, waits(route as EveryOptions));
  return new Broadcast(source, route);
}
