import { requireOptions } from '../core/arguments';
import { describe } from '../core/describe';
import { gather } from '../core/feed';
import { type ElementOf, feedOf, type Source } from '../core/source';
import type { Key } from '../core/values';
import { respondTo } from '../message/vocabulary';
import { answersOf } from './answers';
import { Broadcast, type Route } from './broadcast';
import { Message, type Sender } from './message';
import type { Every, EveryOptions } from './types';

/** Sends to the elements that respond, and answers `undefined` for the others. */
class OptionalMessage extends Message {
  override sendTo(element: unknown, args: unknown[], index: number): unknown {
    return element != null && respondTo(element, this.name) ? super.sendTo(element, args, index) : undefined;
  }
}

async function settleAll(source: unknown, name: Key, sender: Sender, args: unknown[]): Promise<unknown[]> {
  const elements = gather(feedOf('every', source));
  const outcomes = await Promise.allSettled(
    elements.map(async (element, index) => sender.sendTo(element, args, index)),
  );
  const answers: unknown[] = [];
  const errors: unknown[] = [];
  const indexes: number[] = [];
  outcomes.forEach((outcome, index) => {
    if (outcome.status === 'fulfilled') return answers.push(outcome.value);
    errors.push(outcome.reason);
    return indexes.push(index);
  });
  if (!errors.length) return answers;
  const message = `${describe(name)} failed on ${errors.length} of ${elements.length} elements; see errors and indexes`;
  throw Object.assign(new AggregateError(errors, message), { code: 'BROADCAST_FAILED', indexes });
}

class MapRoute implements Route {
  readonly method: string = 'map';

  constructor(
    readonly skipsNil: boolean,
    private readonly settles: boolean,
  ) {}

  send(source: unknown, message: Message, args: unknown[]): unknown {
    const sender = this.skipsNil ? new OptionalMessage(message.name) : message.prepare();
    if (this.settles) return settleAll(source, message.name, sender, args);
    return answersOf(feedOf('every', source), sender, args);
  }
}

export const plainRoute: Route = /* @__PURE__ */ new MapRoute(false, false);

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
  const { optional, settle } = requireOptions('every', options, ['optional', 'settle']);
  return new Broadcast(source, new MapRoute(optional === true, settle === true));
}
