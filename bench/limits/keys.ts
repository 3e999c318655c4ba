// Loops on a KeyedCollection, and on methods that tell elements apart by a key.
import { Collection, KeyedCollection } from 'retinue';
import { aged, constant, growth, type Job, type Limit, steps } from './limit';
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
    name: `${change} among 50,000, then \`get\``,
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
  keyOfCalls('`deleteAt` and `insert` in the middle', (all, id) => [all.deleteAt(SIZE / 2), all.insert(99, { id })]),
  keyOfCalls('`list[i] = x`', (all, id) => (all[id - SIZE] = { id })),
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
const byThreeKeys = keyedBy(({ id }) => id % 3);
const byCell = keyedBy(({ id }) => [id >> 7, id & 127]);

/** One large change to a list whose index is built, and then a `get` for each id. */
function bulkChange(
  name: string,
  size: number,
  make: (size: number) => KeyedCollection<Item>,
  change: (all: KeyedCollection<Item>, size: number) => unknown,
): Limit {
  const job: Job = (count) => {
    const all = make(count);
    all.get(0);
    return () => {
      change(all, count);
      for (let id = 0; id < count; id++) all.get(id);
    };
  };
  // Otherwise the change would pay for moving the new list and its index out of the young generation.
  return growth(`${name}, then \`get\``, size, aged(job));
}

// Where a loop builds a whole index, its smaller size is too large for the young generation too. Otherwise only the larger
// size would pay for garbage collection, and linear work would look worse than it is.
export const keys: Limit[] = [
  bulkChange('a `splice` of half', 10_000, byId, (all, size) => all.splice(1, size / 2)),
  bulkChange('one `deleteKey` among three keys', 30_000, byThreeKeys, (all) => all.deleteKey(1)),
  bulkChange('one long `unshift` among three keys', 8000, byThreeKeys, (all, size) => all.unshift(...items(size))),
  bulkChange('`sortInPlace` among three keys', 10_000, byThreeKeys, (all) =>
    all.sortInPlace((one, other) => other.id - one.id),
  ),
  growth(
    'a cache: `deleteKey` of the oldest, `upsert` and `get`',
    5000,
    steps(byId, (all, id, size) => [all.deleteKey(id), all.upsert({ id: size + id }), all.get(size)]),
    steps(items, (all, id) => [all.shift(), all.push({ id })]),
  ),
  growth(
    '`upsert` over each element in turn',
    10_000,
    steps(byId, (all, id) => all.upsert({ id })),
  ),
  growth(
    '`deleteKey` of the newest',
    50_000,
    steps(byId, (all, n, size) => all.deleteKey(size - 1 - n)),
  ),
  constant('`deleteKey` of an absent key, and `getAll`', byId, (all, id) => [all.deleteKey(-1), all.getAll(id)]),
  constant('`push` and `get` where keys repeat', byThreeKeys, (all, id) => all.push({ id }).get(1)),
  constant('`pop` and `has` where keys repeat', byThreeKeys, (all) => [all.pop(), all.has(1)]),
  constant('`upsert` and `get` with arrays for keys', byCell, (all, id) => all.upsert({ id }).get([0, 1])),
  growth('`union`, `intersection` and `difference` with `equals` and `hashCode`', 30_000, (size) => {
    const [left, right] = [amounts(size), amounts(size, size / 2)];
    return () => [left.union(right), left.intersection(right), left.difference(right)];
  }),
  growth('`groupBy`, `tally` and `uniq` by arrays, Dates and Collections', 2000, (size) => {
    const list = new Collection(numbers(size));
    return () => [list.groupBy((n) => ['row', n]), list.tally((n) => new Date(n)), list.uniq((n) => Collection.of(n))];
  }),
];
