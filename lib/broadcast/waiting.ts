import { describe } from '../core/errors/describe';
import { admitFeed, gather, KEEP } from '../core/reading/feed';
import { openOnce } from '../core/reading/one-shot';
import { pull } from '../core/reading/pull';
import { findFeed } from '../core/reading/source';
import type { Message } from './message';
import type { EveryOptions } from './types';

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;

/**
 * Sends a message to each element and awaits the answers, with at most `concurrency` of them outstanding. An element is
 * pulled only when there is room for it. Whatever goes wrong, in the source too, is a rejection.
 */
export async function sendAndWait(
  source: unknown,
  message: Message,
  args: unknown[],
  options: EveryOptions,
): Promise<unknown[]> {
  const { concurrency = Infinity, settle, signal } = options;
  if (signal?.aborted) throw signal.reason;
  const feed = findFeed(source);
  // A list is copied, so that elements may remove themselves. `settle` alone sends to all at once, and so reads all first.
  const elements = feed && (feed.copy || !options.concurrency) ? gather(feed) : undefined;
  // Only a signal can end a broadcast to an endless source.
  if (feed && !(signal && concurrency < Infinity)) admitFeed(feed, KEEP);
  const iterator: AnyIterator = feed
    ? (elements?.values() ?? pull(feed))
    : openOnce((source as AsyncIterable<unknown>)[Symbol.asyncIterator]() as never, true);
  const sendTo = message.senderOf(args);
  const answers: unknown[] = [];
  const failed = new Map<number, unknown>();
  /** The errors that stop further messages from being sent. The first is the one that the caller gets. */
  const stopReasons: unknown[] = [];
  let running = 0;
  let isPulling = false;
  let isExhausted = false;
  let wake = (): void => undefined;

  const stop = (reason: unknown): void => {
    stopReasons.push(reason);
    wake();
  };
  const abort = (): void => stop(signal?.reason);

  async function send(element: unknown, index: number): Promise<void> {
    running++;
    try {
      answers[index] = await sendTo(element, index);
    } catch (error) {
      if (settle) failed.set(index, error);
      else stop(error);
    }
    running--;
    wake();
  }

  function take(step: IteratorResult<unknown>): void {
    isExhausted = Boolean(step.done);
    if (!isExhausted && !stopReasons.length) void send(step.value, answers.push(undefined) - 1);
  }

  function failSource(error: unknown): void {
    isExhausted = true;
    stop(error);
  }

  /** Only an async source is awaited, so that the first messages to any other go out before the call returns. */
  function advance(): void {
    try {
      const step = iterator.next();
      if (feed) return take(step as IteratorResult<unknown>);
      isPulling = true;
      void Promise.resolve(step)
        .then(take)
        .catch(failSource)
        .then(() => {
          isPulling = false;
          wake();
        });
    } catch (error) {
      failSource(error);
    }
  }

  signal?.addEventListener('abort', abort);
  // Reading a list may itself have aborted the signal.
  if (signal?.aborted) abort();
  for (;;) {
    const isOver = isExhausted || stopReasons.length > 0;
    if (isOver && !running) break;
    if (!isOver && !isPulling && running < concurrency) advance();
    else await new Promise<void>((resolve) => (wake = resolve));
  }
  signal?.removeEventListener('abort', abort);
  if (!isExhausted) {
    // As in `for await`, an error from closing the source is dropped. A source that has stalled is not waited for.
    const closed = (async (): Promise<unknown> => iterator.return?.())().catch(() => undefined);
    if (!isPulling) await closed;
  }
  if (stopReasons.length) throw stopReasons[0];
  if (!failed.size) return answers;
  const indexes = [...failed.keys()].sort((a, b) => a - b);
  const summary = `${describe(message.name)} failed at ${failed.size} of ${answers.length} elements`;
  const errors = indexes.map((index) => failed.get(index));
  throw Object.assign(new AggregateError(errors, summary), { code: 'BROADCAST_FAILED', indexes, answers });
}
