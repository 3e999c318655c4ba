import type { Callable } from '../core/objects/values';
import { builtInSize } from '../core/reading/source';
import { endlessConstructor } from './advice';
import type { Constructor } from './storage';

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
  made: object;
}

let running: Attempt | undefined;

/** A constructor may derive ever shorter lists, as a tree's does. One that goes this deep without doing so will never end. */
const MOST_REPEATS: number = 200;

/** A stored list's constructor calls this with what it got through `super`, and learns whether that is the library's content. */
export function noteConstruction(Class: unknown, source: unknown): boolean {
  if (running === undefined || running.Class !== Class || running.content !== source) return false;
  return (running.isTaken = true);
}

/** Makes a new owner with `rebuild` if that is given, and otherwise with the constructor. `of` and `from` have no old owner. */
export function attempt(Class: Constructor, content: unknown, oldOwner?: object, rebuild?: Callable): Attempt {
  const outer = running;
  const size = Array.isArray(content) ? content.length : (builtInSize(content) ?? 0);
  const isRepeat = outer !== undefined && oldOwner !== undefined && size >= outer.fewest;
  if (isRepeat && outer.repeats >= MOST_REPEATS) throw endlessConstructor(Class);
  const fewest = isRepeat ? outer.fewest : size;
  const current: Attempt = {
    Class,
    content,
    fewest,
    repeats: isRepeat ? outer.repeats + 1 : 0,
    isTaken: false,
    made: Class,
  };
  running = current;
  try {
    current.made = rebuild ? (rebuild.call(oldOwner, content) as object) : new Class(content);
    return current;
  } finally {
    running = outer;
  }
}
