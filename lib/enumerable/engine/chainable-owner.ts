// How a Chainable makes a new owner, which depends on where its `each` or its iterator gets the elements.

import { fieldHolding, fieldValue } from '../../core/objects/fields';
import { STORE } from '../../core/objects/protocol';
import type { AnyObject, Key } from '../../core/objects/values';
import { SOME } from '../../core/reading/feed';
import { feedOf, isReadByEach } from '../../core/reading/source';
import type { Forwarder } from '../../delegation/forwarder';
import { rewrap, storageOf } from '../../delegation/rewrap';
import { areAlike } from '../../rewrapping/likeness';
import { newOwner } from '../../rewrapping/new-owner';
import { containerKind, type Storage } from '../../rewrapping/storage';
import { checkTarget } from '../../rewrapping/target-state';
import { noteDerived } from '../../watching/proxied';
import { forwarderOf, iteratesByEach } from './forwarded-each';

/** The members of an array or a Set that go through its elements. */
const ENUMERATING: Key[] = ['each', Symbol.iterator, 'forEach', 'values'];

/** The forwarder that feeds the methods, if there is one. */
function feedingForwarder(owner: AnyObject): Forwarder | undefined {
  const forwarder = forwarderOf(iteratesByEach(owner) || isReadByEach(owner) ? owner.each : owner[Symbol.iterator]);
  return forwarder && ENUMERATING.includes(forwarder.name) ? forwarder : undefined;
}

/** Up to `most` of a source's elements, or `undefined` if it cannot be read, as when its constructor expected no list. */
function firstElementsOf(source: unknown, most: number): unknown[] | undefined {
  const found: unknown[] = [];
  try {
    feedOf('Chainable', source).run((element) => found.push(element) >= most, SOME);
    return found;
  } catch {
    return undefined;
  }
}

/** A field is taken for an owner's list if they begin with this many of the same elements. */
const COMPARED_ELEMENTS: number = 16;

function isListOf(owner: object, value: unknown): boolean {
  if (!containerKind(value)) return false;
  const members = firstElementsOf((value as Set<unknown>).values(), COMPARED_ELEMENTS);
  return areAlike(firstElementsOf(owner, COMPARED_ELEMENTS), members);
}

/** An owner may be endless, so it is read just far enough to tell it from `content`. */
function contentOf(owner: object, content: unknown): unknown {
  return firstElementsOf(owner, (content as unknown[]).length + 1);
}

/** The storage of a class with a hand-written `each` or iterator, where only a reading shows what an owner holds. */
const handWritten: Storage = {
  contentOf,
  isListOf,
  took(made, content, oldOwner) {
    // An empty result looks like a default empty list, so it must also not have landed in some other field.
    const field = (content as unknown[]).length ? undefined : fieldHolding(made, content);
    if (oldOwner && field !== undefined && !isListOf(oldOwner, fieldValue(oldOwner, field))) return false;
    return areAlike(contentOf(made, content), content);
  },
};

function ownerByHand(owner: object, elements: unknown[]): object {
  const made = newOwner(owner, elements, handWritten);
  const field = fieldHolding(made, elements);
  if (field !== undefined) checkTarget(owner, fieldValue(owner, field), made, () => elements);
  return made;
}

function ownerByForwarder(owner: object, elements: unknown[], forwarder: Forwarder): object {
  const storage = (forwarder.storage ??= storageOf(forwarder.locator));
  return rewrap(owner, storage.contentOf(owner), elements, storage);
}

/** The method under `REWRAP`. */
export function chainableOwner(this: AnyObject, elements: unknown[]): object {
  const forwarder = feedingForwarder(this);
  const made = forwarder ? ownerByForwarder(this, elements, forwarder) : ownerByHand(this, elements);
  // Only `cached` asks how an owner was derived. A Chainable has no array that could be asked instead, so it is its own witness.
  return STORE in this ? noteDerived(this, this, made) : made;
}
