// The members that the language and the library call by themselves, which the `protocols` option forwards.

import { defineValue } from '../core/objects/members';
import { CONTENT } from '../core/objects/protocol';
import { type AnyObject, isFunction, type Key } from '../core/objects/values';
import { Forwarder, type Plan } from './forwarder';
import { innermost } from './operands';
import { locate } from './target';

const NAMES: Key[] = ['toString', 'valueOf', Symbol.toPrimitive, 'then', 'equals', 'hashCode', 'compareTo'];

/** An engine may lack these two symbols. A polyfill may then add them later, or a compiler uses a registered one. */
function disposalSymbol(name: 'dispose' | 'asyncDispose'): symbol {
  return (Symbol as unknown as Partial<Record<string, symbol>>)[name] ?? Symbol.for(`Symbol.${name}`);
}

export function isProtocolName(name: Key): boolean {
  return NAMES.includes(name) || name === disposalSymbol('dispose') || name === disposalSymbol('asyncDispose');
}

/** The forwarder of one of those members. Its `equals` tells the library to compare and hash the target in the owner's place. */
export function protocolForwarder(home: object, plan: Plan): Forwarder {
  const forwarder = new Forwarder(home, plan);
  if (plan.name === 'equals') {
    defineValue(forwarder.method, CONTENT, function (this: object): unknown {
      return innermost(locate(plan.locator, this), 'equals');
    });
  }
  return forwarder;
}

/** What `JSON.stringify` would write in place of `target`, if it found that under `key`. */
export function jsonOf(target: unknown, key: unknown): unknown {
  const toJSON = (target as AnyObject | undefined)?.toJSON;
  return isFunction(toJSON) ? toJSON.call(target, key) : target;
}
