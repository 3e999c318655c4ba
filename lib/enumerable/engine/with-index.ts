import { requireFunction, requireInteger } from '../../core/errors/arguments';
import { type Callable, isNumeric } from '../../core/objects/values';

/** The arguments of `withIndex`: a block and an offset, either optional, in either order. */
export function withIndexArguments([first, second]: unknown[]): [block: Callable | undefined, offset: number] {
  // When `withIndex` is used as a callback, its second argument is an index, and is ignored.
  const isOffsetFirst = typeof first === 'number' || (first === undefined && second !== undefined);
  const [block, offset = 0] = isOffsetFirst ? [isNumeric(second) ? undefined : second, first] : [first, second];
  return [block === undefined ? block : requireFunction('withIndex', block), requireInteger('withIndex', offset)];
}
