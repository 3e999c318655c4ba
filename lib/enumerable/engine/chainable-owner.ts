// How a Chainable makes a new owner, which depends on where its `each` or its iterator gets the elements.

import { DERIVED, FORWARDER, STORE } from '../../core/objects/protocol';
import type { AnyObject, Key } from '../../core/objects/values';
import { SOME } from '../../core/reading/feed';
import { feedOf, isReadByEach } from '../../core/reading/source';
import type { Forwarder, Marked } from '../../delegation/forwarder';
import { rewrap, storageOf } from '../../delegation/rewrap';
import { areAlike } from '../../rewrapping/likeness';
import { newOwner } from '../../rewrapping/new-owner';
import { containerKind, type Storage } from '../../rewrapping/storage';
import { noteDerived } from '../../watching/derived';

/** The members of an array or a Set that go through its elements. */
const ENUMERATING: Key[] = ['each', Symbol.iterator, 'forEach', 'values'];

/**
 * The forwarder that feeds the methods. A member that was overridden has none, even if a spy copied
 * the mark.
 */
function feedingForwarder(owner: AnyObject): Forwarder | undefined {
  // The usual case is settled first: the iterator is only derived from `each`.
  const member = (
    (owner[Symbol.iterator] as AnyObject | undefined)?.[DERIVED] || isReadByEach(owner)
      ? owner.each
      : owner[Symbol.iterator]
  ) as Marked | undefined;
  const forwarder = member?.[FORWARDER];
  return forwarder && forwarder.method === member && ENUMERATING.includes(forwarder.name) ? forwarder : undefined;
}

/** Up to `most` of an owner's elements, or `undefined` if it cannot be read, as when its constructor expected no list. */
function firstElementsOf(owner: object, most: number): unknown[] | undefined {
  const found: unknown[] = [];
  try {
    feedOf('Chainable', owner).run((element) => found.push(element) >= most, SOME);
    return found;
  } catch {
    return undefined;
  }
}

/** Whether a field's value is a list of just the elements that its owner gives. */
function isListOf(owner: object, list: unknown): boolean {
  const members = containerKind(list) && [...(list as Set<unknown>).values()];
  return !!members && areAlike(firstElementsOf(owner, members.length + 1), members);
}

/**
 * The storage of a class with a hand-written `each` or iterator, where only a reading shows what an owner holds. The owner
 * may be endless, so it is read just far enough to tell it from a list of `length` elements.
 */
function handWrittenStorage(oldOwner: AnyObject, length: number): Storage {
  return {
    contentOf: (owner) => firstElementsOf(owner, length + 1),
    listIn: (owner) => Object.keys(owner).find((name) => isListOf(owner, (owner as AnyObject)[name])),
    build(Class, content) {
      const made = new Class(content) as AnyObject;
      // An empty result looks like a default empty list, so it must also not have landed in some other field.
      const isMisplaced =
        !length && Object.keys(made).some((name) => made[name] === content && !isListOf(oldOwner, oldOwner[name]));
      const isTaken = !isMisplaced && areAlike(firstElementsOf(made, (content as unknown[]).length + 1), content);
      return { made, isTaken };
    },
  };
}

/** The method under `REWRAP`. */
export function chainableOwner(this: AnyObject, elements: unknown[]): object {
  const forwarder = feedingForwarder(this);
  const storage = forwarder
    ? (forwarder.storage ??= storageOf(forwarder.locator))
    : handWrittenStorage(this, elements.length);
  const made = forwarder ? rewrap(this, storage.contentOf(this), elements, storage) : newOwner(this, elements, storage);
  // Only `cached` asks how an owner was derived.
  return this[STORE] ? noteDerived(this, this, made) : made;
}
