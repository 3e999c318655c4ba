// A Chainable keeps its class wherever it keeps the elements, and gives arrays for new values.
import { expectTypeOf } from 'expect-type';
import {
  Chainable,
  Collection,
  defDelegators,
  delegate,
  type Delegated,
  type ElementOf,
  type Enumerator,
  every,
  forwarding,
  KeyedCollection,
  type Lazy,
  type Sequence,
  toEnum,
} from 'retinue';

interface Peep {
  name: string;
  age: number;
}
declare const peep: Peep;

@delegate('list', ['each', 'push'])
export class Peeps extends Chainable<Peep> {
  constructor(protected list: Peep[] = []) {
    super();
  }
  adults() {
    return this.select((each) => each.age >= 18);
  }
  eldest(count: number): this {
    return this.sortBy('age', 'desc').first(count);
  }
}
const peeps = new Peeps();
expectTypeOf(peeps.adults().sortBy('age').first(2)).toEqualTypeOf<Peeps>();
expectTypeOf(peeps.uniq().reject('age').take(2).drop(1).sort().maxBy('age', 1)).toEqualTypeOf<Peeps>();
expectTypeOf(peeps.first()).toEqualTypeOf<Peep | undefined>();
expectTypeOf(peeps.map('age')).toEqualTypeOf<number[]>();
expectTypeOf(peeps.flatMap((each) => [each.name])).toEqualTypeOf<string[]>();
expectTypeOf(toEnum([1]).flatMap(() => peeps)).toEqualTypeOf<Peep[]>();
expectTypeOf(peeps.adults().every.name()).toEqualTypeOf<string[]>();
expectTypeOf(peeps.every((each) => each.age > 1)).toEqualTypeOf<boolean>();
expectTypeOf(every(peeps).age()).toEqualTypeOf<number[]>();
expectTypeOf(peeps.lazy().select('age')).toEqualTypeOf<Lazy<Peep>>();
expectTypeOf([...peeps]).toEqualTypeOf<Peep[]>();
// @ts-expect-error -- it has Enumerable's names, and not Collection's
peeps.reverse();
// @ts-expect-error -- only an interface declares a forwarded member
peeps.push(peep);

// Groups, `via` and calls without a block
expectTypeOf(peeps.groupBy('age')).toEqualTypeOf<Map<number, Peeps>>();
expectTypeOf(peeps.partition('age')).toEqualTypeOf<[Peeps, Peeps]>();
expectTypeOf(peeps.eachSlice(2)).toEqualTypeOf<Enumerator<Peeps>>();
expectTypeOf(peeps.chunk('age')).toEqualTypeOf<Enumerator<[number, Peeps]>>();
expectTypeOf(peeps.via('select').age()).toEqualTypeOf<Peeps>();
expectTypeOf(peeps.via('sortBy', 'desc').age()).toEqualTypeOf<Peeps>();
expectTypeOf(peeps.via('groupBy').name()).toEqualTypeOf<Map<string, Peeps>>();
expectTypeOf(peeps.via('map').name()).toEqualTypeOf<string[]>();
expectTypeOf(peeps.select().withIndex((_, index) => index > 0)).toEqualTypeOf<Peeps>();
expectTypeOf(peeps.map().withIndex((_, index) => index)).toEqualTypeOf<number[]>();

// Subclasses, and the interface that declares the forwarded members
export class Staff extends Peeps {
  payroll = 0;
}
export interface Staff extends Delegated<Peep[], 'push'> {}
expectTypeOf(new Staff().adults().eldest(1).via('reject').age()).toEqualTypeOf<Staff>();
expectTypeOf(new Staff().adults().push(peep)).toEqualTypeOf<number>();

@delegate('list', ['each', 'push'])
export class Crew extends Chainable<Peep> {
  constructor(protected list: Peep[] = []) {
    super();
  }
}
// The parent already declares `each`, so the interface leaves it out.
export interface Crew extends Delegated<Peep[], 'push'> {}
expectTypeOf(new Crew().select('age').push(peep)).toEqualTypeOf<number>();

@delegate('items', ['each', 'add'])
export class Pool<T extends { id: string }> extends Chainable<T> {
  constructor(readonly items: Set<T> = new Set()) {
    super();
  }
  without(id: string): this {
    return this.reject((item) => item.id === id).uniq('id');
  }
  ids() {
    return this.map('id');
  }
  restock(item: T): T | undefined {
    return this.add(item).without('').first();
  }
}
export interface Pool<T extends { id: string }> extends Delegated<Set<T>, 'add'> {}
expectTypeOf(new Pool<{ id: 'a' }>().without('b').sortBy('id')).toEqualTypeOf<Pool<{ id: 'a' }>>();
expectTypeOf(new Pool<{ id: 'a' }>().ids()).toEqualTypeOf<'a'[]>();

