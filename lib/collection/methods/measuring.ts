import { requirePosition } from '../../core/errors/arguments';
import { itemsOf } from '../../enumerable/engine/stored';
import { printCollection } from '../printing';

/** What a stored list has beyond a Sequence, for telling what it holds. */
export abstract class Measuring<T> {
  /**
   * The number of elements.
   * @example
   * Collection.of('a', 'b').length; // 2
   */
  get length(): number {
    return itemsOf('length', this).length;
  }

  /**
   * Another name for `length`.
   * @example
   * Collection.of('a', 'b').size; // 2
   */
  get size(): number {
    return itemsOf('size', this).length;
  }

  /**
   * The element at an index; a negative one counts from the end.
   * @example
   * Collection.of('a', 'b').at(-1); // 'b'
   */
  at(index: number): T | undefined {
    return itemsOf<T>('at', this).at(requirePosition('at', index));
  }

  /**
   * The class, the length and a glimpse of the elements.
   * @example
   * String(Collection.of(1, 2)); // 'Collection(2) [ 1, 2 ]'
   */
  toString(): string {
    return printCollection(this);
  }
}
