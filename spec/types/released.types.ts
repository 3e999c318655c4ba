// Programs that compiled against an earlier release, and must go on compiling.
import { expectTypeOf } from 'expect-type';
import { Collection, defDelegators, type Delegated, every, type EveryOptions, forwarding } from 'retinue';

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
