import { identityOf } from '../core/comparing/identity';

/**
 * What one call did to a Collection. An element that stays is in neither list, so a sort gives two empty ones.
 * @example
 * observe(cart, { changed: ({ added, removed }: Change<Item>) => console.log(added.length - removed.length) });
 */
export interface Change<T> {
  /** The elements that come in. */
  readonly added: T[];
  /** The elements that go out. */
  readonly removed: T[];
}

const NEGATIVE_ZERO: unique symbol = /* @__PURE__ */ Symbol('-0');

/** What tells an element from others here. A Map would take -0 for 0. */
function keyOf(element: unknown): unknown {
  return Object.is(element, -0) ? NEGATIVE_ZERO : identityOf(element);
}

/** What is in one list and not in the other, by identity and counting repeats. It takes over `before`. */
export function differenceOf(before: unknown[], after: readonly unknown[]): Change<unknown> {
  const areApart = before.length === 1 && after.length === 1 && !Object.is(keyOf(before[0]), keyOf(after[0]));
  if (areApart || !before.length || !after.length) return { added: after.slice(), removed: before };
  const unmatched = new Map<unknown, number>();
  for (const key of before.map(keyOf)) unmatched.set(key, (unmatched.get(key) ?? 0) + 1);
  const takeMatch = (element: unknown): boolean => {
    const key = keyOf(element);
    const count = unmatched.get(key);
    if (count) unmatched.set(key, count - 1);
    return Boolean(count);
  };
  return { added: after.filter((element) => !takeMatch(element)), removed: before.filter(takeMatch) };
}
