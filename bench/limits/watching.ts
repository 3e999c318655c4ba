// Loops on classes with caches, hooks and snapshots.
import { cached, Collection, delegate, type Delegated, observe, refresh, snapshot } from 'retinue';
import { constant, growth, type Limit, steps } from './limit';
import { type Item, items, List, numbers } from './subjects';

@cached(['total', 'latest'])
class Feed extends Collection<Item> {
  get total(): number {
    return this.sum('id');
  }

  get latest(): this {
    return this.last(3);
  }
}

@cached(['latest'], { until: ['push'] })
@delegate('list', ['push'])
class Log {
  protected list: Item[] = [];

  get latest(): Item[] {
    return this.list.slice(-3);
  }
}
interface Log extends Delegated<Item[], 'push'> {}

function observed(size: number): List {
  const list = new List(items(size));
  observe(list, { read() {}, changing() {}, changed() {} });
  return list;
}

function observers(size: number, list: List): (() => void)[] {
  return numbers(size).map(() => observe(list, { changed() {} }));
}

export const watching: Limit[] = [
  growth('filling a list that has a `cached` total', 20_000, (size) => () => {
    const feed = new Feed();
    for (let id = 0; id < size; id++) if (feed.push({ id }).length === 1) void feed.total;
    return feed.total;
  }),
  growth(
    'a `cached` `last(3)` after each `push`',
    20_000,
    steps(
      () => new Feed(),
      (feed, id) => feed.push({ id }).latest,
    ),
  ),
  constant(
    'a `cached` slice after each forwarded `push`',
    () => new Log(),
    (log, id) => [log.push({ id }), log.latest],
  ),
  constant(
    'a `cached` `last(3)` after each `refresh`',
    (size) => new Feed(items(size)),
    (feed) => [refresh(feed), feed.latest],
  ),
  growth('adding observers, and stopping the oldest first', 20_000, (size) => () => {
    for (const stop of observers(size, new List())) stop();
  }),
  growth('adding observers, one change, and stopping the newest first', 2000, (size) => () => {
    const list = new List();
    const stops = observers(size, list);
    list.push({ id: 0 });
    for (const stop of stops.reverse()) stop();
  }),
  constant('an observer that comes and goes for each `push`', observed, (list, id) => {
    const stop = observe(list, { changed() {} });
    list.push({ id });
    stop();
  }),
  constant(
    'a new observed list for each `push`',
    () => [] as List[],
    (lists, id) => lists.push(observed(1).push({ id })),
  ),
  constant('`push`, `at` and `pop` with hooks', observed, (list, id) => [list.push({ id }).at(id), list.pop()]),
  constant('`list[i] = x` with hooks', observed, (list, id) => (list[id] = { id })),
  growth('`replace` and `sortInPlace` with hooks', 10_000, (size) => {
    const list = observed(size);
    return () => list.replace(items(size)).sortInPlace((one, other) => other.id - one.id);
  }),
  growth('a hook that answers a change with many', 10_000, (size) => () => {
    const list = new List();
    observe(list, { changed: ({ added }) => added[0].id < 0 && items(size).forEach((item) => list.push(item)) });
    list.push({ id: -1 });
  }),
  constant('`snapshot` of a list that has not changed', observed, (list) => snapshot(list)),
  constant('`push` after one `snapshot`', observed, (list, id) => (id ? list.push({ id }) : snapshot(list))),
];
