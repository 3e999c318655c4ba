import { requireOptions } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { type ClassLike, noteExtended, prototypeOf } from '../core/objects/decorating';
import { insertLayer } from '../core/objects/layers';
import { defineAccessor, defineValue } from '../core/objects/members';
import { DERIVED, FORWARDS, REWRAP, SEQUENCE } from '../core/objects/protocol';
import { type AnyObject, isPlainObject, type Key } from '../core/objects/values';
import { hasHandWrittenTwin } from '../delegation/catch-all';
import { requireNames } from '../delegation/options';
import { forwards } from '../message/missing';
import type { IsAssignable } from '../message/types';
import { Enumerable } from './classes';
import { chainableOwner } from './engine/chainable-owner';
import { sequencePrototypes } from './engine/install';

/** The options of `enumerable`. */
export interface EnumerableOptions {
  /** Adds just these methods, and the iterator or `each`, whichever the class lacks. */
  readonly only?: readonly (keyof Enumerable<unknown>)[] | undefined;
  /** The methods that keep the elements return the owning class, as on a Chainable. */
  readonly rewrap?: boolean | undefined;
}

/**
 * What `enumerable` returns. It has one signature, because an overloaded function loses its generics as a callback, as
 * in `classes.map(enumerable)`. Given options, the compiler finds no class and falls back on `ClassLike`. `Of` wraps the
 * class so that there is an answer even when the class is a type parameter.
 */
type ClassOrDecorator<Of extends { given: unknown }> =
  IsAssignable<ClassLike, Of['given'], Of> extends true
    ? Of['given'] & (<C extends ClassLike>(Class: C, context?: unknown) => C)
    : Of['given'];

/** The members that a class gets even if `only` does not list them. */
const ESSENTIALS: Key[] = ['each', Symbol.iterator, SEQUENCE];

/** Defines `each` or the iterator so that one which `delegateMissingTo` forwards wins over Enumerable's default. */
function defineUnlessForwarded(layer: object, name: Key, derived: unknown): void {
  const behind = Object.getPrototypeOf(layer) as object;
  function get(this: unknown): unknown {
    const isForwarded = this && (name === Symbol.iterator || !Reflect.get(behind, Symbol.iterator, this));
    return (
      (isForwarded && !hasHandWrittenTwin(this, name) && forwards(this, name) && Reflect.get(behind, name, this)) ||
      derived
    );
  }
  defineAccessor(layer, name, get, function (this: unknown, value: unknown): void {
    defineValue(this as object, name, value);
  });
}

function mixIn(Class: unknown, only?: Key[], rewraps?: unknown): unknown {
  const home = prototypeOf('enumerable', Class);
  const layer = insertLayer(home);
  for (const name of only ? [...ESSENTIALS, ...only] : Reflect.ownKeys(Enumerable.prototype)) {
    if (name === 'constructor' || name in layer) continue;
    const descriptor = Object.getOwnPropertyDescriptor(Enumerable.prototype, name) as PropertyDescriptor;
    if (FORWARDS in layer && (descriptor.value as AnyObject | undefined)?.[DERIVED])
      defineUnlessForwarded(layer, name, descriptor.value);
    else Object.defineProperty(layer, name, descriptor);
  }
  if (rewraps) defineValue(layer, REWRAP, chainableOwner);
  if (!only) sequencePrototypes.add(new WeakRef(layer));
  noteExtended(home);
  return Class;
}

/**
 * A class decorator that mixes in Enumerable, for a class that has another parent. What the class and its parents
 * define wins. With `only`, the class gains just those methods. With `rewrap`, it stays itself as a Chainable does.
 * @example
 * ```ts
 * @enumerable
 * class Playlist extends EventTarget { each(block: (song: string) => void) { block('Help!'); } }
 * interface Playlist extends Enumerable<string> {}
 *
 * @enumerable({ only: ['map', 'select'] })
 * class Feed { each(block: (post: string) => void) { block('Hello'); } }
 * interface Feed extends Pick<Enumerable<string>, 'map' | 'select'> {}
 * ```
 */
export function enumerable<C extends ClassLike, Of extends { given: C } = { given: C }>(
  subject: C | EnumerableOptions,
  context?: unknown,
): ClassOrDecorator<Of>;
export function enumerable(subject: unknown, context?: unknown): unknown {
  // On a member, a legacy decorator gets a prototype, which looks like options, and a name. `mixIn` refuses that.
  if (!isPlainObject(subject) || context !== undefined) return mixIn(subject);
  const { only, rewrap } = requireOptions('enumerable', subject, ['rewrap'], ['only']);
  const names = only === undefined ? only : requireNames('only', only);
  for (const name of names ?? []) {
    if (!Object.hasOwn(Enumerable.prototype, name)) throw invalid('only', "names of Enumerable's methods", name);
  }
  return (Class: unknown): unknown => mixIn(Class, names, rewrap);
}
