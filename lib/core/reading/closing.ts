export interface Closable {
  close?(): void;
}

/**
 * Closes everything, last first, even if some of it throws, and then throws the first error. With `hasFailed`, those errors
 * are dropped so as not to hide an earlier one.
 */
export function closeAll(open: readonly Closable[], hasFailed?: boolean): void {
  const errors: unknown[] = [];
  for (const one of [...open].reverse()) {
    try {
      one.close?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length && !hasFailed) throw errors[0];
}

/** Runs `work`, and then closes everything in `open`, whether `work` returned or threw. */
export function closing<R>(open: readonly Closable[], work: () => R): R {
  let hasFailed = true;
  try {
    const result = work();
    hasFailed = false;
    return result;
  } finally {
    closeAll(open, hasFailed);
  }
}

/** Yields the elements of `pass`, and closes everything in `open` when it ends, throws or is left early. */
export function* closingAfter<T>(open: readonly Closable[], pass: Iterable<T>): Generator<T, void> {
  let hasFailed = false;
  try {
    yield* pass;
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    closeAll(open, hasFailed);
  }
}
