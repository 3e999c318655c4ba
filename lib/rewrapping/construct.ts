import { describe } from '../core/errors/describe';
import { isWarningDue, warn } from '../core/errors/warnings';
import { PARENT_ARGUMENTS } from '../core/objects/protocol';
import { type AnyObject, isFunction } from '../core/objects/values';
import { builtInSize } from '../core/reading/source';
import { areAlike } from './likeness';
import { adviceFor, cannotRewrap } from './refusal';
import { type Built, type Constructor, containerKind, type Storage } from './storage';

/** Fields are compared by content to this depth, since each call of a constructor makes its own default objects. */
const FIELD_DEPTH: number = 4;

const WRONG_CONSTRUCTOR: string = 'its constructor must take just the elements';

function refusal(
  Class: Constructor,
  storage: Storage,
  oldOwner: object | undefined,
  problem: string,
  details?: ErrorOptions,
): Error {
  return cannotRewrap(Class, problem, oldOwner ? adviceFor(Class, oldOwner, storage) : 'use new', details);
}

/**
 * After a TypeError, tries the constructor on the old elements. If those pass, it rejected the new ones, and its own
 * error is the right one to throw. If not, it expects other arguments.
 */
function acceptsOldElements(Class: Constructor, storage: Storage, oldOwner: object): boolean {
  const content = storage.contentOf(oldOwner);
  try {
    return storage.build(Class, Array.isArray(content) ? [...content] : content).isTaken;
  } catch {
    return false;
  }
}

/** Whether a constructor that did not keep the content has made a faithful copy of it. */
function holdsCopy(made: object, content: unknown, storage: Storage): boolean {
  // An empty result cannot be told from a default empty list, so the argument must also not have landed in another
  // field.
  const isMisplaced = storage.field && !builtInSize(content) && Object.values(made).includes(content);
  return !isMisplaced && !!containerKind(content) && areAlike(storage.contentOf(made), content);
}

/** The first field of `oldOwner` that has another value in `made`, apart from functions and from those that hold the elements. */
function lostField(oldOwner: AnyObject, made: AnyObject, content: unknown, storage: Storage): string | undefined {
  return Object.keys(oldOwner).find((name) => {
    if (name === storage.field || isFunction(oldOwner[name]) || areAlike(oldOwner[name], made[name], FIELD_DEPTH))
      return false;
    return made[name] === content ? !containerKind(oldOwner[name]) : name !== storage.listIn?.(oldOwner);
  });
}

/**
 * Calls a constructor with `content` alone. It throws if the elements come out wrong, and warns if other state is lost.
 * @param oldOwner The owner that the new one is derived from. `of` and `from` have none.
 * @param isRebuilding Says that the class's own `rebuild` is calling, and will restore whatever state it cares about.
 */
export function construct(
  Class: Constructor,
  content: unknown,
  storage: Storage,
  oldOwner?: object,
  isRebuilding?: boolean,
): object {
  const allowsReset = Class.rewrap === 'construct';
  if (!allowsReset && Class.length > 1) throw refusal(Class, storage, oldOwner, WRONG_CONSTRUCTOR);
  let built: Built;
  try {
    built = storage.build(Class, content);
  } catch (cause) {
    const isOwnError =
      !oldOwner || (cause as Error | undefined)?.name !== 'TypeError' || acceptsOldElements(Class, storage, oldOwner);
    throw isOwnError ? cause : refusal(Class, storage, oldOwner, WRONG_CONSTRUCTOR, { cause });
  }
  const { made, isTaken } = built;
  if (!isTaken && !holdsCopy(made, content, storage)) throw refusal(Class, storage, oldOwner, WRONG_CONSTRUCTOR);
  if (!oldOwner || allowsReset || isRebuilding) return made;

  const argumentsOf = Class[PARENT_ARGUMENTS];
  if (argumentsOf?.(oldOwner).some((given, position) => given !== argumentsOf(made)[position]))
    throw refusal(Class, storage, oldOwner, WRONG_CONSTRUCTOR);
  const field =
    (!isTaken || isWarningDue('STATE_RESET', Class)) &&
    lostField(oldOwner as AnyObject, made as AnyObject, content, storage);
  if (!field) return made;
  const loss = `'${field}' goes from ${describe((oldOwner as AnyObject)[field])} to ${describe((made as AnyObject)[field])}. To reset it, add static rewrap = 'construct'; to keep it`;
  if (!isTaken) throw refusal(Class, storage, oldOwner, loss);
  warn('STATE_RESET', Class, `In a new ${Class.name}, ${loss}, ${adviceFor(Class, oldOwner, storage)}`);
  return made;
}
