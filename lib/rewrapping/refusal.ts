import { RewrapError } from '../core/errors/errors';
import { type AnyObject, isSet } from '../core/objects/values';
import type { Constructor, Storage } from './storage';

export function canCopy(owner: object, { field }: Storage): boolean {
  return !!field && !!Object.getOwnPropertyDescriptor(owner, field)?.value;
}

/** Says what to add to a class so that a new owner keeps its state. Any code in it can be pasted, and serves subclasses. */
export function adviceFor({ name }: Constructor, owner: object, storage: Storage): string {
  const field = storage.listIn?.(owner) ?? '';
  const list = (owner as AnyObject)[field];
  const line = canCopy(owner, storage)
    ? `static rewrap = 'copy'; for #private fields, add a rebuild(items)${storage.caveat?.(name) ?? ''}`
    : Array.isArray(list) || isSet(list)
      ? `rebuild(items: unknown[]) { return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { '${field}': ${isSet(list) ? 'new Set(items)' : 'items'} }); }`
      : 'a rebuild(items)';
  return `add to ${name}: ${line}`;
}

export function cannotRewrap(
  Class: Constructor | undefined,
  problem: string,
  advice: string,
  details?: ErrorOptions,
): RewrapError {
  return new RewrapError(`Cannot make a new ${Class?.name}: ${problem}; ${advice}`, details);
}
