import { requireOptions } from '../core/errors/arguments';
import { describe } from '../core/errors/describe';
import { invalid } from '../core/errors/errors';
import { noteExtended } from '../core/objects/decorating';
import { defineAccessor, defineValue, findDescriptor } from '../core/objects/members';
import { isPlainObject, type Key } from '../core/objects/values';
import { namesSource, prefixed } from './advice';
import { aroundOption, hooksFor } from './around';
import { Forwarder, type Plan } from './forwarder';
import {
  type MemberKind,
  requireLocator,
  requireMemberName,
  requireNames,
  rewrapOption,
  rewrappingOf,
} from './options';
import { ownForwarder, refuseOwnMethodAsTarget } from './target';

const KINDS: unknown[] = ['method', 'accessor', 'getter', 'setter'];

/** Reads the list or the map of names, as pairs of the owner's name and the target's name. */
function pairsOf(operation: string, names: unknown): [Key, Key][] {
  if (!isPlainObject(names)) return requireNames(operation, names).map((name) => [name, name]);
  return Reflect.ownKeys(names).map((alias) => [alias, requireMemberName(operation, names[alias])]);
}

function withPrefix(prefix: unknown, name: Key): Key {
  if (prefix === undefined || prefix === false) return name;
  if (typeof prefix !== 'string' || !prefix)
    throw invalid('prefix', "a word, or true with a field's name as the target", prefix, "write it as in 'client'");
  if (typeof name !== 'string')
    throw invalid('prefix', 'names that are strings', name, 'forward the symbol in another call, without a prefix');
  return prefixed(prefix, name);
}

function requireKind(kind: unknown): MemberKind | undefined {
  if (kind !== undefined && !KINDS.includes(kind))
    throw invalid('as', `one of ${KINDS.map(describe).join(', ')}`, kind);
  return kind as MemberKind | undefined;
}

function requireForwarded(option: string, names: Key[], forwarded: Key[]): void {
  const stray = names.find((name) => !forwarded.includes(name));
  if (stray === undefined) return;
  const choices = [...new Set(forwarded)].map(describe).join(', ');
  throw invalid(option, 'names that are forwarded', stray, `choose among ${choices}`);
}

function inUse(operation: string, alias: Key, reason: string): TypeError {
  const fix = `${reason}, so leave it out, or give it another name with a map such as ${namesSource([['other', alias]])}`;
  return invalid(operation, 'a name not yet in use', alias, fix);
}

/** Whether a member of this kind supplies the half that a lone getter or setter lacks. */
function completes(existing: PropertyDescriptor, kind: MemberKind | undefined): boolean {
  if (existing.get && !existing.set) return kind === 'setter' || kind === 'accessor';
  if (existing.set && !existing.get) return kind === 'getter' || kind === 'accessor';
  return false;
}

/** Defines a forwarded member. What the class wrote by hand wins, but a lone getter or setter gets its missing half. */
function defineMember(home: object, { alias, kind }: Plan, makeForwarder: () => Forwarder): void {
  const existing = findDescriptor(home, alias) ?? {};
  const kept = completes(existing, kind) ? existing : undefined;
  if (Object.hasOwn(home, alias)) {
    if (!kept?.configurable) return;
    const { get, set } = makeForwarder();
    Object.defineProperty(home, alias, { get: kept.get ?? get, set: kept.set ?? set });
    return;
  }

  const { method, get, set } = makeForwarder();
  // Without a kind, even a method is an accessor: `owner.push(1)` first runs `get`, which finds a method and returns `method`.
  if (kind === 'method') defineValue(home, alias, method);
  else if (kind === 'getter') defineAccessor(home, alias, get, kept?.set);
  else if (kind === 'setter') defineAccessor(home, alias, kept?.get, set);
  else defineAccessor(home, alias, get, set);
}

/**
 * Checks a request to forward, and gives the function that carries it out on a prototype or an object. Every check comes
 * before the first definition, so that a refused call leaves the class as it was.
 */
export function planForwarding(
  operation: string,
  target: unknown,
  names: unknown,
  options?: unknown,
  ...otherOptions: string[]
): (home: object, forwarderFor?: (plan: Plan) => Forwarder) => void {
  // The names come before the options, so that names given one by one, as in Ruby, get the error that asks for an array.
  const pairs = pairsOf(operation, names);
  const locator = requireLocator(operation, target, pairs);
  const { prefix, optional, rewrap, as, around } = requireOptions(
    operation,
    options,
    ['optional'],
    ['prefix', 'rewrap', 'as', 'around', ...otherOptions],
  );
  const rewrapped = rewrapOption(rewrap);
  const hooks = aroundOption(around);
  const kinds = isPlainObject(as) ? as : {};
  const commonKind = isPlainObject(as) ? undefined : requireKind(as);
  const aliases: Key[] = [];
  // `rewrap` may list a member by the target's name, or by the owner's name with or without its prefix.
  const allSpellings: Key[] = [];

  const plans = pairs.map(([unprefixed, name]): Plan => {
    const alias = requireMemberName(operation, withPrefix(prefix === true ? locator : prefix, unprefixed));
    if (aliases.includes(alias)) throw inUse(operation, alias, 'it is listed twice');
    if (alias === locator) throw inUse(operation, alias, 'that field holds the target');
    if (hooks.includes(alias))
      throw invalid('around', "a method of the owner's own", alias, 'take it out of the names that are forwarded');
    aliases.push(alias);
    allSpellings.push(name, unprefixed, alias);
    const kind = Object.hasOwn(kinds, alias) ? requireKind(kinds[alias]) : commonKind;
    const rewrapping = rewrappingOf(rewrapped, name, unprefixed, alias);
    const ownHooks = kind === undefined || kind === 'method' ? hooksFor(alias, hooks) : undefined;
    return { locator, name, alias, rewrapping, optional: optional === true, pairs, kind, hooks: ownHooks };
  });
  if (Array.isArray(rewrapped)) requireForwarded('rewrap', rewrapped, allSpellings);
  requireForwarded('as', Reflect.ownKeys(kinds), aliases);

  return (home, forwarderFor = (plan): Forwarder => new Forwarder(home, plan)) => {
    refuseOwnMethodAsTarget(home, locator);
    for (const alias of aliases)
      if (ownForwarder(home, alias)) throw inUse(operation, alias, 'it is forwarded already');
    for (const plan of plans) defineMember(home, plan, () => forwarderFor(plan));
    noteExtended(home);
  };
}
