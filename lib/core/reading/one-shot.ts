import { typeError } from '../errors/errors';
import { STARTED } from '../objects/protocol';
import type { AnyObject } from '../objects/values';

/** The started iterators that cannot be marked. */
const unmarked: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** The mark is on the iterator, hidden, so that every copy of the package sees it. */
function markStarted(iterator: object): void {
  if (!Reflect.defineProperty(iterator, STARTED, { value: true })) unmarked.add(iterator);
}

/** The parent of the built-in iterators. It has `map`, `take` and the other helpers, on a runtime that has them. */
export function iteratorPrototype(): object {
  return Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
}

function spent(): TypeError {
  return typeError('SPENT_ITERATOR', 'This iterator was read before; keep its elements in an array, or make a new one');
}

/** Guards a pass against an iterator that an earlier pass has used. */
export function openOnce<T>(iterator: Iterator<T>): Iterator<T> {
  const isReused = STARTED in iterator || unmarked.has(iterator);
  if (
    Symbol.toStringTag in iterator ||
    /{\s*return this;?\s*}$/.test(String((iterator as object as AnyObject)[Symbol.iterator]))
  ) {
    if (isReused) throw spent();
    markStarted(iterator);
    return iterator;
  }
  // One whose iterator method does more than return it may rewind itself there, so it is spent only when it turns out empty.
  let isFirst = true;
  return {
    __proto__: iteratorPrototype(),
    next(value?: unknown): IteratorResult<T> {
      const step = iterator.next(value);
      if (isFirst && !step.done) markStarted(iterator);
      else if (isFirst && isReused) throw spent();
      isFirst = false;
      return step;
    },
    return: (): IteratorResult<T> => iterator.return?.() ?? { done: true, value: undefined },
  } as Iterator<T>;
}
