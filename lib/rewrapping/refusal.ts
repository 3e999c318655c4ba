import { RewrapError } from '../core/errors/errors';
import { isSet } from '../core/objects/values';
import type { Constructor, Storage } from './storage';

export function canCopy(owner: object, { field }: Storage): boolean {
  return !!field && !!Object.getOwnPropertyDescriptor(owner, field)?.value;
}

/** Says what to add to a class so that a new owner keeps its state. Any code in it can be pasted, and serves subclasses. */
export function adviceFor({ name }: Constructor, owner: object, storage: Storage): string {
  const [list, other] = Object.entries(owner).filter(([, value]) => Array.isArray(value) || isSet(value));
  const line = canCopy(owner, storage)
    ? `static rewrap = 'copy'; for #private fields, add a rebuild(items)${storage.caveat?.(name) ?? ''}`
    : list && !other
      ? `rebuild(items: unknown[]) { return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { '${list[0]}': ${isSet(list[1]) ? 'new Set(items)' : 'items'} }); }`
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
