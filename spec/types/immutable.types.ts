import { expectTypeOf } from 'expect-type';
import {
  Collection,
  delegate,
  type Delegated,
  type ElementOf,
  every,
  ImmutableCollection,
  observe,
  type Sequence,
  snapshot,
  type Source,
} from 'retinue';

export interface Line {
  qty: number;
  price: number;
  taxed: boolean;
  tags: string[];
  label(): string;
}
declare const book: Line, pen: Line, ink: Line;

export class OrderLines extends ImmutableCollection<Line> {
  readonly #currency: string;
  readonly total: number;
  constructor(lines: Iterable<Line>, currency: string) {
    super(lines);
    if (this.any((line) => line.qty <= 0)) throw new RangeError('A line needs a quantity');
    this.#currency = currency;
    this.total = this.sum((line) => line.qty * line.price);
  }
  protected override rebuild(lines: Line[]) {
    return new OrderLines(lines, this.#currency);
  }
  label() {
    return `${this.total} ${this.#currency}`;
  }
}
const order = new OrderLines([book, pen], 'EUR');
expectTypeOf(order.select('taxed').label()).toEqualTypeOf<string>();
expectTypeOf(order.append({ ...pen, qty: 0 })).toEqualTypeOf<OrderLines>();
expectTypeOf(order.append(ink).every.label()).toEqualTypeOf<string[]>();

export class Lines extends ImmutableCollection<Line> {
  taxed() {
    return this.select('taxed');
  }
}
export class GiftLines extends Lines {
  readonly wrapping = 'paper';
}
export class Page<T> extends ImmutableCollection<T> {
  rest() {
    return this.drop(1);
  }
  led(element: T) {
    return this.toSpliced(0, 0, element).uniq();
  }
}
declare const lines: Lines, gifts: GiftLines, page: Page<Line>;

// Each method that keeps the elements keeps the class.
export const fromLines = [
  lines.append(ink),
  lines.with(0, ink),
  lines.toSpliced(0, 1, ink),
  lines.select('taxed'),
  lines.filter((line) => line.taxed),
  lines.reject('taxed'),
  lines.grep(book),
  lines.grepV(book),
  lines.uniq('price'),
  lines.first(1),
  lines.last(1),
  lines.take(1),
  lines.takeWhile('taxed'),
  lines.drop(1),
  lines.dropWhile('taxed'),
  lines.slice(1),
  lines.sort((a, b) => a.price - b.price),
  lines.sortBy('price', 'desc'),
  lines.toSorted((a, b) => a.price - b.price),
  lines.min(2),
  lines.max(2),
  lines.minBy('price', 2),
  lines.maxBy('price', 2),
  lines.reverse(),
  lines.toReversed(),
  lines.rotate(),
  lines.shuffle(),
  lines.sample(2),
  lines.remap((line) => line),
  lines.concat([ink]),
  lines.union([ink]),
  lines.intersection([ink]),
  lines.difference([ink]),
  lines.each(() => {}),
  lines.via('select').taxed(),
  lines.partition('taxed')[0],
  lines.groupBy('taxed').get(true)!,
  lines.eachSlice(2).next(),
  lines.eachCons(2).next(),
  lines.chunk('taxed').next()[1],
  lines.chunkWhile((a, b) => a === b).next(),
  lines.sliceWhen((a, b) => a === b).next(),
  lines.sliceBefore((line) => line.taxed).next(),
  lines.sliceAfter((line) => line.taxed).next(),
] as const;
expectTypeOf<(typeof fromLines)[number]>().toEqualTypeOf<Lines>();
expectTypeOf(lines.compact()).toExtend<Lines>();

export const fromGifts = [
  gifts.append(ink),
  gifts.with(0, ink),
  gifts.toSpliced(0, 1, ink),
  gifts.select('taxed'),
  gifts.filter((line) => line.taxed),
  gifts.reject('taxed'),
  gifts.grep(book),
  gifts.grepV(book),
  gifts.uniq('price'),
  gifts.first(1),
  gifts.last(1),
  gifts.take(1),
  gifts.takeWhile('taxed'),
  gifts.drop(1),
  gifts.dropWhile('taxed'),
  gifts.slice(1),
  gifts.sort((a, b) => a.price - b.price),
  gifts.sortBy('price', 'desc'),
  gifts.toSorted((a, b) => a.price - b.price),
  gifts.min(2),
  gifts.max(2),
  gifts.minBy('price', 2),
  gifts.maxBy('price', 2),
  gifts.reverse(),
  gifts.toReversed(),
  gifts.rotate(),
  gifts.shuffle(),
  gifts.sample(2),
  gifts.remap((line) => line),
  gifts.concat([ink]),
  gifts.union([ink]),
  gifts.intersection([ink]),
  gifts.difference([ink]),
  gifts.each(() => {}),
  gifts.via('select').taxed(),
  gifts.partition('taxed')[0],
  gifts.groupBy('taxed').get(true)!,
  gifts.eachSlice(2).next(),
  gifts.eachCons(2).next(),
  gifts.chunk('taxed').next()[1],
  gifts.chunkWhile((a, b) => a === b).next(),
  gifts.sliceWhen((a, b) => a === b).next(),
  gifts.sliceBefore((line) => line.taxed).next(),
  gifts.sliceAfter((line) => line.taxed).next(),
] as const;
expectTypeOf<(typeof fromGifts)[number]>().toEqualTypeOf<GiftLines>();
expectTypeOf(gifts.compact()).toExtend<GiftLines>();

export const fromPage = [
  page.append(ink),
  page.with(0, ink),
  page.toSpliced(0, 1, ink),
  page.select('taxed'),
  page.filter((line) => line.taxed),
  page.reject('taxed'),
  page.grep(book),
  page.grepV(book),
  page.uniq('price'),
  page.first(1),
  page.last(1),
  page.take(1),
  page.takeWhile('taxed'),
  page.drop(1),
  page.dropWhile('taxed'),
  page.slice(1),
  page.sort((a, b) => a.price - b.price),
  page.sortBy('price', 'desc'),
  page.toSorted((a, b) => a.price - b.price),
  page.min(2),
  page.max(2),
  page.minBy('price', 2),
  page.maxBy('price', 2),
  page.reverse(),
  page.toReversed(),
  page.rotate(),
  page.shuffle(),
  page.sample(2),
  page.remap((line) => line),
  page.concat([ink]),
  page.union([ink]),
  page.intersection([ink]),
  page.difference([ink]),
  page.each(() => {}),
  page.via('select').taxed(),
  page.partition('taxed')[0],
  page.groupBy('taxed').get(true)!,
  page.eachSlice(2).next(),
  page.eachCons(2).next(),
  page.chunk('taxed').next()[1],
  page.chunkWhile((a, b) => a === b).next(),
  page.sliceWhen((a, b) => a === b).next(),
  page.sliceBefore((line) => line.taxed).next(),
  page.sliceAfter((line) => line.taxed).next(),
] as const;
expectTypeOf<(typeof fromPage)[number]>().toEqualTypeOf<Page<Line>>();
expectTypeOf(page.compact()).toExtend<Page<Line>>();

expectTypeOf(gifts.taxed()).toEqualTypeOf<GiftLines>();
expectTypeOf(page.rest().led(ink)).toEqualTypeOf<Page<Line>>();
export const trimmed = <T>(list: Page<T>): Page<T> => list.take(2).reverse().rest();

// New values come in an array.
expectTypeOf(gifts.map('price')).toEqualTypeOf<number[]>();
expectTypeOf(gifts.map((line) => line)).toEqualTypeOf<Line[]>();
expectTypeOf(gifts.flatMap((line) => line.tags)).toEqualTypeOf<string[]>();
expectTypeOf(ImmutableCollection.of(lines, gifts).flat()).toEqualTypeOf<Line[]>();
expectTypeOf(gifts.filterMap((line) => line.taxed && line.price)).toEqualTypeOf<number[]>();
expectTypeOf(gifts.zip([1])).toEqualTypeOf<[Line, number | undefined][]>();
expectTypeOf(page.every.price()).toEqualTypeOf<number[]>();
expectTypeOf(page.via('map').label()).toEqualTypeOf<string[]>();

// Nothing changes it.
type Changing =
  'push' | 'pop' | 'shift' | 'unshift' | 'insert' | 'replace' | 'clear' | 'splice' | 'delete' | 'deleteAt';
expectTypeOf<Extract<keyof Lines, Changing | `${string}InPlace`>>().toBeNever();
expectTypeOf(lines[0]).toEqualTypeOf<Line>();
// @ts-expect-error -- It has no push.
lines.push(ink);
// @ts-expect-error -- An index is read-only.
lines[0] = ink;
// @ts-expect-error -- The length is read-only.
lines.length = 0;
// @ts-expect-error -- A number is no Line.
lines.append(1);

// `of` and `from` give the class that they are called on.
export const made = [ImmutableCollection.of(1), Lines.of(book), Page.from(['a'])] as const;
expectTypeOf(ImmutableCollection.of(1, 2)).toEqualTypeOf<ImmutableCollection<number>>();
expectTypeOf(ImmutableCollection.from(new Set(['a']))).toEqualTypeOf<ImmutableCollection<string>>();
expectTypeOf(Lines.of()).toEqualTypeOf<Lines>();
expectTypeOf(GiftLines.of(book, pen)).toEqualTypeOf<GiftLines>();
expectTypeOf(GiftLines.from(lines)).toEqualTypeOf<GiftLines>();
expectTypeOf(new Page([book])).toEqualTypeOf<Page<Line>>();
// As on a Collection, a static method cannot name a generic subclass with a new element type.
expectTypeOf(Page.of(book)).toEqualTypeOf<ImmutableCollection<Line>>();
expectTypeOf((Page<Line>).of(book)).toEqualTypeOf<Page<Line>>();
// @ts-expect-error -- A number is no Line.
Lines.of(1);
// @ts-expect-error -- A string is no Line.
Lines.from(['a']);
// @ts-expect-error -- The constructor needs a currency too.
OrderLines.of(book);

// A type guard narrows the elements and keeps the class.
declare const mixed: Page<string | number | null>;
const isText = (value: unknown) => typeof value === 'string';
export const texts = mixed.select(isText);
expectTypeOf(texts).toExtend<Page<string | number | null>>();
expectTypeOf(texts[0]).toEqualTypeOf<string>();
expectTypeOf(texts.map((text) => text)).toEqualTypeOf<string[]>();
expectTypeOf(texts.sort().take(1).toArray()).toEqualTypeOf<string[]>();
expectTypeOf<ElementOf<typeof texts>>().toEqualTypeOf<string>();
expectTypeOf(every(texts).trim()).toEqualTypeOf<string[]>();
expectTypeOf(mixed.filter(isText).first()).toEqualTypeOf<string | undefined>();
expectTypeOf(mixed.find(isText)).toEqualTypeOf<string | undefined>();
expectTypeOf(mixed.compact().toArray()).toEqualTypeOf<(string | number)[]>();
expectTypeOf(mixed.grep(Number).toArray()).toEqualTypeOf<number[]>();

// It is a Sequence and a source, but no Collection.
export const sequence: Sequence<Line> = gifts;
export const source: Source<Line> = gifts;
export const wider: ImmutableCollection<{ price: number }> = gifts;
expectTypeOf(Collection.from(gifts)).toEqualTypeOf<Collection<Line>>();
expectTypeOf(lines).not.toExtend<Collection<Line>>();
expectTypeOf<Collection<Line>>().not.toExtend<ImmutableCollection<Line>>();

expectTypeOf(snapshot(gifts)).toEqualTypeOf<GiftLines>();
expectTypeOf(snapshot(page)).toEqualTypeOf<Page<Line>>();
// @ts-expect-error -- It has no changes to observe.
observe(lines, {});
// @ts-expect-error -- Nor has its class.
observe(Lines, {});

// An owner gets the target's new list, unless it re-wraps. `each` returns the target itself, and so gives the owner.
@delegate('lines', ['append', 'taxed', 'select', 'map', 'length', 'each'])
export class Invoice {
  constructor(readonly lines: Lines) {}
}
export interface Invoice extends Delegated<Lines, 'append' | 'taxed' | 'select' | 'map' | 'length' | 'each'> {}
declare const invoice: Invoice;
expectTypeOf(invoice.append(ink)).toEqualTypeOf<Lines>();
expectTypeOf(invoice.taxed()).toEqualTypeOf<Lines>();
expectTypeOf(invoice.select('taxed')).toEqualTypeOf<Lines>();
expectTypeOf(invoice.map('price')).toEqualTypeOf<number[]>();
expectTypeOf(invoice.length).toEqualTypeOf<number>();
expectTypeOf(invoice.each(() => {})).toEqualTypeOf<Invoice>();

export interface Quote extends Delegated<Lines, 'append', { rewrap: ['append'] }> {
  readonly validUntil: Date;
}
declare const quote: Quote;
expectTypeOf(quote.append(ink)).toEqualTypeOf<Quote>();

// @ts-expect-error -- The target has no push.
export type Pushing = Delegated<Lines, 'push'>;

// The JSON is an array of the elements, unless a class with other state says otherwise.
expectTypeOf(ImmutableCollection.of(1).toJSON()).toEqualTypeOf<number[]>();
export class Saved extends OrderLines {
  protected override rebuild(lines: Line[]) {
    return new Saved(lines, 'EUR');
  }
  override toJSON() {
    return { currency: 'EUR', lines: super.toJSON() };
  }
}
declare const saved: Saved;
expectTypeOf(saved.select('taxed').toJSON()).toEqualTypeOf<{ currency: string; lines: Line[] }>();
export const savedAsParent: ImmutableCollection<Line> = saved;
