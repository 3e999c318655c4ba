// How a Chainable makes a new owner, which depends on where its `each` or its iterator gets the elements.

import { classNameOf, describe } from '../../core/errors/describe';
import { type AnyObject, isSet, type Key } from '../../core/objects/values';
import { SOME } from '../../core/reading/feed';
import { feedOf, isReadByEach } from '../../core/reading/source';
import type { Forwarder, Marked } from '../../delegation/forwarder';
import { builderFor } from '../../delegation/rewrap';
import { cannotRewrap } from '../../rewrapping/advice';
import { areAlike } from '../../rewrapping/likeness';
import { newOwner } from '../../rewrapping/new-owner';
import type { Storage } from '../../rewrapping/storage';

/** The members of an array or a Set that go through its elements. */
const ENUMERATING: Key[] = ['each', Symbol.iterator, 'forEach', 'values'];

/** The forwarder that feeds the methods. A member that was overridden or stubbed has none, even if it copied the mark. */
function feedingForwarder(owner: AnyObject): (Forwarder & { storage?: Storage }) | undefined {
  const member = owner[isReadByEach(owner) ? 'each' : Symbol.iterator] as Marked | undefined;
  const forwarder = member?.$retinueForwarder;
  return forwarder && forwarder.method === member && ENUMERATING.includes(forwarder.name) ? forwarder : undefined;
}

/** The storage of a class with a hand-written `each` or iterator. What a new owner holds is known only by reading it. */
function handWrittenStorage(elements: unknown[]): Storage {
  const read = (owner: object, most: number): unknown[] => {
    const found: unknown[] = [];
    feedOf('Chainable', owner).run((element) => found.push(element) >= most, SOME);
    return found;
  };
  return {
    isCopying: true,
    // The owner may be endless, so it is read only as far as it takes to tell it from the elements.
    contentOf: (owner) => read(owner, elements.length + 1),
    build(Class, content) {
      const made = new Class(content);
      return [made, elements.length > 0 && areAlike(read(made, elements.length + 1), elements)];
    },
  };
}

/** The method under `REWRAP`. */
export function chainedOwner(this: AnyObject, elements: unknown[]): object {
  const forwarder = feedingForwarder(this);
  if (!forwarder) return newOwner(this, elements, handWrittenStorage(elements));
  const storage = (forwarder.storage ??= builderFor(forwarder.locator));
  const target = storage.contentOf(this);
  if (Array.isArray(target)) return newOwner(this, elements, storage);
  if (isSet(target)) return newOwner(this, new Set(elements), storage);
  if ('rebuild' in this) return newOwner(this, elements, storage);
  const advice = 'give it a rebuild(items) that makes one from an array';
  throw cannotRewrap(classNameOf(this), ` around ${describe(target)}, which is no array or Set`, advice);
}
