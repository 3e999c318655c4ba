// What a user's own classes may do with ours. All of this compiled against the first release.
import { expectTypeOf } from 'expect-type';
import {
  type Block,
  Collection,
  type Delegated,
  Enumerable,
  Enumerator,
  type Lazy,
  type Sequence,
  type Source,
  toEnum,
} from 'retinue';

export class Checked extends Collection<number> {
  override push(...numbers: number[]): this {
    return super.push(...numbers.map(Math.abs));
  }
  override includes(value: number): boolean {
    return super.includes(value);
  }
  override forEach(block: Block<number>): this {
    return super.forEach(block);
  }
  override concat(...sources: Source<number>[]): this {
    return super.concat(...sources);
  }
  override join = (separator = ';'): string => super.join(separator);
  parentsEvery() {
    return super.every.floor();
  }
}
export class Counted<T> extends Enumerable<T> {
  override toArray(): T[] {
    return super.toArray();
  }
  override indexOf(value: T): number {
    return super.indexOf(value);
  }
}
export class Own extends Enumerable<number> {
  override get every() {
    return super.every;
  }
}
export class Steps extends Enumerator<number> {
  override rewind(): this {
    return super.rewind();
  }
}

export function widen(lazy: Lazy<'a'>, steps: Enumerator<'a'>, counted: Counted<'a'>, all: Collection<'a'>) {
  const wider: [Lazy<string>, Enumerator<string>, Enumerable<string>, Collection<string>] = [lazy, steps, counted, all];
  const sequences: Sequence<string>[] = wider;
  return sequences;
}

declare module 'retinue' {
  interface Enumerable<T> {
    second(): T | undefined;
  }
  interface Enumerator<T> {
    skip(): T;
  }
  interface Lazy<T> {
    force(): T[];
  }
  interface Collection<T> {
    middle(): T | undefined;
  }
}
expectTypeOf(new Counted<string>().second()).toEqualTypeOf<string | undefined>();
expectTypeOf([toEnum([1]).skip(), toEnum([1]).second()]).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(toEnum([1]).lazy().force()).toEqualTypeOf<number[]>();
expectTypeOf(new Checked().middle()).toEqualTypeOf<number | undefined>();

export declare class Reply<T> {
  status: number;
  body: T;
  note?: string;
  end?(): void;
  send(body: T): this;
}
export class Context<T> {
  reply = new Reply<T>();
}
export interface Context<T> extends Delegated<Reply<T>, 'status' | 'body' | 'note' | 'end' | 'send'> {}
export class Logged<T> extends Context<T> {
  override get status(): number {
    return super.status;
  }
  override get send(): Context<T>['send'] {
    return super.send;
  }
  echo(): T {
    return this.send(super.body).body;
  }
}
