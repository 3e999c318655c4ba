// Most lists hold no proxies, which allows a native search and a cached value. One scan finds that out for a Collection's
// array, and from then on only the elements that are added need a look.

import { Loops } from '../generating/loops';
import { isObject } from '../objects/values';
import { DRAFT_STATE } from './immer';
import { isProxy } from './proxies';

const proxyFree: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** A list this short is scanned in less time than it takes to remember it. */
const SHORT: number = 32;

/** `items.some(isProxy)`, as it is generated for one kind of element, where it is many times faster. */
const SCAN_TEMPLATE: string = `
  function loop(items) {
    for (let index = 0; index < items.length; index++) {
      const element = items[index];
      if (typeof element === 'object' && element !== null && (element.__v_raw !== undefined || typeof element[DRAFT_STATE] === 'object')) return true;
    }
    return false;
  }`;

const scans: Loops<never, (items: unknown[]) => boolean> = /* @__PURE__ */ new Loops(
  { blockFor: () => isProxy, template: ';' },
  SCAN_TEMPLATE,
  { DRAFT_STATE },
);

/** Whether an array is a proxy or holds one. */
export function scanForProxies(owner: unknown, items: unknown[]): boolean {
  return isProxy(items) || (scans.codeFor(items, owner)?.loop(items) ?? items.some(isProxy));
}

/** As `scanForProxies`, for the array of a Collection, which tells `noteAdded` of each change. */
export function holdsProxies(collection: unknown, items: unknown[]): boolean {
  if (items.length > SHORT && proxyFree.has(items)) return false;
  if (scanForProxies(collection, items)) return true;
  if (items.length > SHORT) proxyFree.add(items);
  return false;
}

/** A Collection calls this before it puts elements into its array. */
export function noteAdded(items: unknown[], added: readonly unknown[]): void {
  const { length } = items;
  if (length + added.length <= SHORT) return;
  // A short list was not looked after, and for a mostly new one a later scan is the cheaper way.
  if (length <= SHORT || 2 * added.length > length) proxyFree.delete(items);
  else if ((added.length > 1 || isObject(added[0])) && proxyFree.has(items) && added.some(isProxy))
    proxyFree.delete(items);
}
