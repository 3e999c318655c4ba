// The way to a new owner. Whatever looks wrong on the way is handed to diagnosis.ts.

import { invalid } from '../core/errors/errors';
import { defineValue } from '../core/objects/members';
import { type AnyObject, isFunction, type Key } from '../core/objects/values';
import { nothingToCopy, sharedList, wrongConstructor, wrongRebuild } from './advice';
import { attempt } from './attempt';
import { checkState, explainFailure, holdsCopy, usedElements } from './diagnosis';
import { canCopy, type Constructor, type Storage } from './storage';

/**
 * What happens if the new owner has lost the value of a field.
 * - `'warn'` gives `STATE_RESET`.
 * - `'may refuse'` does too, but throws if the constructor also copied the elements, since it then likely needs more than those.
 * - `'ignore'` does not look.
 */
export type OnLoss = 'may refuse' | 'warn' | 'ignore';

/** Makes each derived owner: of a Collection, a Chainable, and a class that forwards with `rewrap`. */
export function newOwner(owner: object, content: unknown, storage: Storage, onLoss: OnLoss = 'may refuse'): object {
  // A catch-all would invent a `rebuild` if it were only read.
  const rebuild = 'rebuild' in owner ? owner.rebuild : undefined;
  if (!isFunction(rebuild) || rebuild === storage.defaultRebuild) return ownerByRule(owner, content, storage, onLoss);
  const Class = owner.constructor as Constructor;
  const { made } = attempt(Class, content, storage, owner, rebuild);
  if (Class && made?.constructor !== Class && !(made instanceof Class)) {
    // A parent's `rebuild` that names its own class cannot serve a subclass, which may say how it is made instead.
    if (typeof Class.rewrap === 'string') return ownerByRule(owner, content, storage, onLoss);
    throw wrongRebuild(owner, made, storage);
  }
  if (storage.sharesList?.(owner, made, content)) throw sharedList(Class);
  return made;
}

/** A new owner as the class's `static rewrap` asks for it. This is also what `super.rebuild` does on a Collection. */
export function ownerByRule(owner: object, content: unknown, storage: Storage, onLoss: OnLoss): object {
  const Class = owner.constructor as Constructor;
  const rule = Class.rewrap;
  if (rule === 'copy') return copyOf(owner, content, storage);
  if (rule === 'construct') return construct(Class, content, storage, owner, 'ignore');
  // A `static rewrap` that is not a string belongs to the user, and is ignored.
  if (typeof rule === 'string') throw invalid('static rewrap', "'copy' or 'construct'", rule);
  return construct(Class, content, storage, owner, onLoss);
}

/** Calls a constructor with `content` alone. `of` and `from` have no old owner. */
export function construct(
  Class: Constructor,
  content: unknown,
  storage: Storage,
  oldOwner?: object,
  onLoss: OnLoss = 'ignore',
): object {
  // On an ImmutableCollection, `'construct'` is the usual line for a computed field, so it cannot excuse a missing argument.
  const mayLackArguments = Class.rewrap === 'construct' && !(storage.alwaysConstructs && oldOwner);
  if (Class.length > 1 && !mayLackArguments) throw wrongConstructor(Class, storage, oldOwner);
  let made: object;
  let isTaken: boolean;
  try {
    ({ made, isTaken } = attempt(Class, content, storage, oldOwner));
    isTaken ||= storage.took?.(made, content, oldOwner) === true;
  } catch (error) {
    throw explainFailure(error, Class, content, storage, oldOwner);
  }
  // A constructor that did not take the very content must have copied it or, where it may alter the elements, used it.
  const hasElements = storage.alwaysConstructs ? usedElements : holdsCopy;
  if (!isTaken && !hasElements(made, content, storage, oldOwner)) throw wrongConstructor(Class, storage, oldOwner);
  if (oldOwner && onLoss !== 'ignore')
    checkState(oldOwner, made, content, storage, !isTaken && onLoss === 'may refuse');
  return made;
}

/** The owner's own fields around other content. A spread defines them, so no setter or catch-all of the class runs. */
function copyOf(owner: object, content: unknown, storage: Storage): object {
  if (!canCopy(owner, storage)) throw nothingToCopy(owner, storage);
  const copy: AnyObject = { __proto__: Object.getPrototypeOf(owner) as object, ...owner };
  for (const name of (Object.getOwnPropertyNames(owner) as Key[]).concat(Object.getOwnPropertySymbols(owner))) {
    // A spread leaves out hidden fields.
    const hidden = Object.hasOwn(copy, name) ? undefined : Object.getOwnPropertyDescriptor(owner, name);
    if (hidden && 'value' in hidden) defineValue(copy, name, hidden.value);
    else if (hidden) Object.defineProperty(copy, name, hidden);
  }
  copy[storage.field as Key] = content;
  return copy;
}
