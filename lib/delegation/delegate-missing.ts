import { requireOptions } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { type ClassLike, noteExtended, prototypeOf } from '../core/objects/decorating';
import { insertLayer } from '../core/objects/layers';
import { defineValue } from '../core/objects/members';
import { FORWARDS, ITEMS, RESPONDS, STANDS_IN, TARGET } from '../core/objects/protocol';
import { type Callable, isIndex, type Key } from '../core/objects/values';
import { aroundOption, hooksFor } from './around';
import { CatchAll } from './catch-all';
import type { Target } from './checked-types';
import { Forwarder } from './forwarder';
import { warnOfNamesLeftAlone } from './not-forwarded';
import { type DelegateOptions, requireLocator, requireNames, rewrapOption, rewrappingOf } from './options';
import { isProtocolName, protocolForwarder } from './protocols';
import { refuseOwnMethodAsTarget } from './target';

/** The options of `delegateMissingTo`. */
export interface DelegateMissingOptions extends Pick<DelegateOptions, 'rewrap' | 'around'> {
  /** Forward these names and no others. */
  readonly only?: readonly (string | symbol)[] | undefined;
  /** Forward all names but these. */
  readonly except?: readonly (string | symbol)[] | undefined;
  /** An assignment goes to the target when the target has that property, and it is not an inherited method. */
  readonly write?: boolean | undefined;
  /** Also forward what the language and the library call by themselves, such as `toString`, `then`, `equals` and JSON. */
  readonly protocols?: boolean | undefined;
}

/** Lets `send` and `respondTo` ask an owner what it forwards. Each method falls back on that of a parent's catch-all. */
function defineQuestions(layer: object, handler: CatchAll): void {
  const {
    [FORWARDS]: parentForwards,
    [TARGET]: parentTarget,
    [RESPONDS]: parentResponds,
  } = layer as Partial<Record<symbol, Callable>>;
  defineValue(layer, FORWARDS, function (this: object, name: Key, throwsOnNil?: boolean): unknown {
    return handler.responder(this, name, throwsOnNil) != null || parentForwards?.call(this, name, throwsOnNil);
  });
  defineValue(layer, TARGET, function (this: object, name: Key): unknown {
    return handler.responder(this, name) ?? parentTarget?.call(this, name);
  });
  defineValue(layer, RESPONDS, function (this: object, name: Key): unknown {
    const answer = handler.askTarget(this, name);
    // A parent's catch-all may still have what this target lacks.
    if (answer === false && parentForwards?.call(this, name)) return true;
    return answer ?? parentResponds?.call(this, name);
  });
}

/**
 * A class decorator that forwards whatever the class lacks and the target answers: calls, reads, indexes and iteration.
 * @example
 * ```ts
 * @delegateMissingTo('list', { rewrap: true })
 * class Names { constructor(private list: string[]) {} }
 * interface Names extends Delegated<string[], keyof string[], { rewrap: true }> {}
 * new Names(['ada', 'al']).filter((name) => name.length > 2); // a Names
 * ```
 */
export function delegateMissingTo(
  target: Target<never>,
  options?: DelegateMissingOptions,
): <C extends ClassLike>(Class: C, context?: unknown) => C {
  const operation = 'delegateMissingTo';
  const locator = requireLocator(operation, target);
  const { only, except, rewrap, write, around, protocols } = requireOptions(
    operation,
    options,
    ['write', 'protocols'],
    ['only', 'except', 'rewrap', 'around'],
  );
  if (only !== undefined && except !== undefined)
    throw invalid(
      operation,
      'either only or except',
      except,
      'only already leaves out every other name, so remove except',
    );
  if (protocols && (only ?? except) !== undefined) {
    const fix = 'a wrapper that stands in for its target shows all of it, so remove one of the two options';
    throw invalid('The option protocols', 'to be used without only and except', only ? 'only' : 'except', fix);
  }
  const listed = new Set(requireNames(operation, only ?? except ?? []));
  const rewrapped = rewrapOption(rewrap);
  const hooks = aroundOption(around);

  return <C extends ClassLike>(Class: C): C => {
    const home = prototypeOf(operation, Class);
    refuseOwnMethodAsTarget(home, locator);
    if (only !== undefined) warnOfNamesLeftAlone(home, locator, [...listed]);
    // A Collection or an array has indexes of its own, which are never forwarded.
    const hasIndexes = ITEMS in home || home instanceof Array;
    const isListed = (name: Key): boolean => {
      if (hasIndexes && isIndex(name)) return false;
      return only === undefined ? !listed.has(name) : listed.has(name);
    };
    const newForwarder = (name: Key): Forwarder => {
      const plan = { locator, name, alias: name, rewrapping: rewrappingOf(rewrapped, name) };
      if (protocols && isProtocolName(name)) return protocolForwarder(home, plan);
      return new Forwarder(home, { ...plan, hooks: hooksFor(name, hooks) });
    };
    const handler = new CatchAll(locator, isListed, newForwarder, write === true, protocols === true);

    const parent = Object.getPrototypeOf(home) as object | null;
    Object.setPrototypeOf(home, new Proxy(Object.create(parent) as object, handler));
    const layer = insertLayer(home);
    // With this placeholder in front of the Proxy, a constructor that assigns the target never reaches the `set` trap.
    if (typeof locator !== 'function' && !(locator in layer)) defineValue(layer, locator, undefined);
    defineQuestions(layer, handler);
    if (protocols) {
      defineValue(layer, STANDS_IN, function (this: object, name: Key): boolean {
        return handler.standsIn(this, name);
      });
    }
    noteExtended(home);
    return Class;
  };
}
