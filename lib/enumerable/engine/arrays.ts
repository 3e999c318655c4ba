// How a loop goes through an array, which may be a reactive one, and which a block may change meanwhile.
//
// A pass over a Collection sees the elements that were there when it began. Copying them for each pass would be slow, so a
// pass takes a "hold" on the array instead, and a change gives a copy to each hold that it finds on its array.

import { libraryOfList } from '../../core/frameworks/proxies';
import { unwrap } from '../../core/frameworks/vue';
import type { Sink } from '../../core/reading/feed';
import type { Reading } from '../../core/reading/loop';

/** A pass, or one run of a loop over an array, that is under way. Holds form a stack, through `outer`. */
export interface Hold extends Reading {
  readonly outer: Hold | undefined;
  /** The method that is working out a change to the array, if any. Another change made meanwhile would be lost. */
  readonly lockedBy: string | undefined;
}

/** The holds are kept here and not on the collection, where they would have to be hidden, which costs more than `push` does. */
export const holds: { innermost: Hold | undefined } = { innermost: undefined };

/** Starts a hold. Its caller ends it, in a `finally`, with `release`. */
export function hold(items: readonly unknown[], lockedBy?: string): Hold {
  return (holds.innermost = { items, outer: holds.innermost, lockedBy });
}

export function release(pass: Hold): void {
  holds.innermost = pass.outer;
}

/** Whether an array should be iterated and not indexed. Vue tracks each index that is read, but an iteration only once. */
export function isSlowToIndex(items: readonly unknown[]): boolean {
  return libraryOfList(items) === 'Vue';
}

/** Pushes an array's elements into a sink, and gives the position at which the sink had enough, or -1. */
export function runHeld(items: unknown[], sink: Sink, from: number = 0): number {
  const pass = hold(items);
  try {
    if (!from && isSlowToIndex(items)) return runIterator(pass, sink);
    for (let index = from; index < pass.items.length; index++) if (sink(pass.items[index], index)) return index;
    return -1;
  } finally {
    release(pass);
  }
}

/** `runHeld` for a reactive array. Its iterator serves until a change gives the pass a copy. */
function runIterator(pass: Hold, sink: Sink): number {
  const { items } = pass;
  const iterator = items.values();
  const raw = unwrap(items);
  for (let index = 0; index < (pass.items === items ? raw : pass.items).length; index++)
    if (sink(pass.items === items ? iterator.next().value : pass.items[index], index)) return index;
  return -1;
}
