import { ascending, type Comparison, descending, isUnordered, orderBy, signOf } from '../../core/comparing/order';
import { requireFunction } from '../../core/errors/arguments';
import { sortByNumbers } from './number-sort';

/** The keys, negated for a descending order. It gives `undefined` for a comparator, or if any key is not a number. */
function asAscendingNumbers(keys: unknown[], order: Comparison): number[] | undefined {
  if (order !== ascending && order !== descending) return undefined;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (typeof key !== 'number' || key !== key) return undefined;
  }
  return order === ascending ? (keys as number[]) : (keys as number[]).map((key) => -key);
}

/** Sorts by several keys. `columns[i]` has each element's key for `orders[i]`. The arrays may be overwritten. */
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

/** Sorts elements by their own values, with a comparator if one is given. The array may be overwritten. */
export function sorted(operation: string, elements: unknown[], comparator: unknown): unknown[] {
  const compare = comparator !== undefined && requireFunction(operation, comparator);
  // `Array#sort` is enough if there is no unordered value, such as `null`, that the comparator must not see.
  if (compare && !elements.some(isUnordered))
    return elements.sort((left, right) => signOf(operation, compare(left, right)));
  return sortByColumns(elements, [[...elements]], [compare ? orderBy(operation, compare) : ascending]);
}
