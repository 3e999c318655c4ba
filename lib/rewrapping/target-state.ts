// A target may have state of its own, as an array with a `totalPages` does, or a subclass of Set. A new target lacks it.

import { identityOf } from '../core/comparing/identity';
import { describe } from '../core/errors/describe';
import { isWarningDue, warn } from '../core/errors/warnings';
import { fieldNames, symbolFieldNames } from '../core/objects/fields';
import { isIndex, isObject, type Key } from '../core/objects/values';
import { lossInTarget } from './advice';
import { lostField } from './diagnosis';
import { type Constructor, containerKind } from './storage';

/** Listing an array's fields lists its indexes too, which takes several times as long as a `filter`. So it is done once. */
const fieldsOfArrays: WeakMap<object, readonly Key[]> = /* @__PURE__ */ new WeakMap();

/** The fields of an array up to this long are listed in less time than it takes to remember them. */
const SHORT: number = 8;

/** The fields of a longer array are never listed, since that would cost far more than the call that is being checked. */
const LONGEST: number = 10_000;

const NO_FIELDS: readonly Key[] = [];

function fieldsOf(target: object): readonly Key[] {
  if (!Array.isArray(target)) return fieldNames(target);
  if (target.length > LONGEST) return NO_FIELDS;
  let names = fieldsOfArrays.get(target);
  if (names) return names;
  // An array lists its indexes first.
  const keys = Object.keys(target);
  const strings = keys.slice(keys.findLastIndex(isIndex) + 1);
  names = [...strings, ...symbolFieldNames(target)];
  if (target.length > SHORT) fieldsOfArrays.set(target, names);
  return names;
}

/** Whether a container's class lies below Array, Set or Map. Those of another realm, such as Jest's, have no more parents than ours. */
function isOfSubclass(container: object): boolean {
  const parent = Object.getPrototypeOf(Object.getPrototypeOf(container) ?? {}) as object | null;
  return parent !== null && Object.getPrototypeOf(parent) !== null;
}

/** Warns if the target of a new owner lacks the class, or a field, of the old owner's. A `rebuild` has had its say on that. */
export function checkTarget(
  owner: object,
  oldTarget: unknown,
  made: object,
  targetOf: (made: object) => unknown,
): void {
  const Class = owner.constructor as Constructor;
  if (!containerKind(oldTarget) || 'rebuild' in owner) return;
  if (Class.rewrap === 'construct' || !isWarningDue('STATE_RESET', Class)) return;
  const old = identityOf(oldTarget) as object;
  const newTarget = targetOf(made);
  if (!isObject(newTarget)) return;
  if (old.constructor !== newTarget.constructor && isOfSubclass(old))
    return warn('STATE_RESET', Class, lossInTarget(owner, `is no longer ${describe(old)}`));
  const names = fieldsOf(old);
  const lost = lostField(old, newTarget, names);
  if (lost !== undefined) warn('STATE_RESET', Class, lossInTarget(owner, `loses the field ${describe(lost)}`));
  // The next call of a chain has the new target for its old one.
  else if (!names.length && Array.isArray(newTarget) && newTarget.length > SHORT)
    fieldsOfArrays.set(newTarget, NO_FIELDS);
}
