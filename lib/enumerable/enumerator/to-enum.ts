import { requireKey, settled } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import { defines, realMethod } from '../../core/objects/members';
import { DERIVED, FORWARDER, STOPPABLE } from '../../core/objects/protocol';
import { type AnyObject, isFunction, isObject, isSequence, type Key, tagOf } from '../../core/objects/values';
import { EachFeed, isStoppable } from '../../core/reading/each-feed';
import { ALL, type Feed, SOME } from '../../core/reading/feed';
import { type ElementOf, feedOf, findFeed, type Source } from '../../core/reading/source';
import type { Marked } from '../../delegation/forwarder';
import { locate } from '../../delegation/target';
import type { Block } from '../../message/block';
import { noMethod } from '../../message/no-method';
import { deliver } from '../../message/send';
import type { MemberOf, MessageName } from '../../message/types';
import { respondTo } from '../../message/vocabulary';
import { Enumerator } from '../classes';
import { builtIns } from '../engine/install';
import { type Finish, isLazy } from '../engine/state';
import { firstMatch } from '../methods/searching';
import { enumeratorOver } from './enumerator';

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

/**
 * Calls a method with `block` as its last argument, and returns its result. If the method returns an iterator instead,
 * the block is run on that. This is how a bound, forwarded or compiled generator is recognised.
 */
function callWithBlock(object: unknown, name: Key, args: unknown[], block: Block<unknown>): unknown {
  let count = 0;
  const counting = Object.assign((element: unknown) => block(element, count++), { [STOPPABLE]: isStoppable(block) });
  const result = deliver(object, name, [...args, counting]);
  if (count || result === object || !isObject(result)) return result;
  // A method that declares a block and did not call it had no elements, so a list that it returns is not read.
  if (declaresBlock(object, name, args) && !realMethod(result, 'next') && !isLazy(result)) return result;
  if (realMethod(result, Symbol.asyncIterator))
    throw invalid('toEnum', 'a synchronous method', result, 'await the elements first');
  // On an empty Sequence, `partition` and `minmax` never call the block but still return an array, which is not read.
  const feed = Array.isArray(result) && isSequence(object) && isEmpty(object) ? undefined : findFeed(result);
  const values: unknown[] = [];
  let isDeferred: boolean | undefined;
  feed?.run(
    (element, index) => {
      // A Lazy or an Enumerator may call the block only now that it is read.
      if ((isDeferred ??= count > 0)) values.push(element);
      else if (realMethod(result, 'next')) block(element, index);
      else
        throw invalid(
          'toEnum',
          'a method that yields or calls its block',
          result,
          'for a returned list, use toEnum(list)',
        );
    },
    isStoppable(block) || !isSequence(result) ? SOME : ALL,
  );
  return count ? values : result;
}

function declaresBlock(object: unknown, name: Key, args: unknown[]): boolean {
  const member = (object as AnyObject)[name] as Marked | undefined;
  const forwarder = member?.[FORWARDER];
  if (forwarder) return declaresBlock(locate(forwarder.locator, object as object), forwarder.name, args);
  return isFunction(member) && member.length > args.length;
}

function isEmpty(sequence: unknown): boolean {
  return firstMatch(sequence, 'toEnum').index < 0;
}

/** Called without a block, these built-ins return an Enumerator or a Lazy, which can be paused and counted. */
const RETURNING_ENUMERATOR: Key[] = ['each', 'eachSlice', 'eachCons', 'withIndex'];

function feedThrough(object: unknown, name: Key, member: unknown, args: unknown[]): Feed {
  const isBuiltIn =
    isFunction(member) && (builtIns.has(member) || DERIVED in member || member === Enumerator.prototype.withIndex);
  if (isBuiltIn && RETURNING_ENUMERATOR.includes(name)) return feedOf('toEnum', deliver(object, name, args));
  return new EachFeed((block) => callWithBlock(object, name, args, block));
}

/**
 * An Enumerator over a source, or over what a method yields. A generator function gets `args`; any other method gets
 * `args` and then a block.
 * @example
 * toEnum(new Set([3, 1])).min(); // 1
 * const counter = { eachPlus(n: number, block: (x: number) => void) { block(n + 1); } };
 * toEnum(counter, 'eachPlus', 4).first(); // 5
 */
export function toEnum<S extends Source<unknown>>(source: S): Enumerator<ElementOf<S>>;
export function toEnum<T>(source: Source<T>): Enumerator<T>;
export function toEnum<O, Name extends MessageName<O>>(
  object: O,
  method: Name,
  ...args: LeadingArguments<MemberOf<O, Name>>
): Enumerator<Yielded<MemberOf<O, Name>>>;
export function toEnum(object: unknown, ...call: unknown[]): unknown {
  if (!call.length) return enumeratorOver({ feed: feedOf('toEnum', object) });
  const [method, ...args] = call;
  const name = requireKey('toEnum', method);
  if (!respondTo(object, name)) throw noMethod(object, name);
  const member = (object as AnyObject | undefined)?.[name];
  if (defines(object, name) && !isFunction(member)) throw invalid('toEnum', 'the name of a method', name);
  if (/GeneratorFunction$/.test(tagOf(member)))
    return new Enumerator(() => deliver(object, name, args) as Iterator<unknown>);
  const finish: Finish = (block) => settled('toEnum', callWithBlock(object, name, args, block));
  const callee = !builtIns.has(member as object) ? 'user' : String(name).endsWith('InPlace') ? 'in place' : undefined;
  return enumeratorOver({ feed: feedThrough(object, name, member, args), finish, origin: object, callee });
}
