// Runs the hooks on either side of a change.

import { classNameOf } from '../core/errors/describe';
import { warn } from '../core/errors/warnings';
import { notifyReaders } from '../core/frameworks/vue';
import { ITEMS } from '../core/objects/protocol';
import { isPromise } from '../core/objects/values';
import type { Change } from './difference';
import type { Notice, Observer } from './observers';

/** Runs the `changing` hooks, which are also called guards, since they stop the change by throwing. */
export function runChangingHooks(observers: readonly Observer[], change: Change<unknown>, collection: object): void {
  for (const observer of observers) {
    if (!isPromise(observer.run(observer.changing, change, collection))) continue;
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
  while (observer.unheard.length) {
    const notice = observer.unheard.shift() as Notice;
    try {
      observer.run(observer.changed, notice.change, notice.collection);
    } catch (error) {
      (notice.errors ??= []).push(error);
    }
  }
}

/** Runs again the effects that have read the collection through Vue. No hook hears of it. */
export function announceToEffects(collection: object): void {
  notifyReaders(collection, ITEMS);
}

/** Tells of a change that has been made: first the effects that read the collection through Vue, and then the `changed` hooks. */
export function announce(
  collection: object,
  raw: object,
  observers: readonly Observer[],
  change: Change<unknown>,
): void {
  const notice: Notice = { change, collection, errors: undefined };
  for (const observer of observers) if (observer.changed) observer.unheard.push(notice);
  try {
    if (raw !== collection) announceToEffects(collection);
  } finally {
    for (const observer of observers) deliverUnheard(observer);
  }
  if (notice.errors) throw notice.errors[0];
}
