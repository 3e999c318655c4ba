import { describe } from '../core/errors/describe';
import { invalid } from '../core/errors/errors';
import { defineValue } from '../core/objects/members';
import { type AnyObject, isFunction } from '../core/objects/values';
import { construct } from './construct';
import { adviceFor, canCopy, cannotRewrap } from './refusal';
import type { Constructor, Storage } from './storage';

/** The owner's own fields around other content. A spread defines them, so no setter or catch-all of the class runs. */
function copyOf(owner: object, content: unknown, field: string | symbol): object {
  const copy: AnyObject = { __proto__: Object.getPrototypeOf(owner) as object, ...owner };
  for (const name of Object.getOwnPropertyNames(owner)) {
    // A spread leaves out hidden fields.
    const hidden = !Object.hasOwn(copy, name) && Object.getOwnPropertyDescriptor(owner, name);
    if (hidden && hidden.get) Object.defineProperty(copy, name, hidden);
    else if (hidden) defineValue(copy, name, hidden.value);
  }
  copy[field] = content;
  return copy;
}

/**
 * A new owner as the class's `static rewrap` asks for it. This is also what `super.rebuild` does on a Collection.
 * @param isRebuilding Says that the class's own `rebuild` is calling.
 */
export function ownerByRule(owner: object, content: unknown, storage: Storage, isRebuilding?: boolean): object {
  const Class = owner.constructor as Constructor;
  const rule = Class.rewrap;
  // A `static rewrap` that is not a string belongs to the user, and is ignored.
  if (typeof rule !== 'string' || rule === 'construct') return construct(Class, content, storage, owner, isRebuilding);
  if (rule !== 'copy') throw invalid('static rewrap', "'copy' or 'construct'", rule);
  if (canCopy(owner, storage)) return copyOf(owner, content, storage.field as string);
  throw cannotRewrap(Class, 'its target is no named field', adviceFor(Class, owner, storage));
}

/** Makes each derived owner: of a Collection, a Chainable, a class that forwards with `rewrap`, and a snapshot. */
export function newOwner(owner: object, content: unknown, storage: Storage): object {
  const rebuild = 'rebuild' in owner && owner.rebuild;
  if (!isFunction(rebuild)) return ownerByRule(owner, content, storage);
  const rebuilt = rebuild.call(owner, content) as object;
  const Class = owner.constructor as Constructor | undefined;
  if (Class && rebuilt?.constructor !== Class && !(rebuilt instanceof Class)) {
    // A parent's `rebuild` that names its own class cannot serve a subclass, which may say how it is made instead.
    if (typeof Class.rewrap === 'string') return ownerByRule(owner, content, storage);
    throw cannotRewrap(Class, `its rebuild returns ${describe(rebuilt)}`, adviceFor(Class, owner, storage));
  }
  if (storage.sharesList?.(owner, rebuilt, content))
    throw cannotRewrap(Class, 'it shares the old list', 'in rebuild, copy only your own fields');
  return rebuilt;
}
