// Loops through Vue's proxies and Immer's drafts.
import { produce } from 'immer';
import { computed, reactive } from 'vue';
import { growth, type Job, type Limit, steps } from './limit';
import { Accounts, items, List } from './subjects';

/** Runs some work on a proxy of a subject. */
type Through = <T extends object>(subject: T, work: (proxy: T) => void) => unknown;

const PROXIES: Record<string, Through> = {
  Vue: (subject, work) => work(reactive(subject) as typeof subject),
  Immer: (subject, work) => produce({ subject }, (draft) => work(draft.subject as typeof subject)),
};

function loopsThrough(framework: string, through: Through): Limit[] {
  function loop<T extends object>(
    calls: string,
    make: (size: number) => T,
    step: (all: T, n: number) => unknown,
  ): Limit {
    const job: Job = (size) => {
      const subject = make(size);
      return () => through(subject, (proxy) => steps(() => proxy, step)(size)());
    };
    return growth(`${calls}, through ${framework}`, 1500, job);
  }
  const list = (size: number): List => new List(items(size));
  const accounts = (size: number): Accounts => new Accounts(items(size));
  return [
    loop('`push`, `pop` and `list[i] = x`', list, (all, id) => [all.push({ id }).pop(), (all[id] = { id })]),
    loop('`at`, `length` and `last(3)`', list, (all, n) => [all.at(n), all.length, all.last(3)]),
    loop('`first`, a lazy `first` and a `find` that ends early', list, (all) => [
      all.first(),
      all.lazy().first(),
      all.find('id'),
    ]),
    loop('`get` and `has`', accounts, (all, id) => [all.get(id), all.has(-1)]),
    loop('`upsert` of new keys', accounts, (all, id) => all.upsert({ id: -1 - id })),
    loop('`upsert` of old keys', accounts, (all, id) => all.upsert({ id })),
  ];
}

export const frameworks: Limit[] = [
  ...Object.entries(PROXIES).flatMap(([framework, through]) => loopsThrough(framework, through)),
  growth('a Vue `computed` of `last()` after each `push`', 500, (size) => () => {
    const list = reactive(new List());
    const last = computed(() => list.last());
    for (let id = 0; id < size; id++) void [list.push({ id }), last.value];
  }),
  growth('`push` after a Vue `computed` has read every element', 500, (size) => {
    const list = reactive(new List(items(size)));
    const total = computed(() => list.sum('id'));
    void total.value;
    return () => [items(size).map((item) => list.push(item)), total.value];
  }),
];
