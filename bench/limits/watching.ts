// Loops on classes with caches, hooks and snapshots.
import { cached, Collection, delegate, type Delegated, observe, refresh, snapshot } from 'retinue';
import { constant, growth, type Limit, steps } from './limit';
import { type Item, items, List, numbers } from './subjects';

/** Beside its elements it has an array, which may be its own or shared with other feeds. */
@cached(['latest'])
class Feed extends Collection<Item> {
  notes: Item[] = [];

  get latest(): Item | undefined {
    return this.notes.at(-1) ?? this.last();
  }
}

@cached(['rows'], { until: [] })
class Report {
  constructor(private readonly query: { then(use: () => void): void }) {}

  get rows(): Report['query'] {
    return this.query;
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

const feed = (): Feed => new Feed();

export const watching: Limit[] = [
  constant('a `cached` read after each `push`', feed, (all, id) => all.push({ id }).latest),
  growth(
    'a push to an array field, `refresh` and a `cached` read',
    2000,
    steps(feed, (all, id) => [all.notes.push({ id }), refresh(all), all.latest]),
  ),
  growth(
    'many owners with a `cached` getter that hold one large table',
    2000,
    steps(items, (notes) => Object.assign(feed(), { notes }).latest),
  ),
  constant(
    'many owners with one `cached` thenable',
    () => ({ then: (use: () => void) => use() }),
    (query) => new Report(query).rows.then(() => {}),
  ),
  constant(
    'a `cached` slice after each forwarded `push`',
    () => new Log(),
    (log, id) => [log.push({ id }), log.latest],
  ),
  growth('adding observers, and stopping the oldest first', 20_000, (size) => () => {
    const list = new List();
    for (const stop of numbers(size).map(() => observe(list, { changed() {} }))) stop();
  }),
  constant('an observer that comes and goes for each `push`', observed, (list, id) => {
    const stop = observe(list, { changed() {} });
    list.push({ id });
    stop();
  }),
  constant('`push`, `pop` and `list[i] = x` with hooks', observed, (list, id) => [
    list.push({ id }).pop(),
    (list[id] = { id }),
  ]),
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
