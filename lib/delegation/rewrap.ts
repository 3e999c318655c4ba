import { identityOf } from '../core/comparing/identity';
import { fieldHolding } from '../core/objects/fields';
import { realMethod } from '../core/objects/members';
import { tagOf } from '../core/objects/values';
import { wrongContent } from '../rewrapping/advice';
import { newOwner } from '../rewrapping/new-owner';
import { containerKind, type Storage } from '../rewrapping/storage';
import { checkTarget } from '../rewrapping/target-state';
import type { Locator } from './options';
import { locate } from './target';

/** The storage of an owner whose content is its target. */
export function storageOf(locator: Locator): Storage {
  const contentOf = (owner: object): unknown => locate(locator, owner);
  return {
    field: typeof locator === 'function' ? undefined : locator,
    contentOf,
    took: (made, content) => contentOf(made) === content,
    isListOf: (owner, value) => identityOf(value) === identityOf(contentOf(owner)),
    // A target may stay, as a query's database does, or a view's list while the view holds the content in another field.
    sharesList: (owner, rebuilt, content) =>
      rebuilt !== owner &&
      contentOf(rebuilt) === contentOf(owner) &&
      containerKind(content) === (containerKind(contentOf(owner)) ?? '') &&
      fieldHolding(rebuilt, content) === undefined,
  };
}

/** A new owner around some of its target's elements, or around whatever else a method of the target returned. */
export function rewrap(owner: object, target: unknown, result: unknown, storage: Storage): object {
  // `select` gives an array even on a Set, and the new owner expects what the old one holds.
  const content = Array.isArray(result) && containerKind(target) === 'Set' ? new Set(result) : result;
  const fits = (containerKind(content) ?? tagOf(content)) === (containerKind(target) ?? tagOf(target));
  if (!(fits && owner.constructor) && !realMethod(owner, 'rebuild')) throw wrongContent(owner, content, target);
  const made = newOwner(owner, content, storage);
  checkTarget(owner, target, made, storage.contentOf);
  return made;
}
