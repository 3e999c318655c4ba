import { classNameOf } from '../core/errors/describe';
import { RewrapError } from '../core/errors/errors';
import { isSet } from '../core/objects/values';
import { containerKind, type Storage } from './storage';

export function canCopy(owner: object, { field }: Storage): boolean {
  return field !== undefined && Object.getOwnPropertyDescriptor(owner, field)?.value !== undefined;
}

/** Says what to add to a class so that a new owner keeps its state. Any code in it can be pasted, and serves subclasses. */
export function adviceFor(owner: object, storage: Storage): string {
  const name = classNameOf(owner);
  if (canCopy(owner, storage))
    return `add to ${name}: static rewrap = 'copy'; (#private fields need a rebuild(items), and one that says return new ${name}(…) fails for a subclass)`;
  const lists = Object.entries(owner).filter(([, value]) => containerKind(value));
  if (lists.length !== 1) return `add to ${name} a rebuild(items) that returns a new one around the items`;
  const [[field, list]] = lists;
  const value = Array.isArray(list) ? 'items' : isSet(list) ? 'new Set(items)' : 'new Map(items)';
  return `add to ${name}: rebuild(items: never[]) { return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { '${field}': ${value} }); }`;
}

export function cannotRewrap(name: string, problem: string, advice: string, details?: ErrorOptions): RewrapError {
  return new RewrapError(`Cannot make a new ${name}${problem}; ${advice}`, details);
}
