import { type KeyMap, type KeySet, newKeyMap, newKeySet } from '../../core/comparing/keys';
import { passes, refuseWritten, settled } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import { REWRAP } from '../../core/objects/protocol';
import { isFunction } from '../../core/objects/values';
import { KEEP } from '../../core/reading/feed';
import { SKIP } from '../../core/reading/steps';
import type { Block } from '../../message/block';
import type { PropertyName, PropertyValue, Selector } from '../../message/types';
import { checkedKey, itself, Sending } from '../engine/blocks';
import { fold } from '../engine/fold';
import { type KeepsClass, wrapElements } from '../engine/results';
import type { Shape, Wrapped } from '../shapes';

function addToGroup(
  groups: KeyMap<unknown[]>,
  answer: unknown,
  element: unknown,
  _index: number,
  operation: string,
): void {
  const key = groups.representative(checkedKey(answer, element, operation));
  const group = groups.table.get(key);
  if (group === undefined) groups.table.set(key, [element]);
  else group.push(element);
}

function putUnderKey(
  elements: KeyMap<unknown>,
  answer: unknown,
  element: unknown,
  _index: number,
  operation: string,
): void {
  elements.table.set(elements.representative(checkedKey(answer, element, operation)), element);
}

function countKey(counts: KeyMap<number>, answer: unknown, element: unknown, _index: number, operation: string): void {
  const key = counts.representative(checkedKey(answer, element, operation));
  counts.table.set(key, (counts.table.get(key) ?? 0) + 1);
}

function addKey(keys: KeySet, answer: unknown, element: unknown, _index: number, operation: string): void {
  keys.table.add(keys.representative(checkedKey(answer, element, operation)));
}

function putPair(values: KeyMap<unknown>, pair: unknown, element: unknown, index: number, operation: string): void {
  if (!Array.isArray(pair) || pair.length !== 2)
    throw invalid(operation, '[key, value] pairs', pair, `see index ${index}`);
  values.table.set(values.representative(pair === element ? pair[0] : settled(operation, pair[0])), pair[1]);
}

function keepOrSetAside(
  failed: unknown[],
  answer: unknown,
  element: unknown,
  _index: number,
  operation: string,
): unknown {
  if (passes(operation, answer)) return element;
  failed.push(element);
  return SKIP;
}

/** The methods that sort elements into groups, or under keys. */
export abstract class Grouping<T, S extends Shape> {
  static readonly via = ['groupBy', 'indexBy', 'tally', 'toSet', 'toMap', 'partition'] as const;

  /**
   * The elements, or the block's results, in a Set, with one of each equal kind.
   * @example
   * toEnum('aba').toSet(); // Set { 'a', 'b' }
   */
  toSet(): Set<T>;
  toSet<U>(block: Block<T, U>): Set<U>;
  toSet<Name extends PropertyName<T>>(name: Name): Set<PropertyValue<T, Name>>;
  // This repeats the first overload, because `ReturnType`, `call` and `send` see only the last.
  toSet(): Set<T>;
  toSet(block?: unknown): Set<unknown> {
    // When `toSet` is itself used as a callback, its argument can be anything, so whatever is not a block is ignored.
    const isBlock = isFunction(block) || typeof block === 'string' || block instanceof Sending;
    return fold(this, 'toSet', addKey, isBlock ? block : itself, newKeySet(), KEEP).table;
  }

  /**
   * A Map of `[key, value]` pairs: the elements, or the block's results. The last value for a key wins.
   * @example
   * peeps.toMap((peep) => [peep.name, peep.age]);
   */
  toMap<K, V>(this: Iterable<readonly [K, V]>): Map<K, V>;
  toMap<K, V>(block: Block<T, readonly [K, V]>): Map<K, V>;
  toMap<Name extends PropertyName<T>>(
    name: Name,
  ): PropertyValue<T, Name> extends readonly [infer K, infer V] ? Map<K, V> : never;
  toMap(block: unknown = itself): unknown {
    return fold(this, 'toMap', putPair, block, newKeyMap(), KEEP).table;
  }

  /**
   * A Map from each key to the elements that have it.
   * @example
   * peeps.groupBy('city').get('Oslo');
   */
  groupBy<K>(key: Block<T, K>): Map<K, Wrapped<S, 'own', T, this>>;
  groupBy<Name extends PropertyName<T>>(key: Name): Map<PropertyValue<T, Name>, Wrapped<S, 'own', T, this>>;
  groupBy(key: unknown): Map<unknown, unknown> {
    const { table } = fold(this, 'groupBy', addToGroup, key, newKeyMap<unknown[]>(), KEEP);
    if ((this as KeepsClass)[REWRAP]) table.forEach((group, key) => table.set(key, wrapElements(this, group)));
    return table;
  }

  /**
   * A Map from each key to the last element that has it.
   * @example
   * peeps.indexBy('id').get(7);
   */
  indexBy<K>(key: Block<T, K>): Map<K, T>;
  indexBy<Name extends PropertyName<T>>(key: Name): Map<PropertyValue<T, Name>, T>;
  indexBy(key: unknown): Map<unknown, unknown> {
    return fold(this, 'indexBy', putUnderKey, key, newKeyMap(), KEEP).table;
  }

  /**
   * A Map from each element, or each key, to how often it occurs.
   * @example
   * toEnum('aba').tally(); // Map { 'a' => 2, 'b' => 1 }
   */
  tally(): Map<T, number>;
  tally<K>(key: Block<T, K>): Map<K, number>;
  tally<Name extends PropertyName<T>>(key: Name): Map<PropertyValue<T, Name>, number>;
  tally(key: unknown = itself, extra?: unknown): Map<unknown, number> {
    refuseWritten('tally', key, extra, arguments.length);
    return fold(this, 'tally', countKey, key, newKeyMap<number>(), KEEP).table;
  }

  /**
   * The elements that pass, and those that fail.
   * @example
   * const [admins, others] = peeps.partition('admin');
   */
  partition<B extends Selector<T>>(test: B): [Wrapped<S, 'own', T, this>, Wrapped<S, 'own', T, this>] {
    const failed: unknown[] = [];
    const passed = fold(this, 'partition', keepOrSetAside, test, failed, KEEP, 'some');
    return [wrapElements(this, passed), wrapElements(this, failed)];
  }
}

/** The result types of these methods when they are called through `via`, with a message that returns `A`. */
export interface GroupingVia<T, S extends Shape, Self, A> {
  groupBy: Map<A, Wrapped<S, 'own', T, Self>>;
  indexBy: Map<A, T>;
  tally: Map<A, number>;
  toSet: Set<A>;
  toMap: [A] extends [readonly (infer Part)[]]
    ? [A] extends [readonly [infer K, infer V]]
      ? Map<K, V>
      : Map<Part, Part>
    : never;
  partition: [Wrapped<S, 'own', T, Self>, Wrapped<S, 'own', T, Self>];
}
