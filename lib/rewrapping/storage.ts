import { type AnyObject, isMap, isSet } from '../core/objects/values';

export type Constructor = new (content: unknown) => object;

/** A new owner, and whether it took the very content that it was given for its elements. */
export interface Built {
  readonly made: object;
  readonly isTaken: boolean;
}

/** How one sort of owner holds its elements. "Content" is the list, Set or other target that an owner is made around. */
export interface Storage {
  /** The field that holds the content, if there is one. Only then can an owner be copied. */
  readonly field?: string | symbol;
  /** Set where an owner keeps a copy of its content, and so a `rebuild` must have passed its argument on. */
  readonly isCopying?: boolean;
  contentOf(owner: object): unknown;
  /** Calls a constructor with the content alone. */
  build(Class: Constructor, content: unknown): Built;
}

export function containerKind(value: unknown): string | undefined {
  return Array.isArray(value) ? 'Array' : isSet(value) ? 'Set' : isMap(value) ? 'Map' : undefined;
}

/** The storage of an owner whose content is wherever `contentOf` finds it. */
export function storageAt(contentOf: (owner: AnyObject) => unknown, field?: string | symbol): Storage {
  return {
    field,
    contentOf,
    build(Class, content) {
      const made = new Class(content) as AnyObject;
      return { made, isTaken: contentOf(made) === content };
    },
  };
}
