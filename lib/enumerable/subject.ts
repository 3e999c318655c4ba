import type { Sender } from '../broadcast/message';
import type { Feed } from '../core/reading/feed';
import type { Stage } from '../core/reading/pipe';
import type { Block } from '../message/block';

/** Completes a block-less call, such as `map()`, once its block is known. */
export type Finish = (block: Block<unknown>) => unknown;

/**
 * The receiver of one call, as an algorithm sees it. Enumerable, Lazy and Collection share every algorithm, and differ
 * only in this: how they are read, and what they wrap a result in.
 */
export interface Subject {
  readonly receiver: object;
  readonly feed: Feed;
  /** The receiver's feed, seen through a stage. */
  through(stage: Stage): Feed;
  /** Wraps some of the receiver's elements, which have been gathered. */
  own(elements: unknown[]): unknown;
  /** Wraps some of the receiver's elements, which a Lazy leaves unread. */
  kept(feed: Feed): unknown;
  /** Wraps values that were made from the elements. */
  mapped(feed: Feed): unknown;
  /** Wraps groups of elements. */
  grouped(feed: Feed): unknown;
  /** Sends a message to each element, and wraps the answers. */
  broadcast(sender: Sender, args: unknown[]): unknown;
  enumerator(feed: Feed, finish?: Finish): unknown;
  lazy(): unknown;
}

/** Methods by name. Each takes the subject and then the caller's arguments, unchecked. */
export type Methods = Record<string, (subject: Subject, ...args: never[]) => unknown>;
