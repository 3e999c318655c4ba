// A narrowed Collection keeps its class, and whatever reads it sees the narrower elements.
import { expectTypeOf } from 'expect-type';
import {
  Collection,
  combinations,
  type ElementOf,
  elementwise,
  type Enumerator,
  every,
  forwarding,
  Enumerable,
  Lazy,
  product,
  toEnum,
  walk,
} from 'retinue';

export class Words extends Collection<string | null> {
  shout() {
    return every<string>(this.compact()).toUpperCase();
  }
  whisper() {
    return this.compact().every.toLowerCase();
  }
}
declare const words: Words;
declare const mixed: Collection<string | number>;
export const present = words.compact();

expectTypeOf<ElementOf<typeof present>>().toEqualTypeOf<string>();
expectTypeOf(every(present).toUpperCase()).toEqualTypeOf<string[]>();
expectTypeOf(every(present.sort().take(1), { concurrency: 1 }).trim()).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(every(words.select((word) => word !== null)).trim()).toEqualTypeOf<string[]>();
expectTypeOf(every(mixed.grep(String)).trim()).toEqualTypeOf<string[]>();
expectTypeOf(every(mixed.filter((each) => typeof each === 'number')).floor()).toEqualTypeOf<number[]>();
expectTypeOf(present.every.trim()).toEqualTypeOf<Collection<string>>();
expectTypeOf(present.via('map').trim()).toEqualTypeOf<Collection<string>>();
expectTypeOf(present.lazy().every.trim()).toEqualTypeOf<Lazy<string>>();
expectTypeOf(elementwise(present).trim().toArray()).toEqualTypeOf<string[]>();
expectTypeOf(toEnum(present)).toEqualTypeOf<Enumerator<string>>();
expectTypeOf(toEnum([1]).zip(present)).toEqualTypeOf<[number, string | undefined][]>();
expectTypeOf(toEnum([1]).chain(present)).toEqualTypeOf<Enumerator<number | string>>();
expectTypeOf(toEnum([1]).flatMap(() => present)).toEqualTypeOf<string[]>();
expectTypeOf(Collection.of(present).flat()).toEqualTypeOf<Collection<string>>();
expectTypeOf(product(present, [1]).toArray()).toEqualTypeOf<[string, number][]>();
expectTypeOf(combinations(present, 2).toArray()).toEqualTypeOf<string[][]>();
expectTypeOf(walk([present]).toArray()).toEqualTypeOf<string[]>();
expectTypeOf(Collection.from<string>(present)).toEqualTypeOf<Collection<string>>();
expectTypeOf([...present]).toEqualTypeOf<string[]>();
for (const word of present) expectTypeOf(word).toEqualTypeOf<string>();
export class Known extends forwarding(['each'], { extends: Enumerable })<typeof present> {}
expectTypeOf(new Known(present).toArray()).toEqualTypeOf<string[]>();
// @ts-expect-error -- null is still there
every(words).toUpperCase();

// Only a Collection is read by its index.
declare const form: { [index: number]: unknown } & Iterable<string>;
expectTypeOf(every(form).trim()).toEqualTypeOf<string[]>();
export function firstOf<T>(all: Collection<T>, array: T[]): (T | undefined)[] {
  return [toEnum(all).first(), toEnum(array).first(), toEnum(all.compact()).first()];
}
