/** One job, run on classes that use the library and on classes written by hand. Both give the same result. */
export interface Program {
  withRetinue(): unknown;
  byHand(): unknown;
}

/** Each program is loaded on its own, so that one which an older build cannot run does not stop the others. */
export const programs: Record<string, () => Promise<Program>> = {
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
