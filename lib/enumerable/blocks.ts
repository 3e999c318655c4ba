import { passes, settled } from '../core/errors/arguments';
import type { Block } from '../message/block';
import { toBlock } from '../message/vocabulary';

export function itself(element: unknown): unknown {
  return element;
}

/** A block that may be left out, in which case the element stands for itself. */
export function optionalBlock(asker: string, block: unknown): Block<unknown> {
  return block === undefined ? itself : toBlock(asker, block);
}

export function toTest(asker: string, block: unknown): Block<unknown, boolean> {
  const test = toBlock(asker, block);
  return (element, index) => passes(asker, test(element, index));
}

export function toKey(asker: string, block: unknown): Block<unknown> {
  const key = toBlock(asker, block);
  return (element, index) => settled(asker, key(element, index));
}

export function optionalKey(asker: string, block: unknown): Block<unknown> {
  return block === undefined ? itself : toKey(asker, block);
}
