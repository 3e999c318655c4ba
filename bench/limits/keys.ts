// Loops on a KeyedCollection, and on methods that tell elements apart by a key.
import { Collection, KeyedCollection } from 'retinue';
import { constant, growth, type Limit, steps } from './limit';
import { Accounts, type Item, items, numbers } from './subjects';

const SIZE = 50_000;
const ROUNDS = 200;

/** A round adds one element, removes one and finds one, and each of those may need the key more than once. */
const MOST_CALLS_A_ROUND = 10;

function keyOfCalls(change: string, round: (accounts: Accounts, id: number) => unknown): Limit {
  let calls = 0;
  class Counted extends Accounts {
    protected override keyOf(item: Item): number {
      calls++;
      return item.id;
    }
  }
  return {
    name: `${change}, then \`get\``,
    check() {
      const accounts = new Counted(items(SIZE));
      let found = Number(accounts.has(0));
      calls = 0;
      for (let id = SIZE; id < SIZE + ROUNDS; id++) {
        round(accounts, id);
        if (accounts.get(id)?.id === id && !accounts.has(-1)) found++;
      }
      const holds = calls / ROUNDS <= MOST_CALLS_A_ROUND && found === ROUNDS + 1;
      return { figure: `${Math.ceil(calls / ROUNDS)} calls of \`keyOf\` a round`, holds };
    },
  };
}

export const keyOfLimits: Limit[] = [
  keyOfCalls('`deleteKey` of the oldest and `upsert`', (all, id) => [all.deleteKey(id - SIZE), all.upsert({ id })]),
  keyOfCalls('`shift` and `push`', (all, id) => [all.shift(), all.push({ id })]),
  keyOfCalls('`unshift` and `pop`', (all, id) => [all.unshift({ id }), all.pop()]),
  keyOfCalls('`deleteAt` and `insert` in the middle', (all, id) => [all.deleteAt(SIZE / 2), all.insert(99, { id })]),
  keyOfCalls('`splice` in the middle', (all, id) => all.splice(SIZE / 2, 1, { id })),
  keyOfCalls('`list[i] = x`', (all, id) => (all[id - SIZE] = { id })),
  keyOfCalls('`delete` and `push`', (all, id) => [all.delete(all.first() as Item), all.push({ id })]),
  keyOfCalls('`rejectInPlace` of one and `push`', (all, id) =>
    all.rejectInPlace((item) => item.id === id - SIZE).push({ id }),
  ),
];

class Money {
  constructor(readonly cents: number) {}

  equals(other: Money): boolean {
    return this.cents === other.cents;
  }

  hashCode(): number {
    return this.cents;
  }
}

function amounts(size: number, from: number = 0): Collection<Money> {
  return new Collection(numbers(size).map((n) => new Money((from + n) >> 1)));
}

function keyedBy(key: (item: Item) => unknown): (size: number) => KeyedCollection<Item> {
  class Keyed extends KeyedCollection<Item> {
    protected keyOf(item: Item): unknown {
      return key(item);
    }
  }
  return (size) => new Keyed(items(size));
}

const byId = keyedBy(({ id }) => id);
const byParity = keyedBy(({ id }) => id % 2);
const byCell = keyedBy(({ id }) => [id >> 7, id & 127]);

export const keys: Limit[] = [
  growth(
    'a cache: `deleteKey` of the oldest, `upsert` and `get`',
    5000,
    steps(byId, (all, id, size) => [all.deleteKey(id), all.upsert({ id: size + id }), all.get(size)]),
    steps(items, (all, id) => [all.shift(), all.push({ id })]),
  ),
  growth('`upsert` of new and old keys, with `get`, `has`, `push` and `pop`', 10_000, (size) => () => {
    const accounts = new Accounts();
    for (let id = 0; id < size; id++) {
      accounts.upsert({ id: id % 3 ? id : (accounts.get(id >> 1)?.id ?? id) });
      if (id % 10 === 0 && accounts.push({ id: -1 }).has(-1)) accounts.pop();
    }
  }),
  growth(
    '`upsert` over each element in turn',
    10_000,
    steps(byId, (all, id) => all.upsert({ id })),
  ),
  growth(
    '`deleteKey` of the newest',
    10_000,
    steps(byId, (all, n, size) => all.deleteKey(size - 1 - n)),
  ),
  constant('`deleteKey` of an absent key, and `getAll`', byId, (all, id) => [all.deleteKey(-1), all.getAll(id)]),
  constant('`push` and `get` where keys repeat', byParity, (all, id) => all.push({ id }).get(1)),
  constant('`pop` and `has` where keys repeat', byParity, (all) => [all.pop(), all.has(1)]),
  constant('`upsert` and `get` with arrays for keys', byCell, (all, id) => all.upsert({ id }).get([0, 1])),
  growth('`uniq` with `equals` and `hashCode`', 20_000, (size) => {
    const money = amounts(size);
    return () => money.uniq();
  }),
  growth('`union`, `intersection` and `difference` with `equals` and `hashCode`', 10_000, (size) => {
    const [left, right] = [amounts(size), amounts(size, size / 2)];
    return () => [left.union(right), left.intersection(right), left.difference(right)];
  }),
  growth('`groupBy`, `tally` and `uniq` by arrays, Dates and Collections', 2000, (size) => {
    const list = new Collection(numbers(size));
    return () => [list.groupBy((n) => ['row', n]), list.tally((n) => new Date(n)), list.uniq((n) => Collection.of(n))];
  }),
];
