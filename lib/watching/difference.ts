import { identityOf } from '../core/frameworks/proxies';

/**
 * What one call did to a Collection. An element that stays is in neither list, so a sort gives two empty ones.
 * @example
 * observe(cart, { changed: ({ added, removed }: Change<Item>) => console.log(added.length - removed.length) });
 */
export interface Change<T> {
  readonly added: T[];
  readonly removed: T[];
}

/** What is in one list and not in the other, by identity and counting repeats. It takes over `before`. */
export function differenceOf(before: unknown[], after: readonly unknown[]): Change<unknown> {
  const areApart = before.length === 1 && after.length === 1 && identityOf(before[0]) !== identityOf(after[0]);
  if (areApart || !before.length || !after.length) return { added: after.slice(), removed: before };
  const unmatched = new Map<unknown, number>();
  const isMatched = (element: unknown): boolean => {
    const identity = identityOf(element);
    const count = unmatched.get(identity);
    return Boolean(count && unmatched.set(identity, count - 1));
  };
  for (const identity of before.map(identityOf)) unmatched.set(identity, (unmatched.get(identity) ?? 0) + 1);
  return { added: after.filter((element) => !isMatched(element)), removed: before.filter(isMatched) };
}
