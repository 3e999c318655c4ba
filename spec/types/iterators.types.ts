// A subclass may return a plain iterator. The checks compile this file under several settings of `lib`.
import { expectTypeOf } from 'expect-type';
import { Collection, type ElementOf, IntSet, KeyedCollection, NumberRange } from 'retinue';

declare function plain<T>(): IterableIterator<T>;

export class Plain<T> extends KeyedCollection<T, string> {
  protected keyOf(element: T): string {
    return String(element);
  }
  override [Symbol.iterator](): Iterator<T> {
    return super[Symbol.iterator]();
  }
  override entries(): IterableIterator<[number, T]> {
    return plain();
  }
  override *keys(): Generator<string> {
    yield* super.keys();
  }
}
export class Ports extends IntSet {
  override keys(): IterableIterator<number> {
    return plain();
  }
  override [Symbol.iterator](): Iterator<number> {
    return plain();
  }
}
export class Steps extends NumberRange {
  override [Symbol.iterator](): Iterator<number> {
    return plain();
  }
}
export class Wrong extends Collection<number> {
  // @ts-expect-error -- not the elements
  override [Symbol.iterator](): Iterator<string> {
    return plain();
  }
}

const letters = Collection.of('a');
export const inferred = [letters[Symbol.iterator](), letters.entries()] as const;
export const widened: Collection<string | number> = letters;
// @ts-expect-error -- not numbers
export const mistaken: Iterable<number> = letters;
const [head] = letters;
expectTypeOf(head).toEqualTypeOf<string>();
expectTypeOf([...letters.entries()]).toEqualTypeOf<[number, string][]>();
expectTypeOf(new Set(letters)).toEqualTypeOf<Set<string>>();
expectTypeOf([...new IntSet()]).toEqualTypeOf<number[]>();
expectTypeOf<ElementOf<NumberRange>>().toEqualTypeOf<number>();
