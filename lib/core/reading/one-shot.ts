import { typeError } from '../errors/errors';
import { STARTED } from '../objects/protocol';

/** The started iterators that cannot take the `STARTED` mark, such as frozen ones. */
const unmarked: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Marks the iterator itself with a hidden property, so that every copy of the package sees that it was started. */
function markStarted(iterator: object): void {
  if (!Reflect.defineProperty(iterator, STARTED, { value: true })) unmarked.add(iterator);
}

/** The parent of the built-in iterators. It has `map`, `take` and the other helpers, on a runtime that has them. */
export function iteratorPrototype(): object {
  return Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
}

function spentError(): TypeError {
  return typeError('SPENT_ITERATOR', 'This iterator was read before; keep its elements in an array, or make a new one');
}

/**
 * Throws if an earlier pass has used this iterator, which would otherwise look like an empty or shorter source.
 * @param isAsync Says that the iterator's steps are promises.
 */
export function openOnce<T>(iterator: Iterator<T>, isAsync?: boolean): Iterator<T> {
  const isReused = STARTED in iterator || unmarked.has(iterator);
  // Generators and the built-in iterators have a tag, and none of them can rewind.
  if (Symbol.toStringTag in iterator) {
    if (isReused) throw spentError();
    markStarted(iterator);
    return iterator;
  }
  // A hand-written iterator may have rewound itself, so a second pass is refused only if it finds nothing.
  const checkFirst = (step: IteratorResult<T>): IteratorResult<T> => {
    if (!step.done) markStarted(iterator);
    else if (isReused) throw spentError();
    return step;
  };
  let isFirst = true;
  return {
    __proto__: iteratorPrototype(),
    next(value?: unknown): unknown {
      const step = iterator.next(value);
      if (!isFirst) return step;
      isFirst = false;
      return isAsync ? Promise.resolve(step).then(checkFirst) : checkFirst(step);
    },
    return: (): IteratorResult<T> => iterator.return?.() ?? { done: true, value: undefined },
  } as Iterator<T>;
}
