import type { Builder } from '../delegation/construct';
import { contentsOf, type Stored } from '../enumerable/engine/stored';

/**
 * The construction that the library has started, if any. It cannot be an argument, since the user's constructor stands
 * between the two ends. Constructors may nest, so each restores the one before.
 */
let attempt: { readonly Class: unknown; readonly content: unknown; isReceived: boolean } | undefined;

/** Called by Collection's constructor, with what it got through `super`. */
export function noteConstruction(Class: unknown, source: unknown): void {
  if (attempt !== undefined && attempt.Class === Class && attempt.content === source) attempt.isReceived = true;
}

/** A Collection copies what it gets, so only its constructor can tell whether that was the very content. */
export const collectionBuilder: Builder = {
  contentOf: (collection) => contentsOf(collection as Stored, true),
  build(Class, content) {
    const outer = attempt;
    const current = (attempt = { Class, content, isReceived: false });
    try {
      const made = new Class(content);
      return current.isReceived ? made : undefined;
    } finally {
      attempt = outer;
    }
  },
};
