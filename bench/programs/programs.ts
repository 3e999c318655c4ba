/** One job, run on classes that use the library and on classes written by hand. Both give the same result. */
export interface Program {
  withRetinue(): unknown;
  byHand(): unknown;
  /** The same on classes that hold one of Immutable's Lists. */
  withList?(): unknown;
}

/** Each program is loaded on its own, so that one which an older build cannot run does not stop the others. */
export type Group = Record<string, () => Promise<Program>>;

const programs: Group = {
  'order: a `cached` total, 40 lines': () => import('./order'),
  'cart: a guard, a listener and nine changes': () => import('./cart'),
  'page cache: a KeyedCollection of 200': () => import('./page-cache'),
  'headers: a KeyedCollection of 12': () => import('./headers'),
  "listings: `rewrap = 'copy'`, 200 flats": () => import('./listings'),
  'ledger: a `rebuild`, 60 entries': () => import('./ledger'),
  'to-dos: undo by `snapshot`, 20 tasks': () => import('./to-dos'),
  'latencies: `cached` with `until`, 100 samples': () => import('./latencies'),
  'playlist: a Chainable of 50': () => import('./playlist'),
  'job queue: `forwarding`, 30 jobs': () => import('./job-queue'),
  'scene: `every` and `via`, 100 sprites': () => import('./scene'),
  'access log: lazy chains, 500 requests': () => import('./access-log'),
};

const jobs: Group = {
  "a new cart with a class's guard and its own listener, nine changes and a sum": () => import('./jobs/guarded-cart'),
  '300 pushes to a list with a `cached` total that is read three times': async () =>
    (await import('./jobs/tab')).filling,
  '`select` then `sum` on 200 lists of 3 to 8 lines, with a `rebuild`': () => import('./jobs/taxed-lines'),
  '1,000 reads of a `cached` getter that is fresh': async () => (await import('./jobs/tab')).reading,
};

const immutable: Group = {
  "reducer: a check and a total, `rewrap = 'construct'`, 3 to 9 lines": () => import('./immutable/reducer'),
  'undo history: 30 edits of 500 shapes': () => import('./immutable/undo-history'),
  'prices by order: a `rebuild`, 60 orders of 5 lines': () => import('./immutable/prices'),
  'leaderboard: a constructor that sorts, 20 scores': () => import('./immutable/leaderboard'),
  "timesheet: a total, `rewrap = 'construct'`, 120 entries": () => import('./immutable/timesheet'),
};

/** Each group has a table and a mean of its own. */
export const groups: Record<string, Group> = { programs, jobs, immutable };
