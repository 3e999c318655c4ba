// Programs that compiled against an earlier release, and must go on compiling.
import { expectTypeOf } from 'expect-type';
import {
  Collection,
  defDelegators,
  type Delegated,
  enumerable,
  Enumerator,
  every,
  type EveryOptions,
  forwarding,
  IntSet,
  type Lazy,
  send,
  toEnum,
} from 'retinue';

// A subclass's own method that returns `this` may give the owner or a new collection, so its result offers both.
export class Scores extends Collection<number> {
  record(score: number): this {
    return this.push(score);
  }
  passing() {
    return this.select((score) => score >= 50);
  }
  report(): string {
    return this.join();
  }
}
export class Pupil {
  private scores = new Scores();
  grade(): number {
    return this.scores.sum();
  }
}
export interface Pupil extends Delegated<Scores, 'record' | 'passing' | 'report' | 'sortBy'> {}
export const pupil = new Pupil();
expectTypeOf(pupil.record(70).record(40).grade()).toEqualTypeOf<number>();
expectTypeOf(pupil.passing().reverse().report()).toEqualTypeOf<string>();
expectTypeOf(pupil.sortBy(Math.abs)).toEqualTypeOf<Scores>();
export const passed: Scores = pupil.passing();
export const chained = pupil.record(1);
expectTypeOf(defDelegators({ scores: new Scores(), term: 1 }, 'scores', ['record']).record(1).term).toBeNumber();

export class Tray<T extends { id: string }> extends Collection<T> {
  current?: T;
  put(item: T): this {
    return this.push(item);
  }
  pluck<Key extends keyof T>(key: Key): T[Key][] {
    return this.toArray().map((item) => item[key]);
  }
}
export class Desk<T extends { id: string }> extends forwarding(['current', 'put', 'pluck'])<Tray<T>> {
  file(item: T): T | undefined {
    this.put(item).file(item);
    return this.pluck('id').length ? this.current : undefined;
  }
}

// A forwarder lies on the prototype, so `super` reaches it even when the target's member is an arrow field.
export class Rounder<T> {
  round = (value: number, digits = 0) => value.toFixed(digits);
  echo = (value: T) => value;
}
export class Sheet<T> {
  rounder = new Rounder<T>();
}
export interface Sheet<T> extends Delegated<Rounder<T>, 'round' | 'echo'> {}
export class Ledger<T> extends Sheet<T> {
  cell(value: T): [string, T] {
    return [super.round(1.5), super.echo(value)];
  }
}

// The target may be a bare type parameter.
function describe<T extends { label: string; size(): number }>(owner: Delegated<T, 'label' | 'size'>) {
  return { label: owner.label, size: owner.size };
}
export const label: string = describe<{ label: string; size(): number }>({ label: 'a', size: () => 1 }).label;

// Options that rule out `settle` give an array, unless they name `concurrency` themselves.
declare const unsettled: Omit<EveryOptions, 'settle'>;
declare const neverSettled: EveryOptions & { settle?: false };
declare const maybeLimited: { concurrency?: number; signal?: AbortSignal };
declare const anyOptions: EveryOptions;
expectTypeOf(every([1], unsettled).abs()).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(every([1], neverSettled).abs()).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(every([1], { ...unsettled, concurrency: 2 }).abs()).toEqualTypeOf<Promise<(number | undefined)[]>>();
expectTypeOf(every([1], maybeLimited).abs()).toEqualTypeOf<number[] | Promise<number[]>>();
expectTypeOf(every([1], anyOptions).abs()).toEqualTypeOf<(number | undefined)[] | Promise<(number | undefined)[]>>();

// `ReturnType`, `call`, `send` and a callback see only the last overload.
const words = Collection.of('a', 'bc');
expectTypeOf<ReturnType<typeof words.toSet>>().toEqualTypeOf<Set<string>>();
expectTypeOf([words.toSet.call(words), send(words, 'toSet')]).toEqualTypeOf<Set<string>[]>();
expectTypeOf(words.toSet('length')).toEqualTypeOf<Set<number>>();
expectTypeOf(send(Collection.of({ id: 1 }), 'toSet', 'id')).toEqualTypeOf<Set<number>>();
expectTypeOf(send(words, 'toSet', 'a', 'b', 'c')).toBeUnknown();
expectTypeOf(new ([Pupil].map(enumerable)[0])()).toEqualTypeOf<Pupil>();
expectTypeOf(new (enumerable({ only: ['map'] })(Pupil))()).toEqualTypeOf<Pupil>();
export const mixers = [enumerable, enumerable({ only: ['map'] })] as const;
export function mix<C extends new () => object>(Class: C): C {
  return enumerable(enumerable<C>(Class));
}
// @ts-expect-error -- no such option
enumerable({ only: ['map'], except: ['sort'] });

const lazy = words.lazy();
const show = (word: string, index: number) => word + index;
expectTypeOf([lazy.withIndex.call(lazy, show), send(lazy, 'withIndex', 1, show)]).toEqualTypeOf<Lazy<string>[]>();
expectTypeOf(lazy.withIndex(1, (word, index) => word.repeat(index))).toEqualTypeOf<Lazy<string>>();
toEnum(words).withIndex.call(toEnum(words), show, 1);
export class Numbered extends Enumerator<string> {
  override withIndex(offset?: number): Enumerator<[string, number]>;
  override withIndex(block: (word: string, index: number) => unknown, offset?: number): unknown;
  override withIndex(...args: unknown[]): unknown {
    return super.withIndex(...(args as []));
  }
}

const ports = new IntSet([80]);
expectTypeOf([ports].map(ports.union, ports)).toEqualTypeOf<IntSet[]>();
expectTypeOf([[443]].map(ports.intersection, ports)).toEqualTypeOf<IntSet[]>();
expectTypeOf([ports].map(ports.difference, ports)).toEqualTypeOf<IntSet[]>();
expectTypeOf(ports.union.call(ports, [1], [2])).toEqualTypeOf<IntSet>();

// A string as a source is deprecated, and still compiles.
expectTypeOf(words.concat('de', ['f']).replace('g')).toEqualTypeOf<Collection<string>>();
expectTypeOf([words.union.call(words, 'de'), send(words, 'difference', 'a')]).toEqualTypeOf<Collection<string>[]>();
expectTypeOf(['de'].map(words.replace, words)).toEqualTypeOf<Collection<string>[]>();
expectTypeOf(defDelegators({ words }, 'words', ['replace']).replace('a').words).toEqualTypeOf<Collection<string>>();
// @ts-expect-error -- characters are no numbers
new Scores().concat('1');
