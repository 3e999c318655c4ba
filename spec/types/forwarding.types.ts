import { expectTypeOf } from 'expect-type';
import {
  defDelegators,
  delegate,
  type Delegated,
  delegateMissingTo,
  Enumerable,
  enumerable,
  forwarding,
} from 'retinue';

interface Result {
  score: number;
}

export class Stack<T> extends forwarding(['push', 'pop', 'length'])<T[]> {
  peek(): T | undefined {
    return this.target.at(-1);
  }
  override push(...elements: T[]): number {
    return super.push(...elements);
  }
}
expectTypeOf(new Stack(['a']).pop()).toEqualTypeOf<string | undefined>();
expectTypeOf(new Stack([1]).length).toEqualTypeOf<number>();
// @ts-expect-error -- protected
void new Stack([1]).target;

export class Calls<T> extends forwarding(['push', 'map', 'each', 'length'], { as: 'method' })<T[]> {
  twice(element: T): number {
    this.push(element);
    return this.each(String).push(element) + this.length();
  }
}
expectTypeOf(new Calls([1]).map(String)).toEqualTypeOf<string[]>();

export class Results extends forwarding(['each', 'push', 'filter'], { extends: Enumerable, rewrap: true })<Result[]> {}
expectTypeOf(new Results([]).filter((result) => result.score > 1)).toEqualTypeOf<Results>();
expectTypeOf(new Results([]).filter(Boolean).maxBy('score')).toEqualTypeOf<Result | undefined>();

export class Values extends forwarding(['each'], { extends: Enumerable })<Map<string, number>> {}
export class Entries extends forwarding([Symbol.iterator], { extends: Enumerable })<Map<string, number>> {}
expectTypeOf(new Values(new Map()).toArray()).toEqualTypeOf<number[]>();
expectTypeOf(new Entries(new Map()).toArray()).toEqualTypeOf<[string, number][]>();

export class Model {
  static table = 'models';
  constructor(readonly id: number) {}
}
export class Tags extends forwarding({ put: 'add', count: 'size' }, { extends: Model, as: { count: 'getter' } })<
  Set<string>
> {}
expectTypeOf([new Tags(new Set(), 1).put('a').id, Tags.table.length]).toEqualTypeOf<number[]>();
// @ts-expect-error -- the parent's argument is missing
new Tags(new Set());
// @ts-expect-error -- a getter
new Tags(new Set(), 1).count = 1;
// @ts-expect-error -- misspelt
export class Misspelt extends forwarding(['psuh'])<number[]> {}

export declare class Reply {
  status: number;
  writable: boolean;
  onClose: () => this;
  redirect(url: string): this;
  header(name: string): string;
}
export class Maybe extends forwarding(['header'], { optional: true, as: 'method', prefix: 'reply' })<Reply | null> {}
expectTypeOf(new Maybe(null).replyHeader('a')).toEqualTypeOf<string | undefined>();

const kinds = { redirect: 'method', status: 'accessor', writable: 'getter', onClose: 'accessor' } as const;
@delegate('reply', ['redirect', 'status', 'writable', 'onClose', 'header'], { as: kinds })
export class Context {
  reply = new Reply();
}
export interface Context extends Delegated<
  Reply,
  'redirect' | 'status' | 'writable' | 'onClose' | 'header',
  { as: typeof kinds }
> {}
const context = new Context();
context.status = 404;
expectTypeOf(context.redirect('/')).toEqualTypeOf<Context>();
expectTypeOf(context.onClose()).toEqualTypeOf<Reply>();
expectTypeOf(context.header('a')).toEqualTypeOf<string>();
// @ts-expect-error -- a getter
context.writable = false;
// @ts-expect-error -- a getter
defDelegators({ reply: new Reply() }, 'reply', ['status'], { as: 'getter', prefix: true }).replyStatus = 1;
// @ts-expect-error -- no such kind
delegate('reply', ['status'], { as: 'property' });

@enumerable({ only: ['map', 'select'] })
export class Feed {
  each(block: (post: string) => void): void {
    block('a');
  }
}
export interface Feed extends Pick<Enumerable<string>, 'map' | 'select'> {}
expectTypeOf(new Feed().map('length')).toEqualTypeOf<number[]>();
// @ts-expect-error -- no such method
enumerable({ only: ['mapp'] });

@delegateMissingTo('lines', { write: true })
export class Stream {
  constructor(readonly lines: AsyncGenerator<string>) {}
}
export interface Stream extends Delegated<AsyncGenerator<string>> {}
export const lines: AsyncIterable<string> = new Stream(null as never);

export const inferred = [forwarding(['add', 'has']), new (forwarding(['add', 'size']))(new Set([1]))] as const;

// As a getter, a vocabulary message is its answer.
const viewed = defDelegators({ list: [1] }, 'list', ['isEmpty', 'first', 'size'], { as: 'getter' });
expectTypeOf(viewed.isEmpty).toEqualTypeOf<boolean>();
expectTypeOf(viewed.first).toEqualTypeOf<number | undefined>();
expectTypeOf(viewed.size).toEqualTypeOf<number>();
