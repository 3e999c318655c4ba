import { passes, requireCount, requireFunction, requireKey } from '../core/arguments';
import { defines, isForbidden } from '../core/members';
import { builtInSize } from '../core/source';
import { type Bag, isDate, isList, isMap, isSet, type Key } from '../core/values';
import { type Block, blockFrom } from './block';
import { acceptsMissing, forwards } from './missing';
import {
  arithmetic,
  bigintsOnly,
  comparisons,
  type Implementation,
  type MessageTable,
  numbersOnly,
} from './scalar-messages';

type Container = Iterable<unknown>;

function keeping(name: string, wanted: boolean): Implementation {
  return (container: Container, block: unknown): unknown[] => {
    const test = toBlock(name, block);
    return [...container].filter((element, index) => passes(name, test(element, index)) === wanted);
  };
}

const universal: MessageTable = { isNil: (value: unknown) => value == null, respondTo };

const strings: MessageTable = { size: (text: string) => text.length, isEmpty: (text: string) => !text };

const maps: MessageTable = {
  isEmpty: (container: Container) => !builtInSize(container),
  each(map: Map<unknown, unknown>, block: unknown): unknown {
    const visit = requireFunction('each', block);
    for (const [key, value] of map) visit(value, key);
    return map;
  },
};

const containers: MessageTable = {
  size: builtInSize,
  isEmpty: (container: Container) => !builtInSize(container),
  each(container: Container, block: unknown): unknown {
    const visit = requireFunction('each', block);
    for (const element of container) visit(element);
    return container;
  },
  first(container: Container, count: unknown): unknown {
    const wanted = count === undefined ? 1 : requireCount('first', count);
    const found: unknown[] = [];
    for (const element of container) if (!wanted || found.push(element) === wanted) break;
    return count === undefined ? found[0] : found;
  },
  last(container: Container, count: unknown): unknown {
    const list = isList(container) ? container : [...container];
    return count === undefined ? list.at(-1) : [...list.slice(Math.max(0, list.length - requireCount('last', count)))];
  },
  select: /* @__PURE__ */ keeping('select', true),
  reject: /* @__PURE__ */ keeping('reject', false),
};

const TABLES: MessageTable[] = [universal, comparisons, arithmetic, numbersOnly, containers];

function tablesFor(receiver: unknown): MessageTable[] {
  if (typeof receiver === 'number') return [numbersOnly, arithmetic, comparisons, universal];
  if (typeof receiver === 'bigint') return [bigintsOnly, arithmetic, comparisons, universal];
  if (typeof receiver === 'string') return [strings, comparisons, universal];
  if (isList(receiver) || isSet(receiver)) return [containers, universal];
  return isMap(receiver) ? [maps, universal] : isDate(receiver) ? [comparisons, universal] : [universal];
}

/** Whether some receiver gets this name from the vocabulary. */
export function isVocabulary(name: Key): boolean {
  return TABLES.some((table) => Object.hasOwn(table, name));
}

export function vocabularyOf(receiver: unknown): string[] {
  return tablesFor(receiver).flatMap(Object.keys);
}

export function findMessage(receiver: unknown, name: Key): Implementation | undefined {
  return tablesFor(receiver).find((table) => Object.hasOwn(table, name))?.[name as string];
}

export function toBlock(asker: string, block: unknown): Block<unknown> {
  return blockFrom(asker, block, findMessage);
}

/**
 * Whether `send` would find this name on the receiver.
 * @example
 * respondTo(1.5, 'floor'); // true
 * respondTo('a', 'floor'); // false
 */
export function respondTo(receiver: unknown, name: string | symbol): boolean {
  const key = requireKey('respondTo', name);
  if (isForbidden(key)) return false;
  return (
    defines(receiver, key) ||
    findMessage(receiver, key) !== undefined ||
    forwards(receiver, key) ||
    acceptsMissing(receiver, key) ||
    (receiver as Bag | undefined)?.[key] !== undefined
  );
}
