import { expectTypeOf } from 'expect-type';
import { type Change, Collection, type Hooks, KeyedCollection, observe, refresh, snapshot } from 'retinue';

export interface Item {
  sku: string;
  price: number;
}
declare const item: Item;
export class Cart extends Collection<Item> {
  total() {
    return this.sum('price');
  }
  watch(listener: (total: number, added: Item[]) => void) {
    return observe(this, { changed: ({ added }, self) => listener(self.total() + added[0].price, added) });
  }
  frozen(): this {
    return snapshot(this);
  }
}
export class Bag<T> extends Collection<T> {
  watch(listener: (added: T[]) => void) {
    return observe(this, { changed: ({ added }) => listener(added) });
  }
}
export class Priced<T extends Item> extends Collection<T> {}
export class Till extends Collection<Item> {
  private constructor(readonly city: string) {
    super();
  }
}
const cart = new Cart();

export const stop = observe(cart, {
  changing(change, collection) {
    expectTypeOf(change).toEqualTypeOf<Change<Item>>();
    expectTypeOf(collection).toEqualTypeOf<Cart>();
  },
  changed: ({ removed }) => expectTypeOf(removed).toEqualTypeOf<Item[]>(),
  read: (collection) => expectTypeOf(collection).toEqualTypeOf<Cart>(),
});
expectTypeOf(stop).toEqualTypeOf<() => void>();
observe(Cart, {
  changing({ added }, collection) {
    expectTypeOf(added).toEqualTypeOf<Item[]>();
    expectTypeOf(collection).toEqualTypeOf<Cart>();
  },
});
observe(Till, { changed: (_, till) => till.city });
observe(Bag, {
  changed({ added }, bag) {
    expectTypeOf(added).toEqualTypeOf<unknown[]>();
    expectTypeOf(bag).toEqualTypeOf<Bag<unknown>>();
  },
});
observe(Collection, { read: (all) => expectTypeOf(all).toEqualTypeOf<Collection<unknown>>() });
observe(Priced, { changed: ({ added }) => expectTypeOf(added).toEqualTypeOf<Item[]>() });
observe(Bag<string>, { changed: ({ added }) => expectTypeOf(added).toEqualTypeOf<string[]>() });
export const hooks: Hooks<Item> = { changed: ({ added }, all) => all.length + added.length };
observe(cart, hooks);
observe(Cart, hooks);
// @ts-expect-error -- misspelt
observe(cart, { change: () => 1 });
// @ts-expect-error -- other elements
observe(cart, { changed: (change: Change<string>) => change });
// @ts-expect-error -- an array
observe([1], {});
// @ts-expect-error -- not a Collection's class
observe(Array, {});
// @ts-expect-error -- bytes, though they have an index and `toJSON`
observe(null as never as Uint8Array & { toJSON(): unknown }, {});

expectTypeOf(snapshot(cart)).toEqualTypeOf<Cart>();
// @ts-expect-error -- an array
snapshot([1]);
expectTypeOf(refresh(cart)).toEqualTypeOf<void>();
refresh({});
// @ts-expect-error -- not an object
refresh(1);

export class Stock extends KeyedCollection<Item, string> {
  protected keyOf({ sku }: Item) {
    return sku;
  }
  protected override normalizeKey(key: string) {
    return key.toLowerCase();
  }
}
export class ById<T extends { id: number }> extends KeyedCollection<T, number> {
  protected keyOf({ id }: T) {
    return id;
  }
}
// @ts-expect-error -- no keyOf
export class Keyless extends KeyedCollection<Item, string> {}
export const stock = Stock.of(item);
expectTypeOf(stock).toEqualTypeOf<Stock>();
expectTypeOf(Stock.from(cart)).toEqualTypeOf<Stock>();
expectTypeOf(ById.of({ id: 1 }).get(1)?.id).toEqualTypeOf<number | undefined>();
expectTypeOf(new ById([{ id: 1, name: 'a' }]).get(1)?.name).toEqualTypeOf<string | undefined>();
expectTypeOf(stock.get('a')).toEqualTypeOf<Item | undefined>();
expectTypeOf(stock.upsert(item).getAll('a').sortBy('price')).toEqualTypeOf<Stock>();
expectTypeOf([stock.has('a'), stock.deleteKey('a')]).toEqualTypeOf<boolean[]>();
expectTypeOf([...stock.keys()]).toEqualTypeOf<string[]>();
expectTypeOf(stock.every.price()).toEqualTypeOf<Collection<number>>();
expectTypeOf(snapshot(stock)).toEqualTypeOf<Stock>();
export const wider: [Collection<Item>, Collection<unknown>, KeyedCollection<Item>] = [stock, stock, stock];
observe(Stock, { changed: ({ added }, all) => all.get(added[0].sku) });
observe(KeyedCollection, { changed: ({ added }) => expectTypeOf(added).toEqualTypeOf<unknown[]>() });
// @ts-expect-error -- not a key
stock.get(1);
// @ts-expect-error -- not an Item
Stock.of(1);
// @ts-expect-error -- abstract
KeyedCollection.of(1);
// @ts-expect-error -- protected
stock.keyOf(item);
