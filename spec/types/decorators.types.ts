// The checks compile this file with standard decorators, and again under `experimentalDecorators`.
import { expectTypeOf } from 'expect-type';
import { cached, Chainable, Collection, configure, delegate, type Delegated, enumerable } from 'retinue';

export class Cart<T extends { price: number }> extends Collection<T> {
  @cached get total() {
    return this.sum('price');
  }
  @cached({ until: ['push'] }) dearest() {
    return this.maxBy('price');
  }
  @cached() protected get cheap(): this {
    return this.select((item) => item.price < 1);
  }
  @cached async receipt(): Promise<string> {
    return this.join();
  }
}
const cart = new Cart([{ price: 1 }]);
expectTypeOf(cart.total).toEqualTypeOf<number>();
expectTypeOf(cart.dearest()).toEqualTypeOf<{ price: number } | undefined>();

export class Misused extends Collection<number> {
  // @ts-expect-error -- a field is not computed
  @cached limit = 1;
  // @ts-expect-error -- no such option
  @cached({ till: ['push'] }) get total() {
    return this.sum();
  }
}

@cached(['longest'], { until: ['push'] })
@delegate('list', ['each', 'push'])
export class Words extends Chainable<string> {
  static rewrap = 'copy';
  constructor(protected list: string[] = []) {
    super();
  }
  get longest() {
    return this.maxBy('length');
  }
  @cached({ until: ['push'] }) get sorted() {
    return this.sort();
  }
}
export interface Words extends Delegated<string[], 'push'> {}
expectTypeOf(new Words().sorted).toEqualTypeOf<Words>();

@enumerable({ rewrap: true, only: ['select', 'sortBy', 'map'] })
@delegate('songs', ['each'])
export class Setlist extends EventTarget {
  constructor(readonly songs: string[]) {
    super();
  }
}
export interface Setlist extends Pick<Chainable<string, Setlist>, 'select' | 'sortBy' | 'map'> {}
expectTypeOf(new Setlist([]).select('length').sortBy('length')).toEqualTypeOf<Setlist>();

@enumerable({ rewrap: true })
@delegate('songs', ['each'])
export class Album extends EventTarget {
  constructor(readonly songs: string[]) {
    super();
  }
}
export interface Album extends Chainable<string> {}
export class Reissue extends Album {
  year = 0;
}
expectTypeOf(new Reissue([]).uniq().first(2)).toEqualTypeOf<Reissue>();
// @ts-expect-error -- the mixin's option is a flag
enumerable({ rewrap: 'copy' });

@enumerable
export class Countdown {
  *[Symbol.iterator](): Iterator<number> {
    yield 1;
  }
}

configure({ warn: false });
configure({ warn: console.error });
configure({
  warn(warning) {
    expectTypeOf(warning.code).toEqualTypeOf<'STATE_RESET' | 'STRING_AS_SOURCE' | 'ASYNC_GUARD' | 'NOT_FORWARDED'>();
    throw warning;
  },
});
// @ts-expect-error -- a function, or false
configure({ warn: 'off' });

export const onMember = cached({ until: ['push'] });
