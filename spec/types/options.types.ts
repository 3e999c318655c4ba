// Every option accepts `undefined`. The checks also compile this file under `exactOptionalPropertyTypes`.

import { expectTypeOf } from 'expect-type';
import {
  cached,
  type Change,
  Collection,
  configure,
  enumerable,
  every,
  type EveryOptions,
  type Hooks,
  NumberRange,
  observe,
  range,
  upto,
  visit,
  walk,
  type Walk,
} from 'retinue';

declare function maybe<const T>(value: T): T | undefined;

expectTypeOf(range(0, 9, { step: maybe(2), inclusive: maybe(true) })).toEqualTypeOf<NumberRange>();
expectTypeOf(upto(0, 9, { step: maybe(2) })).toEqualTypeOf<NumberRange>();
new NumberRange(0, 9, { step: maybe(2), inclusive: maybe(true) });

configure({ codegen: maybe(false), warn: maybe(false) });

expectTypeOf(walk<number>([1], { depth: maybe(1), into: maybe([Array]) })).toEqualTypeOf<Walk<number>>();

interface Folder {
  folders: Folder[];
}
declare const root: Folder;
const onFolder = maybe((folder: Folder) => folder);
visit(root, { children: 'folders', enter: onFolder, leaf: onFolder, leave: onFolder });

@enumerable({ only: maybe(['map']), rewrap: maybe(true) })
export class Feed {
  each(block: (post: string) => void) {
    block('Hello');
  }

  @cached({ until: maybe(['each']) }) get title() {
    return 'News';
  }
}
cached(['title'], { until: maybe(['each']) })(Feed);

// A broadcast's result follows from what its options may be.
interface Upload {
  send(): string;
}
declare const uploads: Upload[];
declare const stream: AsyncIterable<Upload>;
declare const signal: AbortSignal | undefined;
declare const passed: EveryOptions;
type Either = string[] | Promise<string[]>;
const unset = { optional: undefined, settle: undefined, concurrency: undefined, signal: undefined };

expectTypeOf(every(uploads, unset).send()).toEqualTypeOf<string[]>();
expectTypeOf(every(uploads, { optional: maybe(true) }).send()).toEqualTypeOf<(string | undefined)[]>();
expectTypeOf(every(uploads, { settle: maybe(true) }).send()).toEqualTypeOf<Either>();
expectTypeOf(every(uploads, { concurrency: maybe(4) }).send()).toEqualTypeOf<Either>();
expectTypeOf(every(uploads, { concurrency: maybe(4), signal }).send()).toEqualTypeOf<Either>();
expectTypeOf(every(uploads, { concurrency: passed.concurrency, signal: passed.signal }).send()).toEqualTypeOf<Either>();
expectTypeOf(every(uploads, { concurrency: 4, settle: maybe(true), signal }).send()).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(every(stream, { settle: true, concurrency: maybe(4), signal }).send()).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(every<Upload>(stream, { ...unset, settle: true }).send()).toEqualTypeOf<Promise<string[]>>();
// @ts-expect-error -- An async source needs options that surely wait.
every(stream, { concurrency: maybe(4) });

interface Item {
  price: number;
}
interface Book extends Item {
  title: string;
}
class Cart extends Collection<Item> {}
class Shelf extends Cart {
  label = '';
}
declare const cart: Cart;
const onChange = maybe((change: Change<Item>) => change);
const hooks: Hooks<Item, Cart> = { changing: onChange, changed: onChange, read: maybe(() => 1) };
observe(cart, hooks);
observe(Cart, { changing: onChange, changed: onChange, read: undefined });

// A hook still takes its parameter types from the collection, and may still name narrower ones.
observe(cart, {
  changed: ({ added }, list) => expectTypeOf([added[0], list] as const).toEqualTypeOf<readonly [Item, Cart]>(),
});
observe(cart, { changed: (change: Change<Book>, shelf: Shelf) => [change, shelf], read: (shelf: Shelf) => shelf });
// @ts-expect-error -- A string is no Item.
observe(cart, { changed: (change: Change<string>) => change });

export class Logger implements Hooks<Item, Cart> {
  changed(change: Change<Item>) {
    return change;
  }
}
