import { classNameOf, type Inspect, inspectAs } from '../core/errors/describe';
import { defineData } from '../core/objects/members';
import type { AnyObject } from '../core/objects/values';
import { itemsOf } from '../enumerable/engine/stored';

/** The collections that are being printed. Node's own check for cycles does not reach across a custom inspector. */
const beingPrinted: object[] = [];

/** `Peeps(2) [ … ]`, with a subclass's fields after the elements, as Node prints a subclass of Array. */
export function printCollection(
  collection: object,
  depth: number | null = 2,
  options: object = {},
  inspect?: Inspect,
): string {
  if (beingPrinted.includes(collection)) return '[Circular]';
  const items = itemsOf('toString', collection);
  const name = classNameOf(collection);
  if ((depth ?? 0) < 0) return `[${name}]`;
  const shown = [...items];
  for (const [key, value] of Object.entries(collection)) {
    if (value !== items) defineData(shown as unknown as AnyObject, key, value);
  }
  beingPrinted.push(collection);
  try {
    return `${name}(${items.length}) ${inspectAs(shown, depth, options, inspect)}`;
  } finally {
    beingPrinted.pop();
  }
}
