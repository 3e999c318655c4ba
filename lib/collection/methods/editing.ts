import { requirePosition, splicedPart } from '../../core/errors/arguments';
import { rangeError } from '../../core/errors/errors';
import { wrapElements } from '../../enumerable/engine/results';
import { itemsOf } from '../../enumerable/engine/stored';

/** The methods that give an ImmutableCollection with other elements. Each leaves the receiver as it is. */
export abstract class Editing<T> {
  /**
   * A new list with more elements at the end.
   * @example
   * ImmutableCollection.of(1).append(2, 3); // ImmutableCollection(3) [ 1, 2, 3 ]
   */
  append(...elements: T[]): this {
    return wrapElements(this, [...itemsOf('append', this), ...elements]);
  }

  /**
   * A new list with another element at an index; a negative one counts from the end.
   * @example
   * ImmutableCollection.of('a', 'b').with(-1, 'z'); // ImmutableCollection(2) [ 'a', 'z' ]
   */
  with(index: number, element: T): this {
    const items = itemsOf('with', this).slice();
    const whole = Math.trunc(requirePosition('with', index));
    if (whole < -items.length || whole >= items.length)
      throw rangeError(
        'OUT_OF_RANGE',
        `with cannot reach index ${index} with ${items.length} elements; use append to add one`,
      );
    items[whole < 0 ? whole + items.length : whole] = element;
    return wrapElements(this, items);
  }

  /**
   * A new list in which `elements` take the place of `count` elements from `start` (by default, of all the rest).
   * @example
   * ImmutableCollection.of(1, 2, 3).toSpliced(1, 1); // ImmutableCollection(2) [ 1, 3 ]
   */
  toSpliced(start: number, count?: number, ...elements: T[]): this {
    const items = itemsOf('toSpliced', this);
    const [from, to] = splicedPart('toSpliced', items.length, start, arguments.length > 1 ? count : Infinity);
    return wrapElements(this, items.slice(0, from).concat(elements, items.slice(to)));
  }
}
