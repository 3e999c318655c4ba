// A user's library that leaves these types to inference must be able to emit its declarations.
import {
  cached,
  Collection,
  defDelegators,
  delegate,
  delegateMissingTo,
  elementwise,
  every,
  product,
  type Sequence,
  type Source,
  toEnum,
  walk,
  withEvery,
  withFields,
  send,
  functor,
  orNone,
} from 'retinue';

const list = Collection.of(1);
const eager = toEnum([1]);
declare const sequence: Sequence<number>;

export const decorators = [delegate('list', ['push']), delegateMissingTo('list'), cached(['total'])] as const;
export const broadcasts = [
  list.every,
  eager.every,
  eager.lazy().every,
  sequence.every,
  withEvery([1]).every,
  eager.via('map'),
] as const;
export const unfinished = [list.map(), list.select(), eager.map(), eager.lazy().map(), sequence.map()] as const;
export const others = [functor((name) => name), orNone([1]), walk.children, every([1], { settle: true })] as const;

export function generic<T extends { id: number }, S extends Source<unknown>>(items: T[], source: S) {
  const all = new Collection(items);
  return [
    every(items),
    elementwise(items),
    every(source),
    all.every,
    all.map('id'),
    all.flat(),
    all.flatMap((item) => item),
    all.zip(source),
    all.sum('id'),
    all.grep(Date),
    product(items, source),
    product({ items }),
    walk(items),
    walk(items).mapLeaves(String),
    withFields([items], ['items']),
    defDelegators({ items }, 'items', ['pop']),
    send(items, 'first'),
  ] as const;
}

export function fromElement<T extends { id: number }, Name extends keyof T & string>(item: T, name: Name) {
  const all = Collection.of(item);
  return [
    send(item, 'id'),
    all.map(name),
    all.groupBy(name),
    all.lazy().map(name),
    all.via('select'),
    all.select(name),
    all.compact(),
    all.filterMap(name),
    all.tally(name),
    all.chunk(name),
    every([item], { optional: true }),
    withEvery([item]),
    walk(item).withPaths(),
    all.grep(item),
    all.grepV(String),
    all.lazy().flatMap((element) => element),
    all.lazy().compact(),
    toEnum([item]).zip([name]),
    toEnum([item]).select(),
    all.toMap((element) => [name, element]),
    all.indexBy(name),
    all.chain([name]),
    product(orNone([item])),
    product({ item: orNone([item]) }),
  ] as const;
}

const names = ['select', 'grep', 'flatMap', 'zip', 'sort', 'sortBy', 'eachSlice', 'via', 'every', 'sum'] as const;
export const forwarded = [defDelegators({ list }, 'list', names), defDelegators({ eager }, 'eager', names)] as const;
export const optional = every([{ id: 1 }, new Date(), null], { optional: true });
