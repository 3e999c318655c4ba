import { requireKey } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { isForbidden } from '../core/objects/members';
import { isFunction, type Key } from '../core/objects/values';

/** A field's name, or a function that finds the target. */
export type Locator = Key | ((owner: object) => unknown);

/** `true` re-wraps whatever the name returns, `'kind'` only a result of the target's own kind. */
export type Rewrapping = boolean | 'kind';

export function requireMemberName(asker: string, name: unknown): Key {
  const key = requireKey(asker, name);
  if (isForbidden(key)) throw invalid(asker, 'an ordinary member name', key);
  return key;
}

export function requireLocator(asker: string, target: unknown): Locator {
  if (isFunction(target)) return target;
  if ((typeof target !== 'string' && typeof target !== 'symbol') || /^#|^$/.test(String(target))) {
    throw invalid(asker, 'a field name as its target', target, 'for a #private field, pass (self) => self.#field');
  }
  return requireMemberName(asker, target);
}

export function requireNames(asker: string, names: unknown): Key[] {
  if (!Array.isArray(names)) throw invalid(asker, 'an array of names', names);
  return Array.from(names, (name) => requireMemberName(asker, name));
}

/** Reads the `rewrap` option: a list of names, or a flag. */
export function rewrapOption(option: unknown = false): Key[] | boolean {
  return typeof option === 'boolean' ? option : requireNames('rewrap', option);
}

export function rewrappingOf(option: Key[] | boolean, ...names: Key[]): Rewrapping {
  return Array.isArray(option) ? names.some((name) => option.includes(name)) : option && 'kind';
}
