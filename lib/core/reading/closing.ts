export interface Closable {
  close?(): void;
}

/** Runs `action` on each of `items`, even if some calls throw. It then throws the first error, unless `isQuiet`. */
function tryEach<T>(items: readonly T[], action: (item: T) => unknown, isQuiet?: boolean): void {
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      action(item);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length && !isQuiet) throw errors[0];
}

/** Closes everything, last first. With `hasFailed`, errors from closing are dropped so as not to hide the first one. */
export function closeAll(open: readonly Closable[], hasFailed?: boolean): void {
  tryEach([...open].reverse(), (one) => one.close?.(), hasFailed);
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
