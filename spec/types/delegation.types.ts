// Type specs are compiled and never run: against the source by `npm run typecheck`, and against the built
// declarations, on each supported compiler, by `npm run checks`.
import { expectTypeOf } from 'expect-type';
import {
  cached,
  defDelegator,
  defDelegators,
  delegate,
  type Delegated,
  delegateMissingTo,
  dynamic,
  Enumerable,
  enumerable,
  every,
  functor,
  send,
} from 'retinue';

interface Peep {
  name: string;
  age: number;
}

@delegate('list', ['each', 'push', 'length'])
export class Results extends Enumerable<Peep> {
  private list: Peep[] = [];
}
export interface Results extends Delegated<Peep[], 'push' | 'length'> {}
expectTypeOf(new Results().push({ name: 'a', age: 1 })).toEqualTypeOf<number>();
expectTypeOf(new Results().map('age')).toEqualTypeOf<number[]>();
// @ts-expect-error -- not a Peep
new Results().push(1);

@delegate('set', ['add', 'has', 'size', 'first', 'each'])
export class Tags {
  set = new Set<string>();
}
export interface Tags extends Delegated<Set<string>, 'add' | 'has' | 'size' | 'first' | 'each'> {}
expectTypeOf(new Tags().add('a').each((tag) => tag.trim())).toEqualTypeOf<Tags>();
expectTypeOf(new Tags().first()).toEqualTypeOf<string | undefined>();
// @ts-expect-error -- read-only on the target
new Tags().size = 1;

export class Stack<T> {
  list: T[] = [];
  swap(value: T): T | undefined {
    const top = this.pop();
    this.put(value);
    this.reverse().swap(value);
    return top;
  }
}
export interface Stack<T>
  extends Delegated<T[], 'pop' | 'reverse' | 'map' | 'reduce'>, Delegated<T[], { put: 'push' }> {}
expectTypeOf(new Stack<string>().map((text) => text.length)).toEqualTypeOf<number[]>();
expectTypeOf(new Stack<string>().reduce((sum, text) => sum + text.length, 0)).toEqualTypeOf<number>();

export declare class Client<T = string> {
  name: T;
  greet(): string;
  parse<U>(text: string, reviver: (this: this) => U): U;
  label(): string;
  label(text: string): this;
}
export interface Order
  extends
    Delegated<Client, 'name' | 'greet', { prefix: 'client'; optional: true }>,
    Delegated<Client, 'label' | 'parse'> {}
declare const order: Order;
expectTypeOf(order.clientGreet?.()).toEqualTypeOf<string | undefined>();
expectTypeOf(order.clientName).toEqualTypeOf<string | undefined>();
expectTypeOf(order.label('a')).toEqualTypeOf<Order>();
expectTypeOf(order.label()).toEqualTypeOf<string>();
expectTypeOf(order.parse('a', () => 1)).toEqualTypeOf<number>();

@delegateMissingTo('list', { rewrap: true })
export class Peeps {
  constructor(private list: Peep[]) {}
}
export interface Peeps extends Delegated<Peep[], Exclude<keyof Peep[], 'pop'>, { rewrap: true }> {}
const peeps = new Peeps([]);
expectTypeOf(
  peeps
    .filter((peep) => peep.age > 1)
    .slice(1)
    .sort(),
).toEqualTypeOf<Peeps>();
expectTypeOf([peeps[0], ...peeps]).toEqualTypeOf<Peep[]>();
expectTypeOf(peeps.map((peep) => peep.age)).toEqualTypeOf<number[]>();
// @ts-expect-error -- excluded
peeps.pop();

export interface Whole extends Delegated<number[]> {}
export interface Listed extends Delegated<number[], 'map' | 'select' | 'slice', { rewrap: ['map', 'select'] }> {}
declare const whole: Whole;
declare const listed: Listed;
expectTypeOf([whole[0], whole.length, ...whole]).toEqualTypeOf<number[]>();
// @ts-expect-error -- the vocabulary is not declared
whole.first();
expectTypeOf(listed.map((n) => n * 2).select((n) => n > 1)).toEqualTypeOf<Listed>();
expectTypeOf(listed.slice()).toEqualTypeOf<number[]>();
// @ts-expect-error -- a re-wrapped map keeps the element type
listed.map(String);

export class Base {
  static kind = 'base';
  constructor(public list: number[]) {}
}
export class Queue extends defDelegators(Base, 'list', ['push', 'reverse']) {}
expectTypeOf(new Queue([1]).reverse()).toEqualTypeOf<Queue>();
expectTypeOf(Queue.kind).toEqualTypeOf<string>();
export const prefixed = defDelegators({ list: [1] }, 'list', ['length'], { prefix: true });
expectTypeOf(prefixed.listLength).toEqualTypeOf<number>();
expectTypeOf(defDelegator({ list: [1] }, 'list', 'last', 'peek').peek()).toEqualTypeOf<number | undefined>();
export const Plain = delegate('list', ['push'])(Base);
expectTypeOf(Plain).toEqualTypeOf<typeof Base>();
// @ts-expect-error -- misspelt
defDelegators(Base, 'list', ['psh']);
// @ts-expect-error -- misspelt
delegate('list', { add: 'psh' })(Base);
// @ts-expect-error -- misspelt
@delegate('list', ['psh'])
export class Misspelt {
  list: number[] = [];
}
// @ts-expect-error -- misspelt
export interface MisspeltToo extends Delegated<number[], 'psh'> {}

export class Generic<T> {
  list: T[] = [];
}
export class Numbers extends defDelegators(Generic<number>, 'list', ['pop']) {}
expectTypeOf(new Numbers().pop()).toEqualTypeOf<number | undefined>();
expectTypeOf(every([peeps]).slice(1)).toEqualTypeOf<Peeps[]>();
expectTypeOf(send(peeps, 'slice', 1)).toEqualTypeOf<Peeps>();

@enumerable
export class Bag extends Set<number> {}
export interface Bag extends Omit<Enumerable<number>, keyof Set<number>> {}
expectTypeOf(new Bag().sum()).toEqualTypeOf<number>();

export class Hidden {
  #inner: number[] = [];
  static {
    defDelegators(this, (self) => self.#inner, ['push']);
    delegate((self: Hidden) => self.#inner, ['pop'])(this);
  }
}

@dynamic
@enumerable
@cached(['total'], { until: [] })
export class Mixed extends Base {
  each(block: (n: number) => void): void {
    this.list.forEach(block);
  }
  methodMissing(name: string): string {
    return name;
  }
  get total(): number {
    return this.sum();
  }
}
export interface Mixed extends Enumerable<number> {}
expectTypeOf(new Mixed([]).every.floor()).toEqualTypeOf<number[]>();
expectTypeOf(dynamic({ n: 1, methodMissing: (name, args) => name + args.length }).n).toEqualTypeOf<number>();

export const tag = functor((name, text: string) => name + text);
expectTypeOf(tag.em('a')).toEqualTypeOf<string>();
expectTypeOf(tag.then).toEqualTypeOf<undefined>();
expectTypeOf(send(1.5, 'floor')).toEqualTypeOf<number>();
expectTypeOf(send(tag, String('x'), 1)).not.toBeAny();
