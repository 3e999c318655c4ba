import { StopIteration } from '../../core/errors/errors';
import type { AnyObject } from '../../core/objects/values';

/** By its code, so that one from another copy of the package counts. Rubyists throw the class itself. */
function isStop(thrown: unknown): boolean {
  return thrown === StopIteration || (thrown as AnyObject | undefined)?.code === 'STOP_ITERATION';
}

export function* producing<T>(initial: T, next: (previous: T) => T): Generator<T, void> {
  for (let element = initial; ;) {
    yield element;
    try {
      element = next(element);
    } catch (thrown) {
      if (isStop(thrown)) return;
      throw thrown;
    }
  }
}
