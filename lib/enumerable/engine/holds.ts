import type { Sink } from '../../core/reading/feed';
import type { Reading } from '../../core/reading/loop';

/** A pass over an array, or a lock on it. They nest as calls do. */
export interface Hold extends Reading {
  readonly outer: Hold | undefined;
  /** The method that is working out a change, during which no other may be made. */
  readonly lockedBy: string | undefined;
  /** Room for the results, if the pass gathers any. */
  out: unknown[] | undefined;
  /** The results, if they were gathered some other way. */
  result: unknown;
}

/**
 * A change looks here for the passes over its array, and hands them a copy: they see the elements that were there when they
 * began, and yet no pass pays for a copy. A place on the collection itself would have to be hidden, and every hidden
 * place costs more than `push` does.
 */
export const holds: { innermost: Hold | undefined } = { innermost: undefined };

/** Starts a hold. Its caller ends it, in a `finally`, by putting `outer` back. */
export function hold(items: readonly unknown[], lockedBy?: string): Hold {
  return (holds.innermost = { items, outer: holds.innermost, lockedBy, out: undefined, result: undefined });
}

/**
 * Pushes an array's elements into a sink, and gives the position at which that had enough, or -1. A Collection that changes
 * meanwhile leaves the pass those that were there.
 */
export function runHeld(items: unknown[], sink: Sink, from: number = 0): number {
  const pass = hold(items);
  try {
    for (let index = from; index < pass.items.length; index++) if (sink(pass.items[index], index)) return index;
    return -1;
  } finally {
    holds.innermost = pass.outer;
  }
}