// `forwarding` takes the elements from the target.
export class Results extends forwarding(['each', 'push', 'length'], { extends: Chainable })<Peep[]> {
  best(): this {
    return this.sortBy('age').first(this.target.length);
  }
}
export class Stack<T> extends forwarding(['each', 'push'], { extends: Chainable })<T[]> {
  present(): this {
    return this.select((element) => element !== undefined);
  }
}
export class Tags extends forwarding(['each', 'add'], { extends: Chainable })<Set<string>> {}
export class Members extends forwarding(['length'], { extends: Peeps })<Peep[]> {}
const results = new Results([peep]);
expectTypeOf(results.select((each) => each.age > 1).best()).toEqualTypeOf<Results>();
expectTypeOf(results.via('select').age().length).toEqualTypeOf<number>();
expectTypeOf(results.partition('age')).toEqualTypeOf<[Results, Results]>();
expectTypeOf(results.every.name()).toEqualTypeOf<string[]>();
expectTypeOf(new Stack([1]).present().uniq()).toEqualTypeOf<Stack<number>>();
expectTypeOf(new Stack([1]).first()).toEqualTypeOf<number | undefined>();
expectTypeOf(new Tags(new Set()).add('a').grep(/a/)).toEqualTypeOf<Tags>();
expectTypeOf(new Members([]).adults()).toEqualTypeOf<Members>();

// `Pick` would lose `this`, so the class names itself.
export class Playlist extends EventTarget {
  constructor(readonly songs: Peep[]) {
    super();
  }
  byAge(): Playlist {
    return this.select('age').sortBy('age');
  }
}
export interface Playlist extends Pick<Chainable<Peep, Playlist>, 'select' | 'sortBy' | 'map' | 'via' | 'groupBy'> {}
const playlist = new Playlist([]);
expectTypeOf(playlist.select((song) => song.age > 1).sortBy('age')).toEqualTypeOf<Playlist>();
expectTypeOf(playlist.via('select').age()).toEqualTypeOf<Playlist>();
expectTypeOf(playlist.groupBy('age')).toEqualTypeOf<Map<number, Playlist>>();
expectTypeOf(playlist.map('name')).toEqualTypeOf<string[]>();
// @ts-expect-error -- not picked
playlist.reject('age');

export class Shelf<T> {
  firstOf(test: (item: T) => boolean): T | undefined {
    return this.select(test).first();
  }
}
export interface Shelf<T> extends Pick<Chainable<T, Shelf<T>>, 'select' | 'first' | 'compact'> {}
const stocked = new Shelf<string | null>().compact();
expectTypeOf(stocked).toEqualTypeOf<Shelf<string | null>>();
// @ts-expect-error -- narrowing adds no method that was not picked
stocked.reject('length');

// A type guard narrows the elements and keeps the class.
export class Words extends Chainable<string | null> {
  language = 'en';
}
export const present = new Words().compact();
expectTypeOf(present.language).toEqualTypeOf<string>();
expectTypeOf(present.sort().every.trim()).toEqualTypeOf<string[]>();
expectTypeOf([...present]).toEqualTypeOf<string[]>();
expectTypeOf<ElementOf<typeof present>>().toEqualTypeOf<string>();
expectTypeOf(every(present).trim()).toEqualTypeOf<string[]>();
expectTypeOf(new Words().select((word) => word !== null).map((word) => word.length)).toEqualTypeOf<number[]>();
expectTypeOf(new Words().grep(String).first()).toEqualTypeOf<string | undefined>();
export const words: Words = present;

// A Chainable is a Sequence.
export const sequences: Sequence<{ name: string }>[] = [peeps, new Staff(), new Crew(), results];
export const wider: Chainable<{ name: string }>[] = [peeps, results];
declare module 'retinue' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- An augmentation repeats the parameters.
  interface Sequence<T, S> {
    penultimate(): T | undefined;
  }
}
expectTypeOf([peeps.penultimate(), results.penultimate()]).toEqualTypeOf<(Peep | undefined)[]>();

// A Chainable as the target of another class
export interface Club extends Delegated<Staff, 'sortBy' | 'select' | 'take' | 'forEach' | 'push' | 'adults' | 'every'> {
  motto: string;
}
declare const club: Club;
expectTypeOf([club.sortBy('age'), club.select('age'), club.take(1)]).toEqualTypeOf<Staff[]>();
expectTypeOf(club.forEach(String)).toEqualTypeOf<Club>();
expectTypeOf(club.push(peep)).toEqualTypeOf<number>();
expectTypeOf(club.adults().payroll).toEqualTypeOf<number>();
expectTypeOf(club.every.age()).toEqualTypeOf<number[]>();
expectTypeOf(defDelegators({ results }, 'results', ['uniq']).uniq()).toEqualTypeOf<Results>();

// How a new owner is made: no parent declares `rewrap`, and Chainable declares no `rebuild`, so neither needs `override`.
export class Guarded extends Peeps {
  protected rebuild(items: Peep[]) {
    return new Guarded(items);
  }
}
export class Open extends Results {
  rebuild(items: Peep[]): Open {
    return new Open(items);
  }
}
export class Copied extends Peeps {
  static rewrap = 'copy';
}
export class Fresh extends Copied {
  static override rewrap = 'construct';
}
export class Ranked extends Results {
  static rewrap = 'copy';
}
export class Listings extends Collection<Peep> {
  static rewrap = 'copy';
  constructor(
    readonly city: string,
    items: Peep[] = [],
  ) {
    super(items);
  }
}
export class Rentals extends Listings {
  static override rewrap = 'construct';
}
export class Index extends KeyedCollection<Peep, string> {
  static rewrap = { unrelated: true };
  protected keyOf({ name }: Peep) {
    return name;
  }
}
expectTypeOf(new Guarded().adults()).toEqualTypeOf<Guarded>();
expectTypeOf(new Rentals('Porto').sortBy('age').city).toEqualTypeOf<string>();
