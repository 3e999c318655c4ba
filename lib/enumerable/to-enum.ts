import { requireKey } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { defines, realMethod } from '../core/objects/members';
import { type Bag, isFunction, isObject, isSequence, type Key, tagOf } from '../core/objects/values';
import { EachFeed } from '../core/reading/each-feed';
import { type ElementOf, feedOf, type Source } from '../core/reading/source';
import { noMethod } from '../message/no-method';
import { deliver } from '../message/send';
import type { MemberOf, MessageName } from '../message/types';
import { respondTo } from '../message/vocabulary';
import { Enumerator, enumeratorOver } from './kinds';

type Yielded<Method> = Method extends (...args: infer Args) => infer Result
  ? Result extends Generator<infer T, unknown, never> | IterableIterator<infer T>
    ? T
    : BlockElement<Extract<Args[number], (...args: never) => unknown>>
  : never;

type BlockElement<Block> = Block extends (element: infer T, ...rest: never) => unknown ? T : unknown;

type LeadingArguments<Method> = Method extends (...args: infer Args) => infer Result
  ? Result extends Iterator<unknown, unknown, never>
    ? Args
    : Args extends [...infer Leading, (...args: never) => unknown]
      ? Leading
      : unknown[]
  : never;

/** A generator that was bound, forwarded or compiled looks like any function, until it ignores its block and returns an iterator. */
function eachThrough(object: unknown, name: Key, args: unknown[], block: (element: unknown) => void): unknown {
  let wasCalled = false;
  const noting = (element: unknown): void => {
    wasCalled = true;
    block(element);
  };
  const result = deliver(object, name, [...args, noting]);
  if (wasCalled || result === object || !isObject(result)) return result;
  if (Array.isArray(result) && result.length && !isSequence(object)) {
    throw invalid('toEnum', 'a method that yields or calls its block', result, 'for a returned list, use toEnum(list)');
  }
  if (realMethod(result, 'next')) for (const element of toEnum(result as unknown as Source<unknown>)) block(element);
  return result;
}

/**
 * An Enumerator over a source, or over what a method yields. A generator function gets `args`; any other method gets
 * `args` and then a block.
 * @example
 * toEnum(new Set([3, 1])).min(); // 1
 * toEnum({ eachPlus(n: number, block: (x: number) => void) { block(n + 1); } }, 'eachPlus', 4).first(); // 5
 */
export function toEnum<S extends Source<unknown>>(source: S): Enumerator<ElementOf<S>>;
export function toEnum<T>(source: Source<T>): Enumerator<T>;
export function toEnum<O, Name extends MessageName<O>>(
  object: O,
  method: Name,
  ...args: LeadingArguments<MemberOf<O, Name>>
): Enumerator<Yielded<MemberOf<O, Name>>>;
export function toEnum(object: unknown, ...call: unknown[]): unknown {
  if (!call.length) return enumeratorOver(feedOf('toEnum', object));
  const [method, ...args] = call;
  const name = requireKey('toEnum', method);
  if (!respondTo(object, name)) throw noMethod(object, name);
  const member = (object as Bag | undefined)?.[name];
  if (defines(object, name) && !isFunction(member)) throw invalid('toEnum', 'the name of a method', name);
  if (/GeneratorFunction$/.test(tagOf(member)))
    return new Enumerator(() => deliver(object, name, args) as Iterator<unknown>);
  return enumeratorOver(new EachFeed((block) => eachThrough(object, name, args, block)));
}
