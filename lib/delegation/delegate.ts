import { requireOptions } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { type ClassLike, homeOf, prototypeOf } from '../core/objects/decorating';
import { defineAccessor, realMethod } from '../core/objects/members';
import { EXTENDED } from '../core/objects/protocol';
import { isPlainObject, type Key } from '../core/objects/values';
import type { Checked, DelegateOptions, InstanceOf, Names, Target, WithDelegators } from './checked-types';
import { getterFor } from './fast-forwarder';
import { Forwarder } from './forwarder';
import { requireLocator, requireMemberName, requireNames, rewrapOption, rewrappingOf } from './options';

const forwardedNames: WeakMap<object, Set<Key>> = /* @__PURE__ */ new WeakMap();

/** Pairs of the owner's name and the target's. */
function pairsOf(asker: string, names: unknown): [Key, Key][] {
  if (!isPlainObject(names)) return requireNames(asker, names).map((name) => [name, name]);
  return Reflect.ownKeys(names).map((alias) => [alias, requireMemberName(asker, names[alias])]);
}

function withPrefix(prefix: unknown, name: Key): Key {
  if (prefix === undefined || prefix === false) return name;
  if (typeof prefix !== 'string' || !prefix)
    throw invalid('prefix', 'a word, or true with a field name as target', prefix);
  if (typeof name !== 'string') throw invalid('prefix', 'names that are strings', name);
  return prefix + name.charAt(0).toUpperCase() + name.slice(1);
}

/** Checks everything before it defines anything, so that a refused call leaves the class as it was. */
function forward(asker: string, home: object, target: unknown, names: unknown, options: unknown): void {
  const locator = requireLocator(asker, target);
  const { prefix, optional, rewrap } = requireOptions(asker, options, ['optional'], ['prefix', 'rewrap']);
  const rewrapped = rewrapOption(rewrap);
  const taken = new Set(forwardedNames.get(home));
  const mentioned = new Set<Key>();

  const forwarders = pairsOf(asker, names).map(([unprefixed, name]) => {
    const alias = requireMemberName(asker, withPrefix(prefix === true ? locator : prefix, unprefixed));
    if (taken.has(alias) || alias === locator)
      throw invalid(asker, 'a name not yet in use', alias, 'forward it once, or rename it');
    taken.add(alias);
    mentioned.add(name).add(unprefixed).add(alias);
    return new Forwarder(locator, name, alias, rewrappingOf(rewrapped, name, unprefixed, alias), optional as boolean);
  });
  const stray = Array.isArray(rewrapped) && rewrapped.find((name) => !mentioned.has(name));
  if (stray) throw invalid('rewrap', 'names that are forwarded', stray);

  forwardedNames.set(home, taken);
  for (const forwarder of forwarders) {
    if (Object.hasOwn(home, forwarder.alias)) continue;
    defineAccessor(home, forwarder.alias, getterFor(forwarder), function (this: unknown, value: unknown): void {
      forwarder.set(this as object, value);
    });
  }
  realMethod(home, EXTENDED)?.call(home);
}

/**
 * A class decorator that forwards members to a field. Declare their types with {@link Delegated}.
 * @example
 * @delegate('list', ['push', 'length'])
 * class Results { private list: string[] = []; }
 * interface Results extends Delegated<string[], 'push' | 'length'> {}
 */
export function delegate<const T extends Target<never>, const N extends Names>(
  target: T,
  names: N,
  options?: DelegateOptions,
): <C extends ClassLike>(Class: Checked<C, T, N>, context?: unknown) => C;
export function delegate(target: unknown, names: unknown, options?: unknown): unknown {
  return (Class: unknown): unknown => {
    forward('delegate', prototypeOf('delegate', Class), target, names, options);
    return Class;
  };
}

/**
 * Forwards members of a class or of one object, and returns it. With a public field, the result has their types.
 * @example
 * class Base { list: number[] = []; }
 * class Queue extends defDelegators(Base, 'list', { enqueue: 'push', dequeue: 'shift' }) {}
 */
export function defDelegators<
  S extends object,
  const T extends Target<InstanceOf<S>>,
  const N extends Names,
  const O extends DelegateOptions = Record<never, never>,
>(subject: Checked<S, T, N>, target: T, names: N, options?: O): WithDelegators<S, T, N, O>;
export function defDelegators(subject: unknown, target: unknown, names: unknown, options?: unknown): unknown {
  forward('defDelegators', homeOf('defDelegators', subject), target, names, options);
  return subject;
}

/**
 * Forwards one member, under another name if `alias` is given, and returns the class or object.
 * @example
 * const stack = defDelegator({ list: [1, 2] }, 'list', 'last', 'peek');
 * stack.peek(); // 2
 */
export function defDelegator<
  S extends object,
  const T extends Target<InstanceOf<S>>,
  const Name extends string | symbol,
  const Alias extends string | symbol = Name,
>(
  subject: Checked<S, T, [Name]>,
  target: T,
  name: Name,
  alias?: Alias,
): WithDelegators<S, T, Record<Alias, Name>, object>;
export function defDelegator(subject: unknown, target: unknown, name: unknown, alias: unknown = name): unknown {
  const names = { [requireMemberName('defDelegator', alias)]: name };
  forward('defDelegator', homeOf('defDelegator', subject), target, names, undefined);
  return subject;
}
