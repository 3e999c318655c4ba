import { expectTypeOf } from 'expect-type';
import {
  combinations,
  IntSet,
  orNone,
  product,
  range,
  upto,
  visit,
  walk,
  withFields,
  type Walk,
  type WithLeaves,
} from 'retinue';

export const tuples = product([1], 'ab', orNone(range(0, 2)));
expectTypeOf(tuples.toArray()).toEqualTypeOf<[number, string, number | undefined][]>();
export const matrix = product({ width: [1], dark: orNone([true, false]) });
expectTypeOf(matrix.at(0n)).toEqualTypeOf<{ width: number; dark?: boolean } | undefined>();
expectTypeOf(combinations('ab', 1).first()).toEqualTypeOf<string[] | undefined>();
expectTypeOf(new IntSet([upto(1, 2), 5]).add(1).every.succ()).toEqualTypeOf<number[]>();
// @ts-expect-error -- not a source
product({ width: 5 });

type Json = number | string | Json[] | { [key: string]: Json };
declare const json: Json;
export class Folder {
  [walk.children](): string[] {
    return [];
  }
}
export const leaves = walk([upto(1, 20), 25]);
expectTypeOf(leaves.toArray()).toEqualTypeOf<number[]>();
expectTypeOf(walk(json).toArray()).toEqualTypeOf<(number | string)[]>();
expectTypeOf(walk([new Folder(), new Date()]).toArray()).toEqualTypeOf<(string | Date)[]>();
expectTypeOf(walk({ a: [1], b: new Set([2]) }).mapLeaves(String)).toEqualTypeOf<{ a: string[]; b: Set<string> }>();
expectTypeOf(walk<number[]>([[1]], { depth: 0 }).first()).toEqualTypeOf<number[] | undefined>();

interface Item {
  title: string;
  submenu?: Item[];
}
declare const menu: Item;
visit(menu, { children: (item) => item.submenu, leaf: (item, depth) => item.title.repeat(depth) });

export const row = withFields(['ada', 36], ['name', 'age']);
row.age = 37;
expectTypeOf(row.valuesAt('age', 'name')).toEqualTypeOf<[number, string]>();
expectTypeOf(row.toObject()).toEqualTypeOf<{ name: string; age: number }>();
expectTypeOf(row[1]).toEqualTypeOf<number>();
// @ts-expect-error -- no such field
row.valuesAt('nme');

// A walk is a `Walk` of its leaves, whatever the shape of its data.
export const numberLeaves: Walk<number> = walk({ a: [1, [2]] });
export const relabelled = <Data>(data: Data): WithLeaves<Data, string> => walk(data).mapLeaves(() => 'leaf');
// @ts-expect-error -- The leaves are strings.
export const wrongLeaves: Walk<number> = walk(['a']);
// @ts-expect-error -- The data keeps its shape.
export const wrongShape: WithLeaves<{ b: number }, string> = walk({ a: 1 }).mapLeaves(() => 'leaf');
