import { unwrap } from '../core/frameworks/vue';

/**
 * What one call did to a Collection. An element that stays is in neither list, so a sort gives two empty ones.
 * @example
 * observe(cart, { changed: ({ added, removed }: Change<Item>) => console.log(added.length - removed.length) });
 */
export interface Change<T> {
  readonly added: T[];
  readonly removed: T[];
}

export function noDifference(): Change<unknown> {
  return { added: [], removed: [] };
}

/** What is in one list and not in the other, by identity and counting repeats. */
export function differenceOf(before: unknown[], after: readonly unknown[]): Change<unknown> {
  if (!before.length || !after.length) return { added: [...after], removed: before };
  const unmatched = new Map<unknown, number>();
  const take = (element: unknown): boolean => {
    const count = unmatched.get(unwrap(element));
    return Boolean(count && unmatched.set(unwrap(element), count - 1));
  };
  for (const raw of before.map(unwrap)) unmatched.set(raw, (unmatched.get(raw) ?? 0) + 1);
  return { added: after.filter((element) => !take(element)), removed: before.filter(take) };
}
