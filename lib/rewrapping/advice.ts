// The errors and warnings of re-wrapping. Each says what happened, and then what to add to the class. A line of code that
// follows "add to" can be pasted as it is, and serves subclasses too.

import { classNameOf, describe } from '../core/errors/describe';
import { RewrapError } from '../core/errors/errors';
import { fieldValue } from '../core/objects/fields';
import { isFunction, isObject, isSet, type Key } from '../core/objects/values';
import { canCopy, type Constructor, type Storage } from './storage';

const MANUAL: string = 'See docs/rewrapping.md.';

function cannotRewrap(Class: Constructor | undefined, problem: string, advice: string, details?: ErrorOptions): Error {
  return new RewrapError(`Cannot make a new ${Class?.name}: ${problem}. ${advice}`, details);
}

/** The line that makes a new owner from the old one's fields, without the constructor, if there is such a line. */
function copyingLine(owner: object, storage: Storage): string | undefined {
  if (storage.alwaysConstructs) return undefined;
  if (canCopy(owner, storage)) return "static rewrap = 'copy';";
  const field = Object.keys(owner).find((name) => storage.isListOf?.(owner, fieldValue(owner, name)));
  const list = field === undefined ? undefined : fieldValue(owner, field);
  if (!Array.isArray(list) && !isSet(list)) return undefined;
  const content = `{ ${JSON.stringify(field)}: ${isSet(list) ? 'new Set(items)' : 'items'} }`;
  return `rebuild(items: unknown[]) { return Object.assign(Object.create(Object.getPrototypeOf(this)), this, ${content}); }`;
}

/** Says how to make a new owner when the constructor cannot be called with the elements alone. */
function howToRebuild(owner: object, storage: Storage): string {
  const name = classNameOf(owner);
  const line = copyingLine(owner, storage);
  const rebuild = `Write a rebuild(items) that ends in return new ${name}(…), with all the arguments`;
  if (storage.alwaysConstructs) return `${rebuild}. ${MANUAL}`;
  if (!line) return `${MANUAL} To say how a new one is made, add to ${name}: a rebuild(items)`;
  return (
    `${rebuild}, which keeps the constructor's checks, computed fields and #private fields, as an ImmutableCollection always does. ` +
    `Only if it has none of those, skip the constructor: add to ${name}: ${line} ${MANUAL}`
  );
}

export function wrongConstructor(Class: Constructor, storage: Storage, owner?: object, details?: ErrorOptions): Error {
  const advice = owner
    ? howToRebuild(owner, storage)
    : `${Class.name}.of and ${Class.name}.from pass only the elements, so use new ${Class.name}(…).`;
  return cannotRewrap(
    Class,
    'its constructor needs more than the elements, or does not keep them as they are',
    advice,
    details,
  );
}

export function wrongRebuild(owner: object, rebuilt: unknown, storage: Storage): Error {
  const problem = `its rebuild returns ${describe(rebuilt)}`;
  const advice = howToRebuild(owner, storage);
  const isParent = isObject(rebuilt) && isFunction(rebuilt.constructor) && owner instanceof rebuilt.constructor;
  if (!isParent || !storage.alwaysConstructs) return cannotRewrap(owner.constructor as Constructor, problem, advice);
  const inParent = `If it takes its parent's arguments, have that rebuild call new (this.constructor as typeof ${classNameOf(rebuilt)})(…).`;
  return cannotRewrap(owner.constructor as Constructor, problem, `${inParent} If not: ${advice}`);
}

export function nothingToCopy(owner: object, storage: Storage): Error {
  const problem = "static rewrap = 'copy' needs the elements in a named field, and they are in none";
  return cannotRewrap(owner.constructor as Constructor, problem, howToRebuild(owner, storage));
}

export function wrongContent(owner: object, content: unknown, target: unknown): Error {
  const problem = `it holds ${describe(target)}, and the result is ${describe(content)}`;
  const advice = `Write a rebuild(items) that makes a new one around that result. ${MANUAL}`;
  return cannotRewrap(owner.constructor as Constructor, problem, advice);
}

export function sharedList(Class: Constructor): Error {
  const problem = 'what its rebuild returns shares the old list';
  return cannotRewrap(Class, problem, `In rebuild, copy only your own fields, and not all of this. ${MANUAL}`);
}

export function endlessConstructor(Class: Constructor): Error {
  const problem = 'its constructor derives a list from this, which calls the constructor again, without end';
  return cannotRewrap(Class, problem, 'Start that chain with this.lazy(), or compute the value in a getter.');
}

function howToAllowReset(name: string): string {
  return `If the constructor computes it, or it should start anew, put static rewrap = 'construct'; in ${name}.`;
}

export function lossOfField(old: object, made: object, field: Key, storage: Storage): string {
  const name = classNameOf(old);
  const values = `it was ${describe(fieldValue(old, field))}, and would be ${describe(fieldValue(made, field))}`;
  const line = copyingLine(old, storage);
  const howToKeep = line
    ? `To keep it, add to ${name}: ${line} That skips the constructor, so a class with checks, computed fields or #private fields needs a rebuild(items) that calls it.`
    : `To keep it, write a rebuild(items) that ends in return new ${name}(…), and passes it on.`;
  return `A new ${name} loses the field ${describe(field)}: ${values}. ${howToAllowReset(name)} ${howToKeep} ${MANUAL}`;
}

/** @param loss What happens to the list, such as "loses the field 'totalPages'". */
export function lossInTarget(owner: object, loss: string): string {
  const name = classNameOf(owner);
  const howToAllow = `If that is as it should be, put static rewrap = 'construct'; in ${name}.`;
  return `The list inside a new ${name} ${loss}. ${howToAllow} Otherwise write a rebuild(items) that makes the list. ${MANUAL}`;
}
