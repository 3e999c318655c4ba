import { classNameOf, describe } from '../core/errors/describe';
import type { RewrapError } from '../core/errors/errors';
import { realMethod } from '../core/objects/members';
import { PARENT_ARGUMENTS } from '../core/objects/protocol';
import { type AnyObject, isMap, isObject, isSet, tagOf } from '../core/objects/values';
import { type Builder, cannotRewrap, construct, type Constructor } from './construct';
import type { Locator } from './options';
import { locate } from './target';

export function requireSameClass<T extends object>(owner: T, rebuilt: unknown): T {
  const Class = owner.constructor;
  if (!Class || (rebuilt as AnyObject | undefined)?.constructor === Class || rebuilt instanceof Class)
    return rebuilt as T;
  throw cannotRewrap(classNameOf(owner), ` with a rebuild that returns ${describe(rebuilt)}`);
}

/** For a `rebuild` that copied all of the old owner's fields, the list among them. */
export function sharesElements(owner: object): RewrapError {
  return cannotRewrap(
    classNameOf(owner),
    " that shares the old one's elements",
    'in rebuild, copy only your own fields',
  );
}

export function containerKind(value: unknown): string | undefined {
  return Array.isArray(value) ? 'Array' : isSet(value) ? 'Set' : isMap(value) ? 'Map' : undefined;
}

export function builderFor(locator: Locator): Builder {
  return {
    contentOf: (owner) => locate(locator, owner),
    build(Class, content) {
      const made = new Class(content);
      return locate(locator, made) === content ? made : undefined;
    },
  };
}

/** A new owner around the result of a forwarded method. */
export function rewrap(owner: object, target: unknown, result: unknown, builder: Builder): object {
  // The vocabulary's `select` gives an array even on a Set, and the new owner expects what the old one holds.
  const content = !Array.isArray(target) && isSet(target) && Array.isArray(result) ? new Set(result) : result;
  const rebuild = realMethod(owner, 'rebuild');
  if (rebuild) {
    const rebuilt = requireSameClass(owner, rebuild.call(owner, content));
    if (rebuilt !== owner && isObject(target) && builder.contentOf(rebuilt) === target) throw sharesElements(owner);
    return rebuilt;
  }
  const Class = owner.constructor as Constructor;
  if (!Class || (containerKind(content) ?? tagOf(content)) !== (containerKind(target) ?? tagOf(target)))
    throw cannotRewrap(classNameOf(owner), ` from ${describe(content)}`);
  const made = construct(Class, content, builder, owner);
  const argumentsOf = (Class as object as AnyObject)[PARENT_ARGUMENTS] as ((instance: object) => unknown[]) | undefined;
  if (argumentsOf?.(owner).some((given, position) => given !== argumentsOf(made)[position]))
    throw cannotRewrap(Class.name, " without its parent's arguments");
  return made;
}
