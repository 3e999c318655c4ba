import { StopIteration } from '../../core/errors/errors';
import type { AnyObject } from '../../core/objects/values';

/** Tests the code, so that an error from another copy of the package counts. As in Ruby, the class itself counts too. */
function isStopIteration(thrown: unknown): boolean {
  return thrown === StopIteration || (thrown as AnyObject | undefined)?.code === 'STOP_ITERATION';
}

export function* producing<T>(initial: T, next: (previous: T) => T): Generator<T, void> {
  for (let element = initial; ;) {
    yield element;
    try {
      element = next(element);
    } catch (thrown) {
      if (isStopIteration(thrown)) return;
      throw thrown;
    }
  }
}
