import { passes, requireCount, requireFunction, requireKey } from '../core/errors/arguments';
import { defines, isForbidden, realMethod } from '../core/objects/members';
import { RESPONDS } from '../core/objects/protocol';
import { type AnyObject, isDate, isFunction, isList, isMap, isSet, type Key } from '../core/objects/values';
import { builtInSize } from '../core/reading/source';
import { type Block, readerOf, requireBlockName } from './block';
import { acceptsMissing, forwards } from './missing';
import { arithmetic, comparisons, type Implementation, type MessageTable } from './scalar-messages';

type Container = Iterable<unknown>;

/** Makes `select` or `reject`. */
function filtering(name: string, wanted: boolean): Implementation {
  return (container: Container, block: unknown): unknown[] => {
    const test = toBlock(name, block);
    return [...container].filter((element, index) => passes(name, test(element, index)) === wanted);
  };
}

const universal: MessageTable = { isNil: (value: unknown) => value == null, respondTo };
const dates: MessageTable = { ...universal, ...comparisons };
const bigints: MessageTable = { ...dates, ...arithmetic };
const numbers: MessageTable = { ...bigints, sqrt: Math.sqrt };
const strings: MessageTable = { ...dates, size: (text: string) => text.length, isEmpty: (text: string) => !text };

const maps: MessageTable = {
  ...universal,
  isEmpty: (container: Container) => !builtInSize(container),
  each(container: Container, block: unknown): unknown {
    const visit = requireFunction('each', block);
    if (isMap(container)) for (const [key, value] of container) visit(value, key);
    else for (const element of container) visit(element);
    return container;
  },
};

const containers: MessageTable = {
  ...maps,
  size: builtInSize,
  first(container: Container, count: unknown): unknown {
    const wanted = count === undefined ? 1 : requireCount('first', count);
    const found: unknown[] = [];
    for (const element of container) if (!wanted || found.push(element) === wanted) break;
    return count === undefined ? found[0] : found;
  },
  last(container: Container, count: unknown): unknown {
    const list = isList(container) ? container : [...container];
    return count === undefined ? list.at(-1) : [...list.slice(-requireCount('last', count) || list.length)];
  },
  select: filtering('select', true),
  reject: filtering('reject', false),
};

export function vocabularyOf(receiver: unknown): MessageTable {
  if (typeof receiver === 'number') return numbers;
  if (typeof receiver === 'bigint') return bigints;
  if (typeof receiver === 'string') return strings;
  if (isList(receiver) || isSet(receiver)) return containers;
  if (isMap(receiver)) return maps;
  return isDate(receiver) ? dates : universal;
}

/** Whether some receiver gets this name from the vocabulary. */
export function isVocabulary(name: Key): boolean {
  return Object.hasOwn(numbers, name) || Object.hasOwn(containers, name);
}

export function findMessage(receiver: unknown, name: Key): Implementation | undefined {
  const table = vocabularyOf(receiver);
  return Object.hasOwn(table, name) ? table[name as string] : undefined;
}

/** Turns what was given as a block, a function or a property name, into a function. */
export function toBlock(operation: string, block: unknown): Block<unknown> {
  return isFunction(block) ? block : readerOf(operation, requireBlockName(operation, block), findMessage);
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
    (realMethod(receiver, RESPONDS)?.call(receiver, key) as boolean | undefined) ??
    (defines(receiver, key) ||
      findMessage(receiver, key) !== undefined ||
      forwards(receiver, key) ||
      acceptsMissing(receiver, key) ||
      (receiver as AnyObject | undefined)?.[key] !== undefined)
  );
}
