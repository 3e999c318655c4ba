// Calls in which the compiler does not check `this`, and `of` and `from` on a generic subclass.
import { expectTypeOf } from 'expect-type';
import { Collection, type Delegated, Enumerable, every } from 'retinue';

interface Line {
  label: string;
  price: number;
  grains: bigint;
}
export class Lines extends Collection<Line> {
  totals() {
    expectTypeOf([super.sum('price'), this.sum('price'), super.sum((line) => line.price)]).toEqualTypeOf<number[]>();
    expectTypeOf([super.sum('grains'), this.sum('grains')]).toEqualTypeOf<bigint[]>();
    expectTypeOf(super.average('price')).toEqualTypeOf<number | undefined>();
  }
}
export class Priced<T extends Line> extends Enumerable<T> {
  totals(): [number, number, bigint, bigint] {
    return [super.sum('price'), this.sum('price'), super.sum('grains'), this.sum('grains')];
  }
}
export class Counts<T extends number> extends Collection<T> {
  totals(): number[] {
    return [super.sum(), this.sum()];
  }
}
export class Grains extends Collection<bigint> {
  totals(): bigint[] {
    return [super.sum(), this.sum()];
  }
}
export class Pairs extends Collection<[string, number]> {
  table() {
    expectTypeOf(super.toMap()).toEqualTypeOf<Map<string, number>>();
  }
}
export function totalOf<Name extends string, T extends Record<Name, number>>(all: Collection<T>, name: Name): number {
  return all.sum(name);
}

declare const dice: Collection<1 | 2> | Collection<3>;
expectTypeOf(dice.sum()).toEqualTypeOf<number>();

declare const order: Delegated<Lines, 'sum'>;
expectTypeOf(order.sum('price')).toEqualTypeOf<number>();
expectTypeOf(order.sum('grains')).toEqualTypeOf<bigint>();
expectTypeOf(every([new Lines()]).sum('grains')).toEqualTypeOf<bigint[]>();
expectTypeOf(every([new Lines()]).sum('price')).toEqualTypeOf<number[]>();
expectTypeOf(every([new Grains()]).sum()).toEqualTypeOf<bigint[]>();
// @ts-expect-error -- not a number
new Lines().sum('label');

export class Repo<T extends { id: string }> extends Collection<T> {
  ids() {
    return this.map('id');
  }
}
expectTypeOf(Repo.of({ id: 'a' }).ids()).toEqualTypeOf<Collection<string>>();
expectTypeOf(Repo.from([{ id: 'a' }])).toEqualTypeOf<Repo<{ id: string }>>();
expectTypeOf((Repo<{ id: string; age: number }>).of({ id: 'a', age: 1 }).sum('age')).toEqualTypeOf<number>();
// @ts-expect-error -- no id
Repo.of({ age: 1 });

export class Named extends Collection<number> {
  constructor(readonly name: string) {
    super();
  }
}
// @ts-expect-error -- the constructor does not take the elements
Named.of(1);
