// How `cached` learns that a promise has settled.

import { realMethod } from '../core/objects/members';
import { type Callable, isFunction, isObject, tagOf } from '../core/objects/values';
import type { Memo } from './store';

type Status = Memo['status'];

/** On the `then` that `statusOfThenable` installs: the status that the next rejection makes stale. */
const STATUS: unique symbol = /* @__PURE__ */ Symbol.for('retinue.status');

type Listening = Callable & { [STATUS]?: Status };

function isNativePromise(value: unknown): value is Promise<unknown> {
  return isObject(value) && value[Symbol.toStringTag] === 'Promise';
}

/**
 * A status that stays fresh until another library's promise is rejected. Calling its `then` might start a lazy query, so
 * `then` is wrapped to wait for a reader. It is wrapped once, however many owners remember the promise.
 */
export function statusOfThenable(value: unknown): Status | undefined {
  const then: Listening | undefined = isNativePromise(value) ? undefined : realMethod(value, 'then');
  if (!then || then[STATUS]) return then?.[STATUS];
  const listening: Listening = function (this: unknown, onValue: unknown, onError: unknown): unknown {
    return then.call(this, onValue, (error: unknown) => {
      (listening[STATUS] as Status).isFresh = false;
      listening[STATUS] = { isFresh: true };
      if (isFunction(onError)) return onError(error);
      throw error;
    });
  };
  Reflect.defineProperty(value as object, 'then', { value: listening, configurable: true, writable: true });
  return (listening[STATUS] = { isFresh: true });
}

/** Gives what `method` returned. If that is a native promise, `react` is later told whether it was rejected. */
export function whenSettled(method: Callable, result: unknown, react: (isRejected: boolean) => void): unknown {
  if (!isNativePromise(result)) return result;
  // Attaching a handler hides an unhandled rejection. An async function's promise is nobody else's, so it can be replaced
  // by one that is still unhandled.
  const isReplaced = tagOf(method) === 'AsyncFunction';
  const followed = result.then(
    (value) => {
      react(false);
      return value;
    },
    (error: unknown) => {
      react(true);
      if (isReplaced) throw error;
    },
  );
  return isReplaced ? followed : result;
}
