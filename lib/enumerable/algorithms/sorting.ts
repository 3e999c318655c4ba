import { ascending, type Comparison, descending, isUnordered, orderBy, signOf } from '../../core/comparing/order';
import { requireFunction } from '../../core/errors/arguments';
import { sortByNumbers } from './number-sort';

/** The keys as numbers that sort upwards, or `undefined` if they are anything else. */
function asAscendingNumbers(keys: unknown[], order: Comparison): number[] | undefined {
  if (order !== ascending && order !== descending) return undefined;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (typeof key !== 'number' || key !== key) return undefined;
  }
  return order === ascending ? (keys as number[]) : (keys as number[]).map((key) => -key);
}

/** Sorts by a column of keys for each order, the earlier columns first. It takes over all the arrays. */
export function sortByColumns(elements: unknown[], columns: unknown[][], orders: Comparison[]): unknown[] {
  const numbers = columns.length === 1 && asAscendingNumbers(columns[0], orders[0]);
  if (numbers) return sortByNumbers(elements, numbers);
  const compareAt = (left: number, right: number): number => {
    let order = 0;
    for (let column = 0; !order && column < columns.length; column++) {
      order = orders[column](columns[column][left], columns[column][right]);
    }
    return order;
  };
  return elements
    .map((_, position) => position)
    .sort(compareAt)
    .map((position) => elements[position]);
}

/** Sorts elements that stand for themselves. It takes over the array. */
export function sorted(operation: string, elements: unknown[], comparator: unknown): unknown[] {
  const compare = comparator !== undefined && requireFunction(operation, comparator);
  // The array's own sort will do, when it has nothing to keep from the comparator.
  if (compare && !elements.some(isUnordered))
    return elements.sort((left, right) => signOf(operation, compare(left, right)));
  return sortByColumns(elements, [[...elements]], [compare ? orderBy(operation, compare) : ascending]);
}
