import { Collection, Enumerable, ImmutableCollection, Lazy, toEnum } from 'retinue';

export class EachOnly extends Enumerable {
  constructor(private readonly source) {
    super();
  }
  each(block) {
    for (const element of this.source) block(element);
  }
}

export class IteratorOnly extends Enumerable {
  constructor(private readonly source) {
    super();
  }
  *[Symbol.iterator]() {
    yield* this.source;
  }
}

export class Things extends Collection {}

export class FixedThings extends ImmutableCollection {}

/** The kinds that read their source on demand. */
export const streamingKinds = [
  ['each only', (source) => new EachOnly(source)],
  ['iterator only', (source) => new IteratorOnly(source)],
  ['Enumerator', (source) => toEnum(source)],
  ['Lazy', (source) => toEnum(source).lazy()],
];

/** The kinds that copy their source into an array of their own. */
export const storedKinds = [
  ['Collection', (source) => new Things(source)],
  ['ImmutableCollection', (source) => new FixedThings(source)],
];

export const kinds = [...streamingKinds, ...storedKinds];

/** A result with each Sequence and Set as an array, and each Map as its entries. */
export function plain(value) {
  const isList = [Array, Set, Map, Collection, ImmutableCollection, Enumerable, Lazy].some(
    (Class) => value instanceof Class,
  );
  return isList ? Array.from(value, plain) : value;
}

/** A source of 0, 1, 2… that counts what was pulled, and how often it was opened and closed. */
export function watched(length = Infinity) {
  const source = {
    pulled: 0,
    opened: 0,
    closed: 0,
    *[Symbol.iterator]() {
      source.opened++;
      try {
        for (let n = 0; n < length; n++) {
          source.pulled++;
          yield n;
        }
      } finally {
        source.closed++;
      }
    },
  };
  return source;
}
