import { holdsDraft } from '../core/objects/drafts';
import { realMethod } from '../core/objects/members';
import { type Callable, isObject, isPromise, isSequence, tagOf } from '../core/objects/values';

/** Whether a second reader could use a value that `owner` computed. */
export function isReusable(value: unknown, owner: object): boolean {
  if (!isObject(value)) return true;
  const isIterator = realMethod(value, 'next') && (value[Symbol.iterator] ?? value[Symbol.asyncIterator]);
  // To learn whether another library's promise is rejected, one must call its `then`, and that may start a lazy query.
  const isForeignPromise = isPromise(value) && tagOf(value) !== 'Promise';
  return !(isIterator && !isSequence(value)) && !isForeignPromise && !holdsDraft(value) && !holdsDraft(owner);
}

/** What `method` returned, with `react` attached if it is a promise. `react` is told whether it was rejected. */
export function whenSettled(method: Callable, result: unknown, react: (isRejected: boolean) => void): unknown {
  if (!isObject(result) || tagOf(result) !== 'Promise') return result;
  const promise = result as unknown as Promise<unknown>;
  // An async function's promise is nobody else's, and replacing it keeps an unhandled rejection reported.
  const isReplaced = tagOf(method) === 'AsyncFunction';
  const followed = promise.then(
    (value) => (react(false), value),
    (error: unknown) => {
      react(true);
      if (isReplaced) throw error;
    },
  );
  return isReplaced ? followed : promise;
}
