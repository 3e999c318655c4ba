import { classNameOf, describe } from '../core/errors/describe';
import { invalid } from '../core/errors/errors';
import { type AnyObject, isFunction, tagOf } from '../core/objects/values';
import { adviceFor, canCopy, cannotRewrap } from './advice';
import { construct } from './construct';
import { type Constructor, containerKind, type Storage } from './storage';

/** What a class says in `static rewrap`. A static of that name that is no string is the user's own. */
function ruleOf(Class: (Constructor & { readonly rewrap?: unknown }) | undefined): 'copy' | 'construct' | undefined {
  const rule = Class?.rewrap;
  if (typeof rule !== 'string') return undefined;
  if (rule === 'copy' || rule === 'construct') return rule;
  throw invalid(`${Class?.name}.rewrap`, "'copy' or 'construct'", rule);
}

function kindOf(value: unknown): string {
  return containerKind(value) ?? tagOf(value);
}

function refusal(owner: object, storage: Storage, problem: string): Error {
  return cannotRewrap(classNameOf(owner), problem, adviceFor(owner, storage));
}

/** The owner's own fields around other content. A spread defines them, so no setter or catch-all of the class runs. */
function copyOf(owner: object, content: unknown, field: string | symbol): object {
  const copy: AnyObject = { __proto__: Object.getPrototypeOf(owner) as object, ...owner };
  for (const name of Object.getOwnPropertyNames(owner)) {
    if (Object.hasOwn(copy, name)) continue;
    // A spread leaves out hidden fields. Those of a frozen owner are read-only, which the copy's must not be.
    const hidden = Object.getOwnPropertyDescriptor(owner, name) as PropertyDescriptor;
    Object.defineProperty(copy, name, { ...hidden, configurable: true, ...('value' in hidden && { writable: true }) });
  }
  copy[field] = content;
  return copy;
}

/**
 * A new owner as the class's `static rewrap` asks for it. This is also what `super.rebuild` does on a Collection.
 * @param isRebuilding Says that the class's own `rebuild` is calling, and will restore whatever state it cares about.
 */
export function ownerByRule(owner: object, content: unknown, storage: Storage, isRebuilding?: boolean): object {
  const Class = owner.constructor as Constructor | undefined;
  const rule = ruleOf(Class);
  if (!storage.isCopying && (!Class || kindOf(content) !== kindOf(storage.contentOf(owner))))
    throw cannotRewrap(classNameOf(owner), ` from ${describe(content)}`, 'add a rebuild(items) that converts it');
  if (rule !== 'copy')
    return construct(
      Class as Constructor,
      content,
      storage,
      rule ? 'starts anew' : isRebuilding ? 'restores its fields' : 'none',
      owner,
    );
  if (!canCopy(owner, storage)) throw refusal(owner, storage, ' by copying, since no named field holds its elements');
  return copyOf(owner, content, storage.field as string);
}

/** Whether a `rebuild` has ignored its argument and kept the old list, as it does by copying all of the old owner's fields. */
function sharesElements(owner: object, rebuilt: object, content: unknown, storage: Storage): boolean {
  if (storage.isCopying && !storage.field) return false;
  const held = storage.contentOf(rebuilt);
  if (held !== storage.contentOf(owner) || !containerKind(held) || containerKind(held) !== containerKind(content))
    return false;
  if (!storage.isCopying) return rebuilt !== owner && !Object.values(rebuilt).includes(content);
  // A `rebuild` may return the receiver when nothing was left out.
  return rebuilt !== owner || (held as unknown[]).length !== (content as unknown[]).length;
}

/** Makes each derived owner: of a Collection, a Chainable, a class that forwards with `rewrap`, and a snapshot. */
export function newOwner(owner: object, content: unknown, storage: Storage): object {
  const rebuild = 'rebuild' in owner && owner.rebuild;
  if (!isFunction(rebuild)) return ownerByRule(owner, content, storage);
  const rebuilt = rebuild.call(owner, content) as object;
  const Class = owner.constructor;
  if (Class && rebuilt?.constructor !== Class && !(rebuilt instanceof Class)) {
    // A parent's `rebuild` that names its own class cannot serve a subclass, which may say how it is made instead.
    if (ruleOf(Class as Constructor)) return ownerByRule(owner, content, storage);
    throw refusal(owner, storage, ` with a rebuild that returns ${describe(rebuilt)}`);
  }
  if (!sharesElements(owner, rebuilt, content, storage)) return rebuilt;
  throw cannotRewrap(
    classNameOf(owner),
    " that shares the old one's elements",
    'in rebuild, copy only your own fields',
  );
}
