import { expectTypeOf } from 'expect-type';
import {
  type Around,
  defDelegators,
  delegate,
  type Delegated,
  delegateMissingTo,
  Enumerable,
  type ForwardedCall,
  forwarding,
  type NestedApi,
  nestedFunctor,
  type Next,
} from 'retinue';

interface User {
  readonly name: string;
}
interface Api {
  ping(): Promise<string>;
  users: { get(id: number): Promise<User> };
}

export const retry =
  (tries: number): Around =>
  async (_, next) => {
    for (let left = tries; ;)
      try {
        return await next();
      } catch (error) {
        if (--left === 0) throw error;
      }
  };

@delegateMissingTo('api', { around: ['logged', retry(3)] })
export class Client {
  readonly log: string[] = [];
  constructor(protected api: Api) {}
  protected logged(call: ForwardedCall, next: Next): unknown {
    this.log.push(call.name);
    return next(call.args);
  }
}
export interface Client extends Delegated<Api> {}
declare const client: Client;
expectTypeOf(client.ping()).toEqualTypeOf<Promise<string>>();

// A hook that is written in place gets its parameter types, and changes no member's type.
export class Stack<T> extends forwarding(['push', 'pop', 'length', 'each'], {
  extends: Enumerable,
  around: (call, next) => {
    expectTypeOf(call).toEqualTypeOf<ForwardedCall>();
    expectTypeOf(next).toEqualTypeOf<Next>();
    return next();
  },
})<T[]> {}
expectTypeOf(new Stack(['a']).pop()).toEqualTypeOf<string | undefined>();
expectTypeOf(new Stack(['a']).toArray()).toEqualTypeOf<string[]>();

export const queue = defDelegators({ list: [1] }, 'list', ['pop'], {
  prefix: 'list',
  around: ['logged', (call, next) => next(call.args)],
});
expectTypeOf(queue.listPop()).toEqualTypeOf<number | undefined>();

@delegate('list', ['push'], { around: (call, next) => (call.name.startsWith('p') ? next() : undefined) })
export class Log {
  list: string[] = [];
}
export interface Log extends Delegated<string[], 'push', { around: Around }> {}
expectTypeOf(new Log().push('a')).toEqualTypeOf<number>();

// @ts-expect-error A hook is a function or a name.
delegateMissingTo('api', { around: 3 });
// @ts-expect-error `next` takes its arguments as an array.
delegateMissingTo('api', { around: (_, next) => next(1) });

// With `protocols`, listing all the names types `then` too.
interface Query extends PromiseLike<User[]> {
  where(name: string): this;
}
@delegateMissingTo('query', { protocols: true })
export class Timed {
  constructor(protected query: Query) {}
}
export interface Timed extends Delegated<Query, keyof Query, { protocols: true }> {}
declare const timed: Timed;
expectTypeOf(timed.where('ada')).toEqualTypeOf<Timed>();
expectTypeOf<Awaited<Timed>>().toEqualTypeOf<User[]>();

const answer = (): unknown => undefined;

export const api = nestedFunctor<Api>((path, args) => {
  expectTypeOf(path).toEqualTypeOf<string[]>();
  expectTypeOf(args).toEqualTypeOf<unknown[]>();
});
expectTypeOf(api).toEqualTypeOf<Api>();

interface Folder {
  name(): string;
  length: { get(): number };
  parent: Folder;
  owner?: Person;
  children: Record<string, Folder>;
  extra: unknown;
  find<T>(value: T): T;
}
interface Person {
  (): User;
  home: Folder;
}
export const folder = nestedFunctor<Folder>(answer);
expectTypeOf(folder.parent.parent.children.docs.name()).toEqualTypeOf<string>();

interface Growing<T> {
  get(): T;
  many: Growing<T[]>;
}
expectTypeOf(nestedFunctor<Growing<number>>(answer).many.many.get()).toEqualTypeOf<number[][]>();

// What a method returns is no step, so it may have any name.
nestedFunctor<{ today(): Date; rows(): Query }>(answer);

export const connect = <Remote extends NestedApi<Remote>>(): Remote => nestedFunctor<Remote>(answer);
expectTypeOf(connect<Api>()).toEqualTypeOf<Api>();

// @ts-expect-error `then` is left to `await`.
nestedFunctor<{ then(): void }>(answer);
// @ts-expect-error `call` works as on any function.
nestedFunctor<{ phones: { call(number: string): void } }>(answer);
// @ts-expect-error So does `toString`.
nestedFunctor<{ users: { toString(): string } }>(answer);
// @ts-expect-error So does `constructor`.
nestedFunctor<{ users: { constructor: { get(): void } } }>(answer);
// @ts-expect-error A reserved name is found at any depth.
nestedFunctor<{ a: { b: { c: { d: { e: { f: { g: { h: { __typename(): string } } } } } } } } }>(answer);
// @ts-expect-error It is found in an optional part.
nestedFunctor<{ users?: { apply?(): void } }>(answer);
// @ts-expect-error It is found in one member of a union.
nestedFunctor<{ users: { get(): void } | { toJSON(): void } }>(answer);
// @ts-expect-error It is found on a step that can be called too.
nestedFunctor<{ users: { (): void; admins: { bind(): void } } }>(answer);
// @ts-expect-error It is found under an index signature.
nestedFunctor<{ users: Record<string, { valueOf(): number }> }>(answer);
// @ts-expect-error A symbol is no step.
nestedFunctor<{ users: Iterable<User> }>(answer);

interface Looping {
  again: Looping;
  jobs: { home: Looping; apply(): void };
}
// @ts-expect-error It is found in a recursive type.
nestedFunctor<Looping>(answer);

interface Under<T> {
  under: T;
}
// @ts-expect-error It is found under one generic type that is used again and again.
nestedFunctor<Under<Under<Under<Under<Under<Under<{ then(): void }>>>>>>>(answer);
