// Which forwarded calls give the owner, and which a new target.
import { expectTypeOf } from 'expect-type';
import {
  Collection,
  defDelegators,
  type Delegated,
  Enumerable,
  type Enumerator,
  every,
  forwarding,
  type IntSet,
  KeyedCollection,
  type Lazy,
} from 'retinue';

interface Peep {
  name: string;
  age: number;
}
declare const peep: Peep;
export class Peeps extends Collection<Peep> {
  adults() {
    return this.select((each) => each.age >= 18);
  }
}
export class Directory extends KeyedCollection<Peep, string> {
  protected keyOf({ name }: Peep) {
    return name;
  }
}

export interface Team extends Delegated<Peeps> {
  coach: string;
}
declare const team: Team;
expectTypeOf(team.select((each) => each.age > 1)).toEqualTypeOf<Peeps>();
expectTypeOf(team.reject('age')).toEqualTypeOf<Peeps>();
expectTypeOf(team.sortBy('age', 'desc')).toEqualTypeOf<Peeps>();
expectTypeOf(team.reverse()).toEqualTypeOf<Peeps>();
expectTypeOf(team.slice(1)).toEqualTypeOf<Peeps>();
expectTypeOf(team.splice(0, 1)).toEqualTypeOf<Peeps>();
expectTypeOf(team.take(1)).toEqualTypeOf<Peeps>();
expectTypeOf(team.adults()).toEqualTypeOf<Peeps>();
expectTypeOf(team.compact().adults()[0]).toEqualTypeOf<Peep>();
expectTypeOf(team.partition('age')).toEqualTypeOf<[Peeps, Peeps]>();
expectTypeOf(team.map('age')).toEqualTypeOf<Collection<number>>();
expectTypeOf(team.every.age()).toEqualTypeOf<Collection<number>>();
expectTypeOf(team.via('select').age()).toEqualTypeOf<Peeps>();
expectTypeOf([team[0], ...team]).toEqualTypeOf<Peep[]>();
expectTypeOf(team.push(peep).unshift(peep).insert(0, peep).replace([peep]).clear()).toEqualTypeOf<Team>();
expectTypeOf(
  team
    .mapInPlace((each) => each)
    .selectInPlace((each) => each.age > 1)
    .rejectInPlace('age')
    .sortInPlace((a, b) => a.age - b.age),
).toEqualTypeOf<Team>();
expectTypeOf(
  team
    .each((each) => each.age)
    .forEach((each) => each.age)
    .eachWithIndex((each, index) => each.age + index)
    .reverseEach((each) => each.age)
    .eachSlice(2, (slice) => slice.adults())
    .eachCons(2, (pair) => pair.adults()),
).toEqualTypeOf<Team>();
expectTypeOf(team.each()).toEqualTypeOf<Enumerator<Peep>>();
expectTypeOf(team.eachSlice(2)).toEqualTypeOf<Enumerator<Peeps>>();
expectTypeOf(every([team]).clear()).toEqualTypeOf<Team[]>();
// @ts-expect-error -- a Peeps has no coach
void team.select('age').coach;

// `rewrap: true` is for arrays, Sets and Maps.
export interface ByKind extends Delegated<Peeps, 'select', { rewrap: true }> {}
export interface ByName extends Delegated<Peeps, 'select' | 'sortBy' | 'adults' | 'take', { rewrap: Rewrapped }> {}
type Rewrapped = ['select', 'sortBy', 'adults'];
export interface Aliased extends Delegated<Peeps, { hire: 'push'; where: 'select' }, { as: 'method' }> {}
declare const [byKind, byName, aliased]: [ByKind, ByName, Aliased];
expectTypeOf(byKind.select('age')).toEqualTypeOf<Peeps>();
expectTypeOf(
  byName
    .select((each) => each.age > 1)
    .sortBy('age', 'desc')
    .adults(),
).toEqualTypeOf<ByName>();
expectTypeOf(byName.take(1)).toEqualTypeOf<Peeps>();
expectTypeOf(aliased.hire(peep)).toEqualTypeOf<Aliased>();
expectTypeOf(aliased.where('age')).toEqualTypeOf<Peeps>();

