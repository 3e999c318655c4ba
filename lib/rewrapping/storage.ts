import { fieldValue } from '../core/objects/fields';
import type { PARENT_ARGUMENTS } from '../core/objects/protocol';
import { isMap, isSet, type Key } from '../core/objects/values';

/** An owner's class, as far as re-wrapping looks at it. */
export interface Constructor {
  new (content: unknown): object;
  readonly rewrap?: unknown;
  [PARENT_ARGUMENTS]?(instance: object): unknown[];
}

/**
 * How one sort of owner holds its elements. An "owner" is an instance of a user's list class, and its "content" is the
 * array, Set or other target that it is made around.
 */
export interface Storage {
  /** The field that holds the content, if there is one. Only then can an owner be copied. */
  readonly field?: Key;
  /** Set where every owner comes from its constructor, which may then alter the elements, and whose errors pass through. */
  readonly alwaysConstructs?: boolean;
  /** The `rebuild` that such an owner has if its class defines none. */
  readonly defaultRebuild?: unknown;
  /** What an owner holds. One that has to be read for this gives at most `content.length + 1` elements. */
  contentOf(owner: object, content?: unknown): unknown;
  /** Whether a constructor took `content` for the elements of `made`. A Collection says so through `noteConstruction`. */
  took?(made: object, content: unknown, oldOwner?: object): boolean;
  /** Whether the value of one of an owner's fields is its list. It takes the same time for a list of any length. */
  isListOf?(owner: object, value: unknown): boolean;
  /** Whether a `rebuild` has ignored its argument, as one does that copies all of the old owner's fields. */
  sharesList?(owner: object, rebuilt: object, content: unknown): boolean;
}

export function containerKind(value: unknown): string | undefined {
  if (Array.isArray(value)) return 'Array';
  if (isSet(value)) return 'Set';
  return isMap(value) ? 'Map' : undefined;
}

export function canCopy(owner: object, { field }: Storage): boolean {
  return field !== undefined && fieldValue(owner, field) !== undefined;
}
