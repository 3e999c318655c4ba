import { requireFunction, requireInteger } from '../core/errors/arguments';
import { type Callable, unwrap } from '../core/objects/values';
import { insideStoppableEach } from '../core/reading/each-feed';
import { ALL, type Feed, SOME } from '../core/reading/feed';
import type { Finish } from './subject';

/** Where an Enumerator or a Lazy keeps what it reads. Enumerable, so that deep equality tells two of them apart. */
export const STATE: unique symbol = Symbol.for('retinue.state');

interface State {
  readonly feed: Feed;
  readonly finish?: Finish;
}

export function stateOf(holder: object): State {
  // Behind Vue's proxy the state would be made reactive too, for nothing.
  return (unwrap(holder) as { [STATE]: State })[STATE];
}

export function holding<H extends object>(prototype: H, state: State): H {
  const holder = Object.create(prototype) as H & { [STATE]: State };
  holder[STATE] = state;
  return holder;
}

/** A plain pass, which returns the receiver. */
export function visiting(receiver: object, feed: Feed): Finish {
  return (block) => {
    feed.run((element, index) => void block(element, index), insideStoppableEach() ? SOME : ALL);
    return receiver;
  };
}

export function withElementAlone(block: unknown): (element: unknown) => unknown {
  const visit = requireFunction('each', block);
  return (element) => visit(element);
}

/** Runs a block as the call that made the Enumerator would have. */
export function finishWith(enumerator: object, block: (element: unknown, index: number) => unknown): unknown {
  const { feed, finish } = stateOf(enumerator);
  return (finish ?? visiting(enumerator, feed))(block);
}

/** The arguments of `withIndex(block?, offset?)`, which may also be `withIndex(offset)`. */
export function indexing([first, second]: unknown[]): [block: Callable | undefined, offset: number] {
  const [block, offset = 0] = typeof first === 'number' ? [undefined, first] : [first, second];
  return [block === undefined ? block : requireFunction('withIndex', block), requireInteger('withIndex', offset)];
}
