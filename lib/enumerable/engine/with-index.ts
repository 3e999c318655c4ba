import { requireFunction, requireInteger } from '../../core/errors/arguments';
import { type Callable, isNumeric } from '../../core/objects/values';

/** The arguments of `withIndex`: a block and an offset, either optional, in either order. */
export function withIndexArguments([first, second]: unknown[]): [block: Callable | undefined, offset: number] {
  // As a callback, it gets an offset and then an index, which is no block.
  const isOffsetFirst = typeof first === 'number' || (first === undefined && second !== undefined);
  const [block, offset = 0] = isOffsetFirst ? [isNumeric(second) ? undefined : second, first] : [first, second];
  return [block === undefined ? block : requireFunction('withIndex', block), requireInteger('withIndex', offset)];
}
