export interface Closable {
  close?(): void;
}

/** Runs `action` on each of `items`, whatever throws. It then throws the first error, unless `isQuiet`. */
export function tryEach<T>(items: readonly T[], action: (item: T) => unknown, isQuiet?: boolean): void {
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

/** Closes as nested `for…of` loops would: all of them, innermost first, and an error that is under way wins. */
export function closeAll(open: readonly Closable[], hasFailed?: boolean): void {
  tryEach([...open].reverse(), (one) => one.close?.(), hasFailed);
}

/** Does `work`, and closes what is open however it ends. */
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

/** Gives the elements of `pass`, and closes what is open however the reader leaves. */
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
