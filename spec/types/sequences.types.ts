import { expectTypeOf } from 'expect-type';
import {
  Collection,
  elementwise,
  Enumerable,
  type Enumerator,
  every,
  type EveryArray,
  extendEnumerable,
  type Lazy,
  type Sequence,
  toEnum,
  withEvery,
} from 'retinue';

export declare class Peep {
  name: string;
  age: number;
  banned: boolean;
  tags: string[];
  nickname?: string;
  olderThan(age: number): boolean;
  close(): Promise<number>;
}
export declare class Admin extends Peep {
  level: number;
}

export class Peeps extends Collection<Peep> {
  adults() {
    return this.select((peep) => peep.age >= 18);
  }
  names() {
    return this.every.name();
  }
  elders() {
    return this.via('select').olderThan(60).adults();
  }
  top(score: (peep: Peep) => number, count: number) {
    return this.maxBy(score, count);
  }
}
export class PropertyList extends Collection<number> {
  constructor(
    readonly city: string,
    items: number[] = [],
  ) {
    super(items);
  }
  protected override rebuild(items: number[]) {
    return new PropertyList(this.city, items);
  }
}
export class Bag<T extends Peep> extends Collection<T> {
  oldestFirst(): this {
    return this.sortBy('age', 'desc').reject('banned');
  }
  total(): number {
    return this.sortBy((each) => each.age, 'desc').sum('age') + 1;
  }
  ages(): number[] {
    return this.map('age').toArray();
  }
  names(): string[] {
    return every<Peep>(this).name();
  }
}
export class Numbers extends Enumerable<number> {
  override each(block: (n: number) => void): void {
    block(1);
  }
}
export class Letters extends Enumerable<string> {
  override *[Symbol.iterator]() {
    yield 'a';
  }
}
declare const peep: Peep;
declare const peeps: Peeps;
const numbers = new Numbers();

// Broadcasts
export const broadcast = every([peep]);
export const floors = every([1.5]).floor();
expectTypeOf(floors).toEqualTypeOf<number[]>();
expectTypeOf(every(['a']).replace(/x/, 'y')).toEqualTypeOf<string[]>();
expectTypeOf(every(['a']).replace('x', (found) => found.trim())).toEqualTypeOf<string[]>();
expectTypeOf(broadcast.banned()).toEqualTypeOf<boolean[]>();
expectTypeOf(broadcast.nickname()).toEqualTypeOf<(string | undefined)[]>();
expectTypeOf(broadcast.toString()).toEqualTypeOf<string[]>();
expectTypeOf(broadcast.proxySet('age', 1)).toEqualTypeOf<Peep[]>();
expectTypeOf(broadcast.proxySend('respondTo', 'x')).toEqualTypeOf<boolean[]>();
expectTypeOf(every(['a', 1]).respondTo('x')).toEqualTypeOf<boolean>();
expectTypeOf(every(['a', 1]).toString()).toEqualTypeOf<string[]>();
expectTypeOf(every(['a', [1], new Set()]).size()).toEqualTypeOf<number[]>();
expectTypeOf(every([1, null]).isNil()).toEqualTypeOf<boolean[]>();
expectTypeOf(every([[1]]).first()).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(every(numbers).isEven()).toEqualTypeOf<boolean[]>();
expectTypeOf(every([peep, null, 5], { optional: true }).olderThan(1)).toEqualTypeOf<(boolean | undefined)[]>();
expectTypeOf(every(peeps, { settle: true }).close()).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(every(JSON.parse('[]') as any[]).anything(1)).toEqualTypeOf<unknown[]>();
// @ts-expect-error -- not shared by all
every(['a', 1]).floor();
// @ts-expect-error -- null has no name
every([peep, null]).name();
// @ts-expect-error -- wrong argument
broadcast.olderThan('1');
// @ts-expect-error -- a probed name
every([new Date()]).toJSON();
// @ts-expect-error -- not a source
every(5);

export const array = withEvery([1.4]);
expectTypeOf(array.every.floor().every.succ()).toEqualTypeOf<EveryArray<number>>();
expectTypeOf(array.every((n) => n > 1)).toEqualTypeOf<boolean>();
export const asArray: number[] = array;
export const chain = elementwise([1]).add(3).toFixed(1);
expectTypeOf(chain.size().toArray()).toEqualTypeOf<number[]>();

export const callable = peeps.every;
export const selecting = peeps.via('select');
expectTypeOf(peeps.reject('banned').adults().sortBy('age').every.name()).toEqualTypeOf<Collection<string>>();
expectTypeOf(peeps.every((each) => each.banned)).toEqualTypeOf<boolean>();
expectTypeOf(numbers.lazy().every.isOdd()).toEqualTypeOf<Lazy<boolean>>();
expectTypeOf(selecting.olderThan(30)).toEqualTypeOf<Peeps>();
expectTypeOf(peeps.via('sortBy', 'desc').age()).toEqualTypeOf<Peeps>();
expectTypeOf(peeps.via('groupBy').age()).toEqualTypeOf<Map<number, Peeps>>();
expectTypeOf(peeps.via('maxBy').age()).toEqualTypeOf<Peep | undefined>();
expectTypeOf(peeps.via('maxBy', 2).age()).toEqualTypeOf<Peeps>();
expectTypeOf(peeps.via('top', 2).age()).toEqualTypeOf<Peeps>();
expectTypeOf(peeps.via('selectInPlace').banned()).toEqualTypeOf<Peeps>();
expectTypeOf(numbers.via('all').isOdd()).toEqualTypeOf<boolean>();
// @ts-expect-error -- takes no block
peeps.via('take');

