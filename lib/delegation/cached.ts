import { requireOptions } from '../core/errors/arguments';
import { detached, invalid } from '../core/errors/errors';
import { unwrap } from '../core/frameworks/vue';
import { type ClassLike, prototypeOf } from '../core/objects/decorating';
import { isDraft } from '../core/objects/drafts';
import { defineAccessor, defineValue, findDescriptor, realMethod } from '../core/objects/members';
import { named } from '../core/objects/naming';
import { CHANGED, EXTENDED, READ, STORE } from '../core/objects/protocol';
import { type Callable, isFunction, isObject, type Key } from '../core/objects/values';
import { requireNames } from './options';
import { isReusable, whenSettled } from './reusable';
import { type Memo, ownStore, storeOf } from './store';
import { forgetting, watchOwner, watchPrototype } from './until';
import { flagClass, reportRead } from './watched';

/** The options of `cached`. */
export interface CachedOptions {
  /** The methods and setters that make the remembered values stale. */
  readonly until?: readonly (string | symbol)[];
}

interface Staleness {
  /** The members that make the values stale. */
  readonly until: readonly Key[];
  /** Those of them that a subclass or an owner may override. */
  readonly watched: readonly Key[];
}

/** Computes a value, and keeps it in the owner's store unless something would make that wrong. */
function computeMemo(owner: object, compute: Callable, { watched, until }: Staleness): Memo {
  const memo: Memo = { isFresh: false, value: undefined, until };
  // Vue has to see the reads behind a value to track it, and an Immer draft can change without a call.
  if (unwrap(owner) !== owner || isDraft(owner) || !watchOwner(owner, watched))
    return { ...memo, value: compute.call(owner) };
  // Entered first, so that a change which the computation itself makes takes it out again.
  const { memos } = storeOf(owner);
  memos.set(compute, memo);
  const value = compute.call(owner);
  if (memos.get(compute) !== memo || !isReusable(value, owner)) return { ...memo, value };
  memo.isFresh = true;
  memo.value = whenSettled(compute, value, (isRejected) => void (memo.isFresh &&= !isRejected));
  return memo;
}

function remembering(name: Key, compute: Callable, staleness: Staleness): Callable {
  // Leads straight to the memo in each owner's store, so that a remembered value costs one look-up.
  const memos = new WeakMap<object, Memo>();
  const recompute = (owner: unknown): unknown => {
    if (!isObject(owner)) throw detached(name, owner);
    reportRead(owner);
    const memo = computeMemo(owner, compute, staleness);
    if (memo.isFresh) memos.set(owner, memo);
    return memo.value;
  };
  return named(name, function (this: unknown, ...args: unknown[]): unknown {
    if (args.length) return compute.call(this, ...args);
    const memo = memos.get(this as object);
    if (memo === undefined || !memo.isFresh) return recompute(this);
    const { value } = memo;
    reportRead(this as object);
    return value;
  });
}

/**
 * A class decorator that remembers getters and argument-less methods: until the Collection changes, or until one of
 * the methods in `until` is called.
 * @example
 * @cached(['total'])
 * class Cart extends Collection<{ price: number }> { get total() { return this.sum('price'); } }
 */
export function cached(
  names: readonly (string | symbol)[],
  options?: CachedOptions,
): <C extends ClassLike>(Class: C, context?: unknown) => C {
  const remembered = requireNames('cached', names);
  const { until } = requireOptions('cached', options, [], ['until']);
  const listed = requireNames('until', until ?? []);

  return <C extends ClassLike>(Class: C): C => {
    const home = prototypeOf('cached', Class);
    const isCollection = CHANGED in home;
    if (!isCollection && !until)
      throw invalid('cached', 'a Collection or { until }', home, '{ until: [] } remembers for good');
    const descriptors = remembered.map((name) => {
      const descriptor = findDescriptor(home, name);
      const method: unknown = descriptor?.value;
      const fits = descriptor?.get ?? (isFunction(method) && !method.length);
      if (!descriptor || !fits || listed.includes(name))
        throw invalid('cached', 'getters or argument-less methods', name);
      return descriptor;
    });
    // A Collection of a release without stores says that it changed through this method alone.
    const triggers = isCollection && !(READ in home) ? [...listed, CHANGED] : listed;
    // Setting one remembered member may change what the others are computed from.
    const staleness = { watched: triggers, until: [...triggers, ...remembered] };
    if (isCollection) flagClass(home, '$retinueChangesWatched');
    if (!(STORE in home)) defineValue(home, STORE, ownStore);
    remembered.forEach((name, index) => {
      const { value, get, set } = descriptors[index] as Record<string, Callable>;
      if (!get) return defineValue(home, name, remembering(name, value, staleness));
      defineAccessor(home, name, remembering(name, get, staleness), set && forgetting(name, set));
    });
    watchPrototype(home, triggers);
    // Decorators run in either order, so the listed members may be yet to come.
    const earlier = realMethod(home, EXTENDED);
    defineValue(home, EXTENDED, function (this: object): void {
      earlier?.call(this);
      watchPrototype(this, triggers);
    });
    return Class;
  };
}
