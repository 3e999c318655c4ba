import { expectTypeOf } from 'expect-type';
import { Collection, every, type EveryOptions, toEnum } from 'retinue';

export interface Upload {
  size: number;
  send(retries?: number): Promise<string>;
}
declare const uploads: Upload[];
declare const stream: AsyncGenerator<Upload>;
declare const sparse: AsyncIterable<Upload | null>;
declare const limit: number | undefined;
declare const options: EveryOptions;
const { signal } = new AbortController();

export const waiting = [every(uploads, { concurrency: 4, signal }), every(stream, { settle: true })] as const;
expectTypeOf(every(uploads, { concurrency: 4 }).send(1)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(every(uploads, { concurrency: Infinity, signal }).size()).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(every(stream, { concurrency: 8, settle: true, signal }).send()).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(every(stream, { settle: true }).proxySend('send')).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(every(sparse, { concurrency: 1, optional: true }).send()).toEqualTypeOf<Promise<(string | undefined)[]>>();
expectTypeOf(every<Upload>(stream, { concurrency: 1 }).send()).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(every<Upload>(uploads, { concurrency: 1 }).send()).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(every<Upload>(uploads, { settle: true, optional: true }).size()).toEqualTypeOf<
  Promise<(number | undefined)[]>
>();
expectTypeOf(every(uploads, { concurrency: limit }).size()).toEqualTypeOf<number[] | Promise<number[]>>();
expectTypeOf(every(uploads, options).proxyTarget).toEqualTypeOf<Upload[]>();
expectTypeOf(every(uploads, { settle: false }).size()).toEqualTypeOf<number[]>();
// @ts-expect-error -- an async source needs concurrency or settle
every(stream);
// @ts-expect-error -- an async source needs concurrency or settle
every(stream, { optional: true, settle: false });
// @ts-expect-error -- it may be undefined
every(stream, { concurrency: limit });
// @ts-expect-error -- not a number
every(uploads, { concurrency: '4' });
// @ts-expect-error -- the controller, not its signal
every(uploads, { concurrency: 4, signal: new AbortController() });

const numbers = Collection.of(1, 2);
const allowed = new Set([1]);
const isOne = (n: number): n is 1 => n === 1;
function above(this: { least: number }, n: number) {
  return n > this.least;
}
expectTypeOf(numbers.forEach(allowed.add, allowed)).toEqualTypeOf<Collection<number>>();
expectTypeOf(numbers.map(allowed.has, allowed)).toEqualTypeOf<Collection<boolean>>();
expectTypeOf(numbers.lazy().flatMap(above, { least: 1 }).toArray()).toEqualTypeOf<boolean[]>();
expectTypeOf(toEnum([1]).filter(above, { least: 1 })).toEqualTypeOf<number[]>();
expectTypeOf([numbers.find(isOne, allowed), numbers.findLast(isOne, allowed)]).toEqualTypeOf<(1 | undefined)[]>();
expectTypeOf([numbers.findIndex(above, {}), numbers.findLastIndex(above, {})]).toEqualTypeOf<number[]>();
expectTypeOf([numbers.some(allowed.has, allowed), numbers.every(allowed.has, allowed)]).toEqualTypeOf<boolean[]>();
expectTypeOf([numbers.indexOf(1, 1), numbers.lastIndexOf(1, -1)]).toEqualTypeOf<number[]>();
expectTypeOf(numbers.includes(1, 1)).toEqualTypeOf<boolean>();
// @ts-expect-error -- not an index
numbers.includes(1, '1');