export class Office extends forwarding(['upsert', 'getAll', 'get', 'select'])<Directory> {}
const office = new Office(new Directory());
expectTypeOf(office.upsert(peep)).toEqualTypeOf<Office>();
expectTypeOf(office.getAll('a')).toEqualTypeOf<Directory>();
expectTypeOf(office.select('age')).toEqualTypeOf<Directory>();
expectTypeOf(office.get('a')).toEqualTypeOf<Peep | undefined>();

export const club = defDelegators({ members: new Peeps() }, 'members', ['push', 'select']);
expectTypeOf(club.push(peep).members).toEqualTypeOf<Peeps>();
expectTypeOf(club.select('age')).toEqualTypeOf<Peeps>();

export class Shelf<T> extends forwarding(['push', 'each', 'select', 'eachSlice'], { extends: Enumerable })<
  Collection<T>
> {
  stock(item: T): Collection<T> {
    return this.push(item).select(() => true);
  }
}
export class Crate<T> {
  stock(item: T): Collection<T> {
    this.push(item).each(String).eachSlice(1, String).stock(item);
    return this.select(() => true);
  }
}
export interface Crate<T> extends Delegated<Collection<T>, 'push' | 'select' | 'each' | 'eachSlice'> {}

export interface Ports extends Delegated<IntSet, 'add' | 'union' | 'select' | 'forEach' | 'eachCons'> {}
export interface Feed extends Delegated<Lazy<number>, 'select' | 'forEach' | 'eachSlice' | 'eachWithIndex'> {}
export interface Cursor extends Delegated<Enumerator<number>, 'rewind' | 'take' | 'reverseEach'> {}
declare const [ports, feed, cursor]: [Ports, Feed, Cursor];
expectTypeOf(ports.add(1).forEach(String).eachCons(2, String)).toEqualTypeOf<Ports>();
expectTypeOf(ports.union([1])).toEqualTypeOf<IntSet>();
expectTypeOf(ports.select((port) => port > 1)).toEqualTypeOf<number[]>();
expectTypeOf(feed.forEach(String).eachSlice(2, String).eachWithIndex(String)).toEqualTypeOf<Feed>();
expectTypeOf(feed.select((n) => n > 1)).toEqualTypeOf<Lazy<number>>();
expectTypeOf(feed.eachSlice(2)).toEqualTypeOf<Lazy<number[]>>();
expectTypeOf(cursor.rewind().reverseEach(String)).toEqualTypeOf<Cursor>();
expectTypeOf(cursor.take(1)).toEqualTypeOf<number[]>();

// `as`, in generic classes
export declare class Box<T> {
  value: T;
  readonly limit: number;
  take(): T;
  put(value: T): this;
}
export class Cell<T> {
  swap(value: T): T {
    const old = this.take();
    this.put(value).value = value;
    this.push(old);
    return this.length > this.limit ? old : this.value;
  }
}
export interface Cell<T>
  extends
    Delegated<Box<T>, keyof Box<T>, { as: { take: 'method'; put: 'method'; value: 'accessor'; limit: 'getter' } }>,
    Delegated<T[], 'push' | 'length', { as: { push: 'method'; length: 'getter' } }> {}
expectTypeOf(new Cell<string>().put('a').take()).toEqualTypeOf<string>();
// @ts-expect-error -- a getter
new Cell<string>().length = 0;
export class Slot<T> extends forwarding(['value', 'take', 'put'])<Box<T>> {
  swap(value: T): T {
    return this.put(value).take() ?? this.value;
  }
}
export class Registry<T> extends forwarding(['upsert', 'getAll', 'get'])<KeyedCollection<T, string>> {
  register(entry: T): KeyedCollection<T, string> {
    return this.upsert(entry).register(entry).getAll('a');
  }
}
