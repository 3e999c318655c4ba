import { unwrap } from '../core/frameworks/vue';
import type { Storage } from './storage';

/**
 * The construction that the library has started, if any. It cannot be passed as an argument, since the user's
 * constructor runs between `build` and Collection's constructor. Constructors may nest, so each attempt restores the
 * one before it.
 */
let attempt: { readonly Class: unknown; readonly content: unknown; isTaken: boolean } | undefined;

/** Collection's constructor calls this with what it got through `super`. */
export function noteConstruction(Class: unknown, source: unknown): void {
  if (attempt !== undefined && attempt.Class === Class && attempt.content === source) attempt.isTaken = true;
}

function itemsIn(collection: object): unknown[] {
  return unwrap((collection as { $retinueItems: unknown[] }).$retinueItems);
}

/** A Collection copies what it gets, so only its constructor can tell whether it got the very content. */
export const collectionStorage: Storage = {
  field: '$retinueItems',
  caveat: (name) => `, which may return new ${name}(…) if ${name} has no subclass`,
  contentOf: itemsIn,
  build(Class, content) {
    const outer = attempt;
    const current = (attempt = { Class, content, isTaken: false });
    try {
      return { made: new Class(content), isTaken: current.isTaken };
    } finally {
      attempt = outer;
    }
  },
  // A `rebuild` may return the receiver when nothing was left out.
  sharesList: (owner, rebuilt, content) =>
    itemsIn(rebuilt) === itemsIn(owner) &&
    (rebuilt !== owner || itemsIn(owner).length !== (content as unknown[]).length),
};
