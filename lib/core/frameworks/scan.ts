// Most lists hold no proxies, which allows a native search and a cached value. A scan finds that out. So that a long list
// is not scanned again for each call, the part of it that was found to be plain is remembered.

import { generate } from '../generating/codegen';
import { Loops } from '../generating/loops';
import { DRAFT_STATE } from './immer';
import { isProxy } from './proxies';

/** For each long container, how many of its members, from the first, are known to be no proxies. */
const plainParts: WeakMap<object, { length: number }> = /* @__PURE__ */ new WeakMap();

/** A container this short is scanned in less time than it takes to remember it. */
const SHORT: number = 128;

/** `scan` as it is generated for one kind of element, where it is ten times as fast. */
const SCAN_TEMPLATE: string = `
  return (items, position, end) => {
    for (; position < end; position++) {
      const element = items[position];
      if (typeof element === 'object' && element !== null && (element.__v_raw !== undefined || typeof element[DRAFT_STATE] === 'object')) break;
    }
    return position;
  };`;

function scan(items: readonly unknown[], position: number, end: number): number {
  while (position < end && !isProxy(items[position])) position++;
  return position;
}

const scans: Loops<typeof scan> = /* @__PURE__ */ new Loops(() => generate({ DRAFT_STATE }, SCAN_TEMPLATE));

/** The position of the first proxy among the elements from `start` up to `end`, or `end` if there is none. */
export function scanForProxy(owner: unknown, items: readonly unknown[], start: number, end: number): number {
  return ((end - start > 4 && scans.codeFor(items.at(start), owner)) || scan)(items, start, end);
}

/** The first proxy in an array, if any. Of a long array, only the elements that were appended since the last call are scanned. */
export function firstProxyIn(owner: unknown, items: readonly unknown[]): unknown {
  const { length } = items;
  if (length <= SHORT) return items.at(scanForProxy(owner, items, 0, length));
  let plain = plainParts.get(items);
  if (!plain) plainParts.set(items, (plain = { length: 0 }));
  plain.length = scanForProxy(owner, items, Math.min(plain.length, length), length);
  return items.at(plain.length);
}

/** The first proxy among the values of a Set or a Map, if any. A long one that had none is not scanned again. */
export function firstProxyAmong(container: Set<unknown> | Map<unknown, unknown>): unknown {
  if (plainParts.has(container)) return undefined;
  for (const value of container.values()) if (isProxy(value)) return value;
  if (container.size > SHORT) plainParts.set(container, { length: container.size });
  return undefined;
}

/** Keeps what is known of an array true while `count` of its elements, from `start`, give way to `added`. */
export function noteSplice(items: readonly unknown[], start: number, count: number, added: readonly unknown[]): void {
  const plain = plainParts.get(items);
  if (!plain || start >= plain.length) return;
  const staysPlain = start + count < plain.length && !added.some(isProxy);
  plain.length = staysPlain ? plain.length - count + added.length : start;
}
