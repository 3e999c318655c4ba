import { areEqual } from '../core/comparing/equality';
import type { Callable } from '../core/objects/values';
import { builtInSize } from '../core/reading/source';
import { endlessConstructor } from './advice';
import type { Constructor, Storage } from './storage';

/**
 * One call of a user's constructor or `rebuild` for a new owner. It is kept here while it runs, since the user's code stands
 * between the library and Collection's constructor, and would not pass an argument on.
 */
interface Attempt {
  readonly Class: Constructor;
  readonly content: unknown;
  /** The fewest elements in this attempt and those that it runs inside. */
  readonly fewest: number;
  /** How many attempts have begun inside one another since that number last fell. */
  readonly repeats: number;
  /** Whether Collection's constructor got this very content. */
  isTaken: boolean;
  /** The new owner, once it is known. A stored list is known as soon as its constructor has called `super`. */
  made: object | undefined;
}

/** An attempt that has ended. */
type Outcome = Attempt & { readonly made: object };

let running: Attempt | undefined;

/** A constructor may derive ever shorter lists, as a tree's does. One that goes this deep without doing so will never end. */
const MOST_REPEATS: number = 200;

/** A stored list's constructor calls this with what it got through `super`, and learns whether that is the library's content. */
export function noteConstruction(list: object, Class: unknown, source: unknown): boolean {
  if (running === undefined || running.Class !== Class) return false;
  running.made ??= list;
  if (running.content !== source) return false;
  return (running.isTaken = true);
}

/** Whether an owner is the one that an attempt is still making, and not some list among its elements. */
function isBeingMade(owner: object, by: Attempt, storage: Storage): boolean {
  return owner === by.made || areEqual(storage.contentOf(owner, by.content), by.content);
}

/** Makes a new owner with `rebuild` if that is given, and otherwise with the constructor. `of` and `from` have no old owner. */
export function attempt(
  Class: Constructor,
  content: unknown,
  storage: Storage,
  oldOwner?: object,
  rebuild?: Callable,
): Outcome {
  const outer = running;
  const size = Array.isArray(content) ? content.length : (builtInSize(content) ?? 0);
  const isRepeat = outer !== undefined && oldOwner !== undefined && size >= outer.fewest;
  if (isRepeat && outer.repeats >= MOST_REPEATS && isBeingMade(oldOwner, outer, storage))
    throw endlessConstructor(Class);
  const current: Attempt = {
    Class,
    content,
    fewest: isRepeat ? outer.fewest : size,
    repeats: isRepeat ? outer.repeats + 1 : 0,
    isTaken: false,
    made: undefined,
  };
  running = current;
  try {
    current.made = rebuild ? (rebuild.call(oldOwner, content) as object) : new Class(content);
    return current as Outcome;
  } finally {
    running = outer;
  }
}
