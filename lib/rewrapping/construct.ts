import { describe } from '../core/errors/describe';
import { isWarningDue, warn } from '../core/errors/warnings';
import { PARENT_ARGUMENTS } from '../core/objects/protocol';
import type { AnyObject } from '../core/objects/values';
import { adviceFor, cannotRewrap } from './advice';
import { areAlike, lostField } from './likeness';
import { type Built, type Constructor, containerKind, type Storage } from './storage';

/** What a constructor is allowed. A class that says nothing has its fields compared, and takes the content alone. */
export type Trust = 'none' | 'restores its fields' | 'starts anew';

function accepts(storage: Storage, Class: Constructor, content: unknown): boolean {
  try {
    return storage.build(Class, content).isTaken;
  } catch {
    return false;
  }
}

/**
 * Tells a constructor's own check of the elements from one that expected something else first, and tripped over them. Only
 * the first kind accepts some other list. This runs only after a failure, to choose which error to throw.
 */
function isValidation(error: unknown, storage: Storage, Class: Constructor, model: object): boolean {
  if ((error as AnyObject | undefined)?.name !== 'TypeError') return true;
  const content = storage.contentOf(model);
  return (Array.isArray(content) ? [[...content], []] : [content]).some((sample) => accepts(storage, Class, sample));
}

/** Whether a constructor that did not keep the content has made a faithful copy of it. */
function holdsCopy(made: object, content: unknown, storage: Storage, model?: object): boolean {
  if (!containerKind(content) || !areAlike(storage.contentOf(made), content)) return false;
  // An empty list looks the same as a default one, so a constructor that took it for a name or an id must be told apart.
  const isMisplaced = ([name, value]: [string, unknown]): boolean =>
    value === content && !containerKind((model as AnyObject | undefined)?.[name]);
  return [...(content as unknown[])].length > 0 || !Object.entries(made).some(isMisplaced);
}

/** Says how a new owner differs from the one that it was derived from, if it does. */
function lossIn(made: object, content: unknown, storage: Storage, model: object): string | undefined {
  const areElements = (before: unknown, after: unknown): boolean => {
    if (!containerKind(before) || !containerKind(content))
      return after === content && before === storage.contentOf(model);
    // A list that starts as the old elements do, and now holds the new ones, is the constructor's copy of the elements.
    const old = areAlike(after, content) && [...(storage.contentOf(model) as unknown[])];
    return old && areAlike([...(before as unknown[])].slice(0, old.length), old);
  };
  const field = lostField(model, made, storage.field, areElements);
  if (field === undefined) return undefined;
  return `${describe(field)} goes from ${describe((model as AnyObject)[field])} to ${describe((made as AnyObject)[field])}`;
}

function losesParentArguments(Class: Constructor, made: object, model: object): boolean {
  const argumentsOf = (Class as object as AnyObject)[PARENT_ARGUMENTS] as ((instance: object) => unknown[]) | undefined;
  return argumentsOf?.(model).some((given, position) => given !== argumentsOf(made)[position]) === true;
}

const MISFIT: string = 'its constructor does not take its first argument for the elements';

function refusal(
  Class: Constructor,
  storage: Storage,
  model: object | undefined,
  problem: string,
  details?: ErrorOptions,
): Error {
  return cannotRewrap(
    Class.name,
    `: ${problem}`,
    model ? adviceFor(model, storage) : `use new ${Class.name}(…) instead`,
    details,
  );
}

/**
 * Calls a constructor with `content` alone. It throws if the elements come out wrong, and warns if other state is lost.
 * @param model The owner that the new one is derived from. `of` and `from` have none.
 */
export function construct(
  Class: Constructor,
  content: unknown,
  storage: Storage,
  trust: Trust,
  model?: object,
): object {
  if (trust !== 'starts anew' && Class.length > 1)
    throw refusal(Class, storage, model, 'its constructor takes more than the elements');
  let built: Built;
  try {
    built = storage.build(Class, content);
  } catch (cause) {
    throw !model || isValidation(cause, storage, Class, model)
      ? cause
      : refusal(Class, storage, model, MISFIT, { cause });
  }
  const { made, isTaken } = built;
  if (!isTaken && !holdsCopy(made, content, storage, model)) throw refusal(Class, storage, model, MISFIT);
  if (!model || trust !== 'none') return made;

  if (!storage.isCopying && losesParentArguments(Class, made, model))
    throw refusal(Class, storage, model, "its parent's arguments would be lost");
  const fields = Object.keys(model);
  if (fields.length === 1 && fields[0] === storage.field) return made;
  const loss = (!isTaken || isWarningDue('STATE_RESET', Class)) && lossIn(made, content, storage, model);
  if (!loss) return made;
  const choice = `${loss}. If it should start anew, add: static rewrap = 'construct'; to keep it`;
  if (!isTaken) throw refusal(Class, storage, model, choice);
  warn('STATE_RESET', Class, `In a derived ${Class.name}, ${choice}, ${adviceFor(model, storage)}`);
  return made;
}
