// Which hooks a Collection has, and in what order.

import { requireFunction } from '../core/errors/arguments';
import type { AnyObject, Callable } from '../core/objects/values';
import type { Change } from './difference';
import type { Store } from './store';
import { stores } from './stores';

/** A change on its way to the `changed` hooks. */
export interface Notice {
  readonly change: Change<unknown>;
  readonly collection: object;
  /** What the hooks threw. The call that made the change throws the first, once all have heard. */
  errors: unknown[] | undefined;
}

/** One call of `observe`, with its hooks as they were at that time. */
export class Observer {
  readonly changing: Callable | undefined;
  readonly changed: Callable | undefined;
  readonly read: Callable | undefined;
  /** The changes that it has yet to hear of, oldest first. */
  readonly unheard: Notice[] = [];
  isStopped: boolean = false;

  constructor(private readonly hooks: AnyObject) {
    this.changing = optionalHook('changing', hooks.changing);
    this.changed = optionalHook('changed', hooks.changed);
    this.read = optionalHook('read', hooks.read);
  }

  /** Runs one of its hooks, unless that was not given or the observer has been stopped. */
  run(hook: Callable | undefined, ...args: unknown[]): unknown {
    return this.isStopped ? undefined : hook?.apply(this.hooks, args);
  }
}

function optionalHook(name: string, hook: unknown): Callable | undefined {
  return hook === undefined ? undefined : requireFunction(name, hook);
}

const NO_OBSERVERS: readonly Observer[] = [];

/** The record of each class: all the observers that its instances inherit. It is dropped when any class gains or loses one. */
let observersByClass: WeakMap<object, readonly Observer[]> | undefined;

/** The observers of one Collection or of one class. A list that was handed out never changes, so hooks may come and go as they run. */
export class Observers {
  private readonly own: Set<Observer> = new Set();
  private inherited: readonly Observer[] | undefined;
  private all: readonly Observer[] = NO_OBSERVERS;

  constructor(private readonly isOfClass: boolean) {}

  /** Adds an observer, and returns the way to stop it. */
  add(observer: Observer): () => void {
    this.own.add(observer);
    this.outdate();
    return () => {
      observer.isStopped = true;
      if (this.own.delete(observer)) this.outdate();
    };
  }

  /** The inherited observers, and then these. */
  after(inherited: readonly Observer[]): readonly Observer[] {
    if (inherited !== this.inherited) {
      this.inherited = inherited;
      this.all = [...inherited, ...this.own];
    }
    return this.all;
  }

  private outdate(): void {
    this.inherited = undefined;
    this.all = NO_OBSERVERS;
    if (this.isOfClass) observersByClass = new WeakMap();
  }
}

function observersInheritedFrom(prototype: object | null): readonly Observer[] {
  if (prototype === null) return NO_OBSERVERS;
  const inherited = observersInheritedFrom(Object.getPrototypeOf(prototype) as object | null);
  return stores.get(prototype)?.observers?.after(inherited) ?? inherited;
}

function observersOfClass(raw: object): readonly Observer[] {
  if (observersByClass === undefined) return NO_OBSERVERS;
  let observers = observersByClass.get(raw.constructor);
  if (!observers)
    observersByClass.set(raw.constructor, (observers = observersInheritedFrom(raw.constructor.prototype)));
  return observers;
}

/** The observers of a Collection: those of a parent class before those of its child, and the collection's own last. */
export function observersOf(raw: object, store: Store | undefined): readonly Observer[] {
  const inherited = observersOfClass(raw);
  return store?.observers?.after(inherited) ?? inherited;
}
