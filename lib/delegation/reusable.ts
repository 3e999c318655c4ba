import { realMethod } from '../core/objects/members';
import { IMMER_STATE } from '../core/objects/protocol';
import { type Callable, isMap, isObject, isPromise, isSequence, isSet, tagOf } from '../core/objects/values';

export function isDraft(value: unknown): boolean {
  return isObject(value) && value[IMMER_STATE] !== undefined;
}

/** Whether a value is an Immer draft, or has one in a field or in a list there. A draft is revoked when its recipe ends. */
export function holdsDraft(value: unknown, depth: number = 2): boolean {
  if (!isObject(value)) return false;
  if (isDraft(value)) return true;
  if (!depth || ArrayBuffer.isView(value)) return false;
  const parts = Array.isArray(value) ? value : isSet(value) || isMap(value) ? [...value.values()] : fieldsOf(value);
  // Of what lies in a list, only the elements themselves are looked at.
  return parts.some((part) => holdsDraft(part, Array.isArray(value) ? 0 : depth - 1));
}

/** Read from the descriptors, so that no getter runs. */
function fieldsOf(value: object): unknown[] {
  return Object.values(Object.getOwnPropertyDescriptors(value)).map((field) => field.value as unknown);
}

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
