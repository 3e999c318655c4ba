import { rangeError } from '../errors/errors';
import { ENDLESS } from '../objects/protocol';

/** Takes the next element, and returns `true` when it wants no more. */
export type Sink<T = unknown> = (element: T, index: number) => boolean | void;

/** The reader may stop early. */
export const SOME = 0;
/** The reader goes to the end, so an endless source is refused. */
export const ALL = 1;
/** The reader also keeps all that it reads, so a source too large for memory is refused too. */
export const KEEP = 2;
export type Need = typeof SOME | typeof ALL | typeof KEEP;

/** The interface through which every algorithm reads any source. Each call starts a new "pass" over the elements. */
export interface Feed<T = unknown> {
  /** Pushes the elements into `sink`, and closes the source however the pass ends. */
  run(sink: Sink<T>, need: Need): void;
  /** Starts an iterator. A source that cannot be paused has no such method, and `pull` buffers it instead. */
  iterate?(): Iterator<T>;
  /** The number of elements, where that is known without a pass. */
  size(): number | undefined;
  /** A quicker way to all the elements in a new array. */
  copy?(): T[];
  /** The feed that this one is computed from. If there is one, `count` makes a real pass, so that the blocks run. */
  readonly input?: Feed;
  /** Whether a pass never ends, where that is known although the size is not, as after a filter. */
  isEndless?(): boolean;
}

const MAX_GATHERED: number = 1e8;

/** Refuses a source whose size the reader could not cope with, rather than hang or run out of memory. */
export function admit(size: number | undefined, need: Need): void {
  if (need === SOME || size === undefined) return;
  if (size === Infinity) {
    throw rangeError('ENDLESS', 'Cannot read all of an endless source; limit it with take(n), or break from for…of');
  }
  if (need === KEEP && size > MAX_GATHERED) {
    throw rangeError('LIMIT', `Cannot gather ${size} elements, over 100 million; use lazy() or take(n)`);
  }
}

export function isEndless(feed: Feed): boolean {
  return !feed.copy && (feed.size() === Infinity || feed.isEndless?.() === true);
}

/** Does the check of `admit` for a reader that uses an iterator, since `iterate` takes no `Need` as `run` does. */
export function admitFeed(feed: Feed, need: Need): void {
  if (need) admit(isEndless(feed) ? Infinity : feed.size(), need);
}

/** `gather` fills chunks of this size and joins them once, because a large array is copied each time that it grows. */
const CHUNK_SIZE: number = 4096;

/** All the elements, in a new array. */
export function gather<T>(feed: Feed<T>): T[] {
  if (feed.copy) return feed.copy();
  const chunks: T[][] = [];
  let chunk: T[] = [];
  feed.run((element) => {
    if (chunk.length === CHUNK_SIZE) {
      admit(chunks.push(chunk) * CHUNK_SIZE + 1, KEEP);
      chunk = [];
    }
    chunk[chunk.length] = element;
  }, KEEP);
  return chunks.length ? ([] as T[]).concat(...chunks, chunk) : chunk;
}

export class ArrayFeed<T> implements Feed<T> {
  constructor(private readonly array: readonly T[]) {}

  /** Like Array's own methods, it leaves out what is appended during the pass. */
  run(sink: Sink<T>): void {
    const { array } = this;
    for (let index = 0, { length } = array; index < length && index < array.length; index++) {
      if (sink(array[index], index)) return;
    }
  }

  iterate(): Iterator<T> {
    return this.array[Symbol.iterator]();
  }

  size(): number {
    return this.array.length;
  }

  copy(): T[] {
    return [...this.array];
  }
}

export class IteratorFeed<T> implements Feed<T> {
  constructor(
    readonly iterate: () => Iterator<T>,
    readonly size: () => number | undefined = (): undefined => undefined,
  ) {}

  run(sink: Sink<T>, need: Need): void {
    if (need) admit(this.size(), need);
    const iterator = this.iterate();
    if (ENDLESS in iterator) admit(Infinity, need);
    let index = 0;
    for (const element of { [Symbol.iterator]: () => iterator }) {
      if (sink(element, index++)) return;
    }
  }
}
