// Most lists hold no proxies, which allows a native search and a cached value. A scan finds that out. So that a long list
// is not scanned again for each call, the part of it that was found to be plain is remembered.

import { isProxy } from './proxies';

/** For each long container, how many of its members, from the first, are known to be no proxies. */
const plainParts: WeakMap<object, { length: number }> = /* @__PURE__ */ new WeakMap();

/** A container this short is scanned in less time than it takes to remember it. */
const SHORT: number = 64;

/** The position of the first proxy among the elements from `start` up to `end`, or `end` if there is none. */
export function scanForProxy(items: readonly unknown[], start: number, end: number): number {
  let position = start;
  while (position < end && !isProxy(items[position])) position++;
  return position;
}

/** The first proxy in an array, if any. Of a long array, only the elements that were appended since the last call are scanned. */
export function firstProxyIn(items: readonly unknown[]): unknown {
  const { length } = items;
  if (length <= SHORT) return items.find(isProxy);
  let plain = plainParts.get(items);
  if (!plain) plainParts.set(items, (plain = { length: 0 }));
  plain.length = scanForProxy(items, Math.min(plain.length, length), length);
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
  const plain = start < items.length ? plainParts.get(items) : undefined;
  if (!plain || start >= plain.length) return;
  const staysPlain = start + count < plain.length && !added.some(isProxy);
  plain.length = staysPlain ? plain.length - count + added.length : start;
}
