import { describe } from '../core/errors/describe';
import { isWarningDue, warn } from '../core/errors/warnings';
import { PARENT_ARGUMENTS } from '../core/objects/protocol';
import { type AnyObject, isFunction } from '../core/objects/values';
import { builtInSize } from '../core/reading/source';
import { areAlike } from './likeness';
import { adviceFor, cannotRewrap } from './refusal';
import { type Built, type Constructor, containerKind, type Storage } from './storage';

/** Two default options bags are alike although each constructor call makes its own. They seldom nest deeper than this. */
const FIELD_DEPTH: number = 4;

const MISFIT: string = 'its constructor must take just the elements';

function refusal(
  Class: Constructor,
  storage: Storage,
  model: object | undefined,
  problem: string,
  details?: ErrorOptions,
): Error {
  return cannotRewrap(Class, problem, model ? adviceFor(Class, model, storage) : 'use new', details);
}

/**
 * Tells a constructor's own check of the elements from one that expected something else first, and tripped over them. Only
 * the first kind accepts the old owner's elements. This runs only after a TypeError, to choose which error to throw.
 */
function acceptsOldElements(Class: Constructor, storage: Storage, model: object): boolean {
  const content = storage.contentOf(model);
  try {
    return storage.build(Class, Array.isArray(content) ? [...content] : content).isTaken;
  } catch {
    return false;
  }
}

/** Whether a constructor that did not keep the content has made a faithful copy of it. */
function holdsCopy(made: object, content: unknown, storage: Storage): boolean {
  // An empty list looks the same as a default one, so a constructor that put it in another field, as a name or an id, does not count.
  const isMisplaced = storage.field && !builtInSize(content) && Object.values(made).includes(content);
  return !isMisplaced && !!containerKind(content) && areAlike(storage.contentOf(made), content);
}

/** The first field of `model` that has another value in `made`, apart from functions and from those that hold the elements. */
function lostField(model: AnyObject, made: AnyObject, content: unknown, storage: Storage): string | undefined {
  return Object.keys(model).find((name) => {
    if (name === storage.field || isFunction(model[name]) || areAlike(model[name], made[name], FIELD_DEPTH))
      return false;
    return made[name] === content ? !containerKind(model[name]) : name !== storage.listIn?.(model);
  });
}

/**
 * Calls a constructor with `content` alone. It throws if the elements come out wrong, and warns if other state is lost.
 * @param model The owner that the new one is derived from. `of` and `from` have none.
 * @param isRebuilding Says that the class's own `rebuild` is calling, and will restore whatever state it cares about.
 */
export function construct(
  Class: Constructor,
  content: unknown,
  storage: Storage,
  model?: object,
  isRebuilding?: boolean,
): object {
  const startsAnew = Class.rewrap === 'construct';
  if (!startsAnew && Class.length > 1) throw refusal(Class, storage, model, MISFIT);
  let built: Built;
  try {
    built = storage.build(Class, content);
  } catch (cause) {
    const isOwnError =
      !model || (cause as Error | undefined)?.name !== 'TypeError' || acceptsOldElements(Class, storage, model);
    throw isOwnError ? cause : refusal(Class, storage, model, MISFIT, { cause });
  }
  const { made, isTaken } = built;
  if (!isTaken && !holdsCopy(made, content, storage)) throw refusal(Class, storage, model, MISFIT);
  if (!model || startsAnew || isRebuilding) return made;

  const argumentsOf = Class[PARENT_ARGUMENTS];
  if (argumentsOf?.(model).some((given, position) => given !== argumentsOf(made)[position]))
    throw refusal(Class, storage, model, MISFIT);
  const field =
    (!isTaken || isWarningDue('STATE_RESET', Class)) &&
    lostField(model as AnyObject, made as AnyObject, content, storage);
  if (!field) return made;
  const loss = `'${field}' goes from ${describe((model as AnyObject)[field])} to ${describe((made as AnyObject)[field])}. To reset it, add static rewrap = 'construct'; to keep it`;
  if (!isTaken) throw refusal(Class, storage, model, loss);
  warn('STATE_RESET', Class, `In a new ${Class.name}, ${loss}, ${adviceFor(Class, model, storage)}`);
  return made;
}
