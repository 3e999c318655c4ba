import { realMethod } from '../../core/objects/members';
import { isSequence } from '../../core/objects/values';
import { admit, admitFeed, ALL, type Feed, KEEP } from '../../core/reading/feed';
import { DONE, Puller } from '../../core/reading/pull';
import { feedOf } from '../../core/reading/source';
import { arrayOf } from '../../enumerable/engine/receivers';
import { INDEXED, type Indexed, sizeOf } from '../indexed';

/** What a column gives past its last element. */
export const END: unique symbol = Symbol('end');

/** One factor, for the length of one pass: its elements by position, read from the source no sooner than they are needed. */
export interface Column {
  at(index: number | bigint): unknown;
  /** `undefined` when there is no end. It may read the source to find out. */
  length(): bigint | undefined;
  close?(): void;
}

/** The array that holds a source's elements, if there is one, so that a look-up can read it in place. */
function arrayBehind(source: unknown): unknown[] | undefined {
  if (Array.isArray(source)) return source;
  return isSequence(source) ? arrayOf(source) : undefined;
}

/** A source that a product or an arrangement draws from, many times over. */
export class Factor {
  /** The elements of a one-shot iterator, once a pass has read them all. */
  private remembered?: unknown[];

  constructor(
    operation: string,
    private readonly source: unknown,
  ) {
    feedOf(operation, source);
  }

  /** The number of elements, where that is known without reading them. */
  knownSize(): number | undefined {
    const { source } = this;
    return (
      (this.remembered ?? (typeof source === 'string' ? [...source] : undefined))?.length ??
      feedOf('product', source).size()
    );
  }

  /** @param forPass A pass takes a snapshot of a list; a single look-up reads no more of it than it needs. */
  open(forPass?: boolean): Column {
    const indexed = realMethod(this.source, INDEXED)?.call(this.source) as Indexed | undefined;
    if (indexed) {
      const size = sizeOf(indexed.length);
      const has = (index: number | bigint): boolean =>
        index < (typeof index === 'number' ? size : (indexed.length ?? size));
      return { at: (index) => (has(index) ? indexed.at(index) : END), length: () => indexed.length };
    }
    const source = this.remembered ?? this.source;
    const feed = feedOf('product', source);
    const listed = forPass ? feed.copy?.() : arrayBehind(source);
    return new BufferedColumn(feed, listed, (elements) => {
      if (realMethod(this.source, 'next') && !realMethod(this.source, 'each')) this.remembered = elements;
    });
  }
}

/** A column that reads its source only as far as it is asked to, and keeps what it has read. */
class BufferedColumn implements Column {
  private readonly elements: unknown[];
  private isComplete: boolean;
  private readonly source: Puller;

  constructor(
    private readonly feed: Feed,
    listed: unknown[] | undefined,
    private readonly completed: (elements: unknown[]) => void,
  ) {
    this.elements = listed ?? [];
    this.isComplete = listed !== undefined;
    this.source = new Puller(feed);
  }

  at(wanted: number | bigint): unknown {
    const index = Number(wanted);
    if (index >= this.elements.length && !this.isComplete) this.readTo(index);
    return index < this.elements.length ? this.elements[index] : END;
  }

  length(): bigint | undefined {
    const size = this.isComplete ? this.elements.length : this.feed.size();
    if (size === undefined) {
      admitFeed(this.feed, ALL);
      this.readTo(Infinity);
    }
    return size === Infinity ? undefined : BigInt(size ?? this.elements.length);
  }

  close(): void {
    this.source.close();
  }

  private readTo(index: number): void {
    if (index < Infinity) admit(index, KEEP);
    while (this.elements.length <= index && !this.isComplete) {
      const element = this.source.next();
      this.isComplete = element === DONE;
      if (this.isComplete) this.completed(this.elements);
      else admit(this.elements.push(element), KEEP);
    }
  }
}
