// A few methods take another object of the target's kind. Given another owner, they get that owner's target instead.

import { isObject, type Key } from '../core/objects/values';
import type { Forwarder, Plan } from './forwarder';
import { locate, ownForwarder, targetBehind } from './target';

const COMPARISONS: Key[] = ['equals', 'compareTo'];

function isComparison({ name, alias }: Plan): boolean {
  return COMPARISONS.includes(name) || COMPARISONS.includes(alias);
}

/** Whether a member is one of those methods: a comparison, or a `concat` that re-wraps. */
export function takesOwners(plan: Plan): boolean {
  return isComparison(plan) || (plan.name === 'concat' && plan.rewrapping !== false);
}

function inherits(value: unknown, prototype: object): value is object {
  return Object.prototype.isPrototypeOf.call(prototype, value as object);
}

/** The object that finally answers `name`, behind any number of wrappers that forward it. */
export function innermost(value: unknown, name: Key): unknown {
  const target = targetBehind(value, name);
  return target == null ? value : innermost(target, name);
}

/** What `target` is compared with, when its owner is compared with `other`. */
function comparedWith({ home, locator, name, alias }: Forwarder, target: unknown, other: unknown): unknown {
  let operand = targetBehind(other, alias);
  // A subclass that overrides the member hides its forwarder, but still comes here through `super`.
  if (home && inherits(other, home)) operand ??= locate(locator, other);
  if (operand == null) return other;
  // A target that is a wrapper too takes off the next layer itself. Any other needs the innermost object.
  return targetBehind(target, name) == null ? innermost(operand, name) : operand;
}

/** What `concat` gets for one part. It takes an instance of the same class, or another single object, as its target. */
function concatenated({ home, locator, alias }: Forwarder, owner: object, part: unknown): unknown {
  if (!isObject(part)) return part;
  const isOwner = inherits(part, home ?? (Object(owner) as object)) || ownForwarder(part, alias) !== undefined;
  return isOwner ? locate(locator, part) : part;
}

/** The arguments that the target gets, for a member that takes owners. */
export function operandsOf(forwarder: Forwarder, owner: object, target: unknown, args: unknown[]): unknown[] {
  if (!isComparison(forwarder)) return args.map((part) => concatenated(forwarder, owner, part));
  return args.map((other, position) => (position === 0 ? comparedWith(forwarder, target, other) : other));
}