// Results
expectTypeOf(numbers.select((n) => n > 1)).toEqualTypeOf<number[]>();
expectTypeOf(numbers.eachSlice(2)).toEqualTypeOf<Enumerator<number[]>>();
expectTypeOf(numbers.lazy().eachSlice(2)).toEqualTypeOf<Lazy<number[]>>();
expectTypeOf(numbers.lazy().map(String).sort()).toEqualTypeOf<string[]>();
expectTypeOf(numbers.zip('ab')).toEqualTypeOf<[number, string | undefined][]>();
expectTypeOf(numbers.filterMap((n) => n > 1 && `${n}`.trim())).toEqualTypeOf<string[]>();
expectTypeOf(numbers.flatMap((n) => Collection.of(n))).toEqualTypeOf<number[]>();
expectTypeOf(numbers.toMap((n) => [n, 'a'])).toEqualTypeOf<Map<number, string>>();
expectTypeOf(numbers.reduce((text, n) => text + n, '')).toEqualTypeOf<string>();
expectTypeOf(numbers.map().withIndex((n, index) => `${n}${index}`)).toEqualTypeOf<string[]>();
expectTypeOf(peeps.select().withIndex((_, index) => index > 1)).toEqualTypeOf<Peeps>();
expectTypeOf(peeps.partition('banned')).toEqualTypeOf<[Peeps, Peeps]>();
expectTypeOf(peeps.chunk('age').first()).toEqualTypeOf<[number, Peeps] | undefined>();
expectTypeOf(peeps.flatMap('tags').map('size')).toEqualTypeOf<Collection<number>>();
expectTypeOf(peeps.map('tags').flat()).toEqualTypeOf<Collection<string>>();
expectTypeOf(
  peeps
    .sortBy(['name', (each) => each.age], ['asc', 'desc'])
    .last(1)
    .push(peep),
).toEqualTypeOf<Peeps>();
expectTypeOf(peeps.sortBy('name', new Intl.Collator().compare).sum('age')).toEqualTypeOf<number>();
expectTypeOf(peeps.select((each): each is Admin => each instanceof Admin).adults()[0].level).toEqualTypeOf<number>();
expectTypeOf(Collection.of(1, null).compact().first()).toEqualTypeOf<number | undefined>();
expectTypeOf(toEnum([1, 'a']).grep(String)).toEqualTypeOf<string[]>();
expectTypeOf(toEnum([1n]).sum()).toEqualTypeOf<bigint>();
expectTypeOf(Peeps.of(peep)).toEqualTypeOf<Peeps>();
expectTypeOf(Peeps.from(new Set([peep]))).toEqualTypeOf<Peeps>();
expectTypeOf(Collection.from('ab')).toEqualTypeOf<Collection<string>>();
expectTypeOf(
  toEnum({ eachPlus: (n: number, block: (text: string) => void) => block(`${n}`) }, 'eachPlus', 4),
).toEqualTypeOf<Enumerator<string>>();
expectTypeOf(toEnum(new Map<string, number>(), 'keys')).toEqualTypeOf<Enumerator<string>>();
// @ts-expect-error -- misspelt
peeps.sortBy('agee');
// @ts-expect-error -- not numbers
peeps.sum();
// @ts-expect-error -- not a Peep
Peeps.of(1);
// @ts-expect-error -- remap keeps the element type
peeps.remap((each) => each.age);

expectTypeOf(
  peeps.sortBy(
    (each) => each.name,
    (a, b) => a.localeCompare(b),
  ),
).toEqualTypeOf<Peeps>();

expectTypeOf(peeps.sortBy(['name', 'age'], [(a, b) => a.localeCompare(b), 'desc'])).toEqualTypeOf<Peeps>();
expectTypeOf(every([Collection.of(1)]).map((n) => n > 1)).toEqualTypeOf<Collection<unknown>[]>();
expectTypeOf(toEnum(['a']).sum('size')).toEqualTypeOf<number>();
// @ts-expect-error -- not a number
peeps.sum('name');

// Assignability
export const sequences: Sequence<Peep>[] = [peeps, peeps.lazy(), peeps.toEnum(), new Bag<Admin>()];
export const wider: [Collection<Peep>, Collection<unknown>, Collection<{ age: number }>, Enumerable<unknown>] = [
  peeps,
  peeps,
  peeps,
  numbers,
];
// @ts-expect-error -- its methods have other results
export const notEnumerable: Enumerable<Peep> = peeps;
// @ts-expect-error -- narrower
export const narrower: Collection<Admin> = peeps;

declare module 'retinue' {
  interface Sequence<T> {
    histogram(): Map<T, number>;
  }
}
extendEnumerable({
  histogram() {
    return this.tally();
  },
});
expectTypeOf([numbers.histogram(), numbers.lazy().histogram(), Collection.of(1).histogram()]).toEqualTypeOf<
  Map<number, number>[]
>();
