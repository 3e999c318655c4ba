import type { PARENT_ARGUMENTS } from '../core/objects/protocol';
import { isMap, isSet } from '../core/objects/values';

/** An owner's class, as far as re-wrapping looks at it. */
export interface Constructor {
  new (content: unknown): object;
  readonly rewrap?: unknown;
  [PARENT_ARGUMENTS]?(instance: object): unknown[];
}

/** A new owner, and whether it took the very content that it was given for its elements. */
export interface Built {
  readonly made: object;
  readonly isTaken: boolean;
}

/**
 * How one sort of owner holds its elements. An "owner" is an instance of a user's list class, and its "content" is the
 * array, Set or other target that it is made around.
 */
export interface Storage {
  /** The field that holds the content, if there is one. Only then can an owner be copied. */
  readonly field?: string | symbol;
  /** A last clause for the advice in an error. */
  caveat?(className: string): string;
  contentOf(owner: object): unknown;
  /** Where no field is named: finds the one that holds an owner's elements, if any does. */
  listIn?(owner: object): string | undefined;
  /** Calls a constructor with the content alone. */
  build(Class: Constructor, content: unknown): Built;
  /** Whether a `rebuild` has ignored its argument, as one does that copies all of the old owner's fields. */
  sharesList?(owner: object, rebuilt: object, content: unknown): boolean;
}

export function containerKind(value: unknown): string | undefined {
  return Array.isArray(value) ? 'Array' : isSet(value) ? 'Set' : isMap(value) ? 'Map' : undefined;
}
