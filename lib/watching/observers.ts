import { classNameOf } from '../core/errors/describe';
import { warn } from '../core/errors/warnings';
import { notifyReaders } from '../core/frameworks/vue';
import { READ } from '../core/objects/protocol';
import { isPromise } from '../core/objects/values';
import type { Change } from './difference';
import { mayHaveClassHooks, rawOf } from './flags';
import { existingStore, forget, forgetElements, ownStore, type Store } from './store';

export type HookName = 'changing' | 'changed' | 'read';

/** A change on its way to the `changed` hooks. */
interface Notice {
  readonly change: Change<unknown>;
  readonly collection: object;
  /** What the hooks threw. The call that made the change throws the first, once all have heard. */
  errors: unknown[] | undefined;
}

/** One call of `observe`. */
export interface Observer {
  /** Runs a hook, if it was given and the observer has not been stopped. */
  run(hook: HookName, first: unknown, second?: unknown): unknown;
  /** The changes that it has yet to hear of, oldest first. */
  unheard?: Notice[];
  isStopped?: boolean;
}

const NO_OBSERVERS: readonly Observer[] = [];

function classStoreOf(holder: object): Store | null {
  const prototype = Object.getPrototypeOf(holder) as object;
  return existingStore(prototype) ?? (READ in prototype ? ownStore.call(prototype) : null);
}

/** Those of a parent class before those of its child, and the collection's own last. */
export function observersOf(raw: object, own: Store | undefined): readonly Observer[] {
  if (!mayHaveClassHooks(raw)) return own?.observers ?? NO_OBSERVERS;
  let all = NO_OBSERVERS;
  let store = own ?? classStoreOf(raw);
  if (store && store.parent === undefined) linkToClasses(store, own ? raw : (Object.getPrototypeOf(raw) as object));
  for (; store; store = store.parent ?? null) {
    if (store.observers) all = all.length ? [...store.observers, ...all] : store.observers;
  }
  return all;
}

function linkToClasses(store: Store, holder: object): void {
  store.parent = classStoreOf(holder);
  if (store.parent && store.parent.parent === undefined)
    linkToClasses(store.parent, Object.getPrototypeOf(holder) as object);
}

/** Runs the `changing` hooks. */
export function runGuards(observers: readonly Observer[], change: Change<unknown>, collection: object): void {
  for (let at = 0, { length } = observers; at < length; at++) {
    if (!isPromise(observers[at].run('changing', change, collection))) continue;
    const problem = `A changing hook of ${classNameOf(collection)} returned a promise, which cannot stop the change`;
    warn(
      'ASYNC_GUARD',
      collection.constructor,
      `${problem}; await the check before the change, or make the hook synchronous`,
    );
  }
}

/** A hook may make another change, which is announced before this one is finished. So each observer has its own queue. */
function deliverUnheard(observer: Observer): void {
  for (let notice = observer.unheard?.shift(); notice; notice = observer.unheard?.shift()) {
    try {
      observer.run('changed', notice.change, notice.collection);
    } catch (error) {
      (notice.errors ??= []).push(error);
    }
  }
}

/** Tells of a change that has been made: first the effects that read the collection through a proxy, and then the hooks. */
export function announce(
  collection: object,
  raw: object,
  observers: readonly Observer[],
  change: Change<unknown> = { added: [], removed: [] },
): void {
  const { length } = observers;
  const notice: Notice = { change, collection, errors: undefined };
  for (let at = 0; at < length; at++) (observers[at].unheard ??= []).push(notice);
  try {
    if (raw !== collection) notifyReaders(collection, '$retinueItems');
  } finally {
    for (let at = 0; at < length; at++) deliverUnheard(observers[at]);
  }
  if (notice.errors) throw notice.errors[0];
}

/** The method under `CHANGED`, which `refresh` calls. Anything may have happened, so everything is forgotten. */
export function refreshCollection(this: object, isAnnouncedAlready?: boolean): void {
  if (isAnnouncedAlready) return;
  const raw = rawOf(this);
  const store = ownStore.call(raw);
  forget(store);
  forgetElements(raw);
  store.snapshot = undefined;
  announce(this, raw, observersOf(raw, store));
}

/** The method under `READ`. A hook that reads the collection does not run itself again. */
export function runReadHooks(this: object): void {
  const raw = rawOf(this);
  const observers = observersOf(raw, existingStore(raw));
  const store = observers.length ? ownStore.call(raw) : undefined;
  if (!store || store.isReportingRead) return;
  store.isReportingRead = true;
  try {
    for (let at = 0, { length } = observers; at < length; at++) observers[at].run('read', this);
  } finally {
    store.isReportingRead = false;
  }
}
