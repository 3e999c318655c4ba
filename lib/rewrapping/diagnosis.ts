// Finds out what is wrong with a new owner. Nothing here runs a getter in a field that it compares, or reads more of the old list than the new one holds.

import { RewrapError } from '../core/errors/errors';
import { isWarningDue, warn } from '../core/errors/warnings';
import { fieldHolding, fieldNames, fieldValue } from '../core/objects/fields';
import { PARENT_ARGUMENTS } from '../core/objects/protocol';
import { isFunction, type Key } from '../core/objects/values';
import { builtInSize } from '../core/reading/source';
import { lossOfField, wrongConstructor } from './advice';
import { attempt } from './attempt';
import { areAlike, areFieldsAlike } from './likeness';
import { type Constructor, containerKind, type Storage } from './storage';

/**
 * The error to throw after a constructor threw. After a TypeError, the constructor is tried on the old elements. If those
 * pass, it rejected the new ones, and its own error is the right one. If not, it expects other arguments.
 */
export function explainFailure(
  error: unknown,
  Class: Constructor,
  rejected: unknown,
  storage: Storage,
  oldOwner?: object,
): unknown {
  if (!oldOwner || storage.alwaysConstructs || (error as Error | undefined)?.name !== 'TypeError') return error;
  const held = storage.contentOf(oldOwner, rejected);
  const content = Array.isArray(held) ? [...held] : held;
  try {
    const { made, isTaken } = attempt(Class, content, storage, oldOwner);
    if (isTaken || storage.took?.(made, content, oldOwner)) return error;
  } catch {
    // The constructor cannot take the old elements either.
  }
  return wrongConstructor(Class, storage, oldOwner, { cause: error });
}

/** Whether a constructor that did not keep the very content has made a faithful copy of it. */
export function holdsCopy(made: object, content: unknown, storage: Storage): boolean {
  // An empty result cannot be told from a default empty list, so the argument must also not have landed in another field.
  if (storage.field !== undefined && !builtInSize(content) && fieldHolding(made, content) !== undefined) return false;
  return containerKind(content) !== undefined && areAlike(storage.contentOf(made, content), content);
}

/** Whether a constructor that may sort, drop or convert the elements has used them, and not taken them for something else. */
export function usedElements(made: object, content: unknown, storage: Storage, oldOwner?: object): boolean {
  const elements = storage.contentOf(made) as unknown[];
  // A constructor with a rest parameter takes the whole list for one element.
  if (elements.includes(content)) return false;
  const hasLostAll = elements.length === 0 && builtInSize(content) !== 0;
  const field = fieldHolding(made, content);
  if (field === undefined) return !hasLostAll || (made.constructor as Constructor).rewrap === 'construct';
  // The list has landed in another field. That is harmless only if the constructor keeps its argument there on purpose.
  if (!oldOwner) return elements.length > 0;
  return !hasLostAll && containerKind(fieldValue(oldOwner, field)) !== undefined;
}

/** Whether a field that had the value `before` and now has `after` is the owner's list, and so has to differ. */
function holdsElements(
  old: object,
  made: object,
  content: unknown,
  storage: Storage,
  before: unknown,
  after: unknown,
): boolean {
  if (after === content) return containerKind(before) !== undefined;
  if (!storage.isListOf?.(old, before)) return false;
  // A longer list may begin with the same elements, as all the results do beside their first page.
  const listField = fieldHolding(made, content);
  return listField === undefined || builtInSize(fieldValue(old, listField)) === builtInSize(before);
}

/** The first field that has another value in `made`, apart from those that `isExempt` passes, functions and accessors. */
export function lostField(
  old: object,
  made: object,
  names: readonly Key[],
  isExempt?: (before: unknown, after: unknown) => boolean,
): Key | undefined {
  return names.find((name) => {
    const field = Object.getOwnPropertyDescriptor(old, name);
    if (!field || !('value' in field) || isFunction(field.value)) return false;
    const after = fieldValue(made, name);
    return !areFieldsAlike(field.value, after) && !isExempt?.(field.value, after);
  });
}

/**
 * Warns if a new owner has lost the value of one of the old one's fields.
 * @param mayRefuse Says that the constructor copied the elements too, which makes it likely that they are not all that it needs.
 */
export function checkState(old: object, made: object, content: unknown, storage: Storage, mayRefuse: boolean): void {
  const Class = old.constructor as Constructor;
  const argumentsOf = Class[PARENT_ARGUMENTS];
  if (argumentsOf?.(old).some((given, position) => given !== argumentsOf(made)[position]))
    throw wrongConstructor(Class, storage, old);

  const names = fieldNames(old, storage.field);
  if (!names.length || !(mayRefuse || isWarningDue('STATE_RESET', Class))) return;
  const name = lostField(old, made, names, (before, after) =>
    holdsElements(old, made, content, storage, before, after),
  );
  if (name === undefined) return;
  const loss = lossOfField(old, made, name, storage);
  if (mayRefuse && typeof name === 'string') throw new RewrapError(loss);
  warn('STATE_RESET', Class, loss);
}
