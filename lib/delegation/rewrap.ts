import { isFunction, isSet } from '../core/objects/values';
import { newOwner } from '../rewrapping/new-owner';
import { type Storage, storageAt } from '../rewrapping/storage';
import type { Locator } from './options';
import { locate } from './target';

export { containerKind } from '../rewrapping/storage';
export type Builder = Storage;

export function builderFor(locator: Locator): Storage {
  return storageAt((owner) => locate(locator, owner), isFunction(locator) ? undefined : (locator as string));
}

/** A new owner around what a method of its target returned. */
export function rewrap(owner: object, target: unknown, result: unknown, storage: Storage): object {
  // `select` gives an array even on a Set, and the new owner expects what the old one holds.
  const content = !Array.isArray(target) && isSet(target) && Array.isArray(result) ? new Set(result) : result;
  return newOwner(owner, content, storage);
}
