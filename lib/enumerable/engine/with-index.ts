import { requireFunction, requireInteger } from '../../core/errors/arguments';
import { type Callable, isFunction } from '../../core/objects/values';

/** The arguments of `withIndex`: a block and an offset, either optional, in either order. */
export function withIndexArguments([first, second]: unknown[]): [block: Callable | undefined, offset: number] {
  const [block, offset = 0] =
    typeof first === 'number' || (first === undefined && isFunction(second)) ? [second, first] : [first, second];
  return [block === undefined ? block : requireFunction('withIndex', block), requireInteger('withIndex', offset)];
}
