import { classNameOf } from '../../core/errors/describe';
import { innerPart } from '../../core/objects/members';
import { type Feed, isEndless } from '../../core/reading/feed';
import type { Block } from '../../message/block';
import { Stored } from './stored';

/** Completes a call that was made without its block, such as `map()`, once the block is known. */
export type Finish = (block: Block<unknown>) => unknown;

/** What an Enumerator or a Lazy reads. */
export interface State {
  readonly feed: Feed;
  readonly finish?: Finish;
  /** The receiver of the unfinished call. */
  readonly origin?: unknown;
  /** What the unfinished call is to: a user's method, or a built-in one that changes a Collection by its block's answers. */
  readonly callee?: 'user' | 'in place';
}

/** The key of that state. The property is enumerable, so that deep equality tells two Enumerators apart. */
export const STATE: unique symbol = Symbol.for('retinue.state');

/** The root of the Sequences that put their work off: Lazy. */
export abstract class Deferred {}

/** A Collection is ruled out first, because a walk up its whole prototype chain would meet a Proxy, which is slow. */
export function isLazy(sequence: unknown): boolean {
  return !(sequence instanceof Stored) && sequence instanceof Deferred;
}

export function stateOf(holder: unknown): State {
  return innerPart('A method of an Enumerator or a Lazy', holder, STATE);
}

/** Gives an Enumerator or a Lazy its state. Vue makes no proxy of a frozen object, so the state stays as it is there. */
export function withState<H extends object>(holder: H, state: State): H {
  (holder as { [STATE]?: State })[STATE] = Object.freeze(state);
  return holder;
}

/** `Lazy(3)`: the class, and the size where that is known without reading the source. */
export function printBriefly(sequence: object, feed: Feed | undefined): string {
  const size = feed && (isEndless(feed) ? 'endless' : feed.size());
  return `${classNameOf(sequence)}(${size ?? 'size unknown'})`;
}

export function printState(this: object): string {
  return printBriefly(this, stateOf(this)?.feed);
}
