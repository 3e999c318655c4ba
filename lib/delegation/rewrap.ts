import { describe } from '../core/errors/describe';
import { type AnyObject, isFunction, tagOf } from '../core/objects/values';
import { newOwner } from '../rewrapping/new-owner';
import { cannotRewrap } from '../rewrapping/refusal';
import { type Constructor, containerKind, type Storage } from '../rewrapping/storage';
import type { Locator } from './options';
import { locate } from './target';

/** The storage of an owner whose content is its target. */
export function storageOf(locator: Locator): Storage {
  const contentOf = (owner: object): unknown => locate(locator, owner);
  return {
    field: isFunction(locator) ? undefined : (locator as string),
    contentOf,
    listIn: (owner) => Object.keys(owner).find((name) => (owner as AnyObject)[name] === contentOf(owner)),
    build(Class, content) {
      const made = new Class(content);
      return { made, isTaken: contentOf(made) === content };
    },
    // A target may stay, as a query's database does, or a view's list while the view holds the content in another field.
    sharesList: (owner, rebuilt, content) =>
      rebuilt !== owner &&
      contentOf(rebuilt) === contentOf(owner) &&
      containerKind(content) === (containerKind(contentOf(owner)) ?? '') &&
      !Object.values(rebuilt).includes(content),
  };
}

/** A new owner around some of its target's elements, or around whatever else a method of the target returned. */
export function rewrap(owner: object, target: unknown, result: unknown, storage: Storage): object {
  // `select` gives an array even on a Set, and the new owner expects what the old one holds.
  const content = Array.isArray(result) && containerKind(target) === 'Set' ? new Set(result) : result;
  const fits = (containerKind(content) ?? tagOf(content)) === (containerKind(target) ?? tagOf(target));
  if ((fits && owner.constructor) || isFunction('rebuild' in owner && owner.rebuild))
    return newOwner(owner, content, storage);
  throw cannotRewrap(owner.constructor as Constructor, `it cannot hold ${describe(content)}`, 'add a rebuild(items)');
}
