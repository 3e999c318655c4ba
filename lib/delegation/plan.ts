import { requireOptions } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { noteExtended } from '../core/objects/decorating';
import { isPlainObject, type Key } from '../core/objects/values';
import { defineMember } from './forwarded-members';
import { Forwarder, ownForwarder, type Plan } from './forwarder';
import {
  type MemberKind,
  requireLocator,
  requireMemberName,
  requireNames,
  rewrapOption,
  rewrappingOf,
} from './options';
import { refuseOwnMethodAsTarget } from './target';

const KINDS: unknown[] = ['method', 'accessor', 'getter', 'setter'];

/** Pairs of the owner's name and the target's. */
function pairsOf(operation: string, names: unknown): [Key, Key][] {
  if (!isPlainObject(names)) return requireNames(operation, names).map((name) => [name, name]);
  return Reflect.ownKeys(names).map((alias) => [alias, requireMemberName(operation, names[alias])]);
}

function withPrefix(prefix: unknown, name: Key): Key {
  if (prefix === undefined || prefix === false) return name;
  if (typeof prefix !== 'string' || !prefix)
    throw invalid('prefix', 'a word, or true with a field name as target', prefix);
  if (typeof name !== 'string') throw invalid('prefix', 'names that are strings', name);
  return prefix + name.charAt(0).toUpperCase() + name.slice(1);
}

function requireKind(kind: unknown): MemberKind | undefined {
  if (kind !== undefined && !KINDS.includes(kind)) throw invalid('as', `one of ${KINDS.join(', ')}`, kind);
  return kind as MemberKind | undefined;
}

function refuseStrays(option: string, names: Key[], known: Key[]): void {
  for (const name of names) if (!known.includes(name)) throw invalid(option, 'names that are forwarded', name);
}

function inUse(operation: string, alias: Key): TypeError {
  return invalid(operation, 'a name not yet in use', alias, 'forward it once, or rename it');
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
): (home: object) => void {
  const locator = requireLocator(operation, target);
  const { prefix, optional, rewrap, as } = requireOptions(
    operation,
    options,
    ['optional'],
    ['prefix', 'rewrap', 'as', ...otherOptions],
  );
  const rewrapped = rewrapOption(rewrap);
  const kinds = isPlainObject(as) ? as : {};
  const commonKind = kinds === as ? undefined : requireKind(as);
  const aliases: Key[] = [];
  const mentioned: Key[] = [];

  const plans = pairsOf(operation, names).map(([unprefixed, name]): Plan => {
    const alias = requireMemberName(operation, withPrefix(prefix === true ? locator : prefix, unprefixed));
    if (aliases.includes(alias) || alias === locator) throw inUse(operation, alias);
    aliases.push(alias);
    mentioned.push(name, unprefixed, alias);
    const kind = Object.hasOwn(kinds, alias) ? requireKind(kinds[alias]) : commonKind;
    const rewrapping = rewrappingOf(rewrapped, name, unprefixed, alias);
    return { locator, name, alias, rewrapping, optional: optional as boolean, kind };
  });
  if (Array.isArray(rewrapped)) refuseStrays('rewrap', rewrapped, mentioned);
  refuseStrays('as', Reflect.ownKeys(kinds), aliases);

  return (home) => {
    refuseOwnMethodAsTarget(home, locator);
    for (const alias of aliases) if (ownForwarder(home, alias)) throw inUse(operation, alias);
    for (const plan of plans) if (!Object.hasOwn(home, plan.alias)) defineMember(home, new Forwarder(home, plan));
    noteExtended(home);
  };
}
