import { requireKey } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { isForbidden } from '../core/objects/members';
import { isFunction, type Key } from '../core/objects/values';
import { type Pairs, staticBlockAdvice } from './advice';
import type { Hook } from './around';

/**
 * What a forwarded member is. Without a kind, each read looks at the target to tell a method from a value.
 * @example
 * const kinds: Record<string, MemberKind> = { redirect: 'method', status: 'accessor', writable: 'getter' };
 */
export type MemberKind = 'method' | 'accessor' | 'getter' | 'setter';

export type MemberKinds = MemberKind | { readonly [name: string | symbol]: MemberKind | undefined };

/** The options of `delegate` and `defDelegators`. */
export interface DelegateOptions {
  /** `name` becomes `clientName`; `true` takes the target's name as the prefix. */
  readonly prefix?: string | boolean | undefined;
  /** With a `null` or `undefined` target, the member reads `undefined` instead of throwing. */
  readonly optional?: boolean | undefined;
  /** Results come back as new owners: those of the target's own kind (`true`), or those of the listed names. */
  readonly rewrap?: boolean | readonly (string | symbol)[] | undefined;
  /** What the members are: one kind for all, or a map from a name, as the owner shows it, to its kind. */
  readonly as?: MemberKinds | undefined;
  /** Runs in place of each forwarded call: a function, a method's name, or an array of those with the first outermost. */
  readonly around?: Hook | readonly Hook[] | undefined;
}

/** A field's name, or a function that finds the target. */
export type Locator = Key | ((owner: object) => unknown);

/** `true` re-wraps whatever the name returns, `'if like target'` only a result of the target's own kind. */
export type Rewrapping = boolean | 'if like target';

export function requireMemberName(operation: string, name: unknown): Key {
  const key = requireKey(operation, name);
  if (isForbidden(key))
    throw invalid(
      operation,
      'an ordinary member name',
      key,
      'that name leads to a class or a prototype, so leave it out',
    );
  return key;
}

/** @param pairs The names that are to be forwarded, for the advice to repeat. A catch-all has none. */
export function requireLocator(operation: string, target: unknown, pairs?: Pairs): Locator {
  if (isFunction(target)) return target;
  if (target === '' || (typeof target !== 'string' && typeof target !== 'symbol')) {
    const fix = "pass the field's name in quotes, or a function that returns the target";
    throw invalid(operation, 'a field name as its target', target, fix);
  }
  if (typeof target === 'string' && target.startsWith('#'))
    throw invalid(operation, 'a field name as its target', target, staticBlockAdvice(target, pairs));
  return requireMemberName(operation, target);
}

export function requireNames(operation: string, names: unknown): Key[] {
  if (!Array.isArray(names)) throw invalid(operation, 'an array of names', names, "write them as ['a', 'b']");
  return Array.from(names, (name) => requireMemberName(operation, name));
}

/** Reads the `rewrap` option: a list of names, or a flag. */
export function rewrapOption(option: unknown = false): Key[] | boolean {
  if (typeof option === 'boolean') return option;
  if (!Array.isArray(option))
    throw invalid('rewrap', 'true, false or an array of names', option, "write them as ['a', 'b']");
  return requireNames('rewrap', option);
}

/** How one member re-wraps, given the option and the names by which the option may list it. */
export function rewrappingOf(option: Key[] | boolean, ...names: Key[]): Rewrapping {
  if (Array.isArray(option)) return names.some((name) => option.includes(name));
  return option ? 'if like target' : false;
}
