// The types of `via`, which calls a method with a block that sends a message, as in `peeps.via('select').isAdult()`.

import type { BroadcastOf, Gathering } from '../broadcast/types';
import type { FoldingVia } from './methods/folding';
import type { GroupingVia } from './methods/grouping';
import type { MappingVia } from './methods/mapping';
import type { OrderingVia, OrderingViaArguments } from './methods/ordering';
import type { SearchingVia } from './methods/searching';
import type { SelectingVia } from './methods/selecting';
import type { SlicingVia } from './methods/slicing';
import type { TakingVia } from './methods/taking';
import type { VisitingVia } from './methods/visiting';
import type { Sequence, SHARED_FAMILIES } from './sequence';
import type { Shape } from './shapes';

/**
 * What `via` returns for each built-in method, when the message's answer is `A`. Each family of methods declares its
 * own part, because a result that depends on the block cannot be read from a generic signature.
 */
interface ViaResults<T, S extends Shape, Self, A, Later>
  extends
    MappingVia<S, A>,
    SelectingVia<T, S, Self>,
    TakingVia<T, S, Self>,
    SearchingVia<T>,
    VisitingVia<Self>,
    FoldingVia<A>,
    GroupingVia<T, S, Self, A>,
    OrderingVia<T, S, Self, Later>,
    SlicingVia<T, S, Self, A> {}

/** The methods that have an entry in `ViaResults`. */
type Tabled = keyof ViaResults<unknown, Shape, unknown, unknown, unknown>;

/** The methods that the families allow for `via` at run time. */
type Listed = (typeof SHARED_FAMILIES)[number] extends infer One
  ? One extends { via: readonly (infer Name)[] }
    ? Name
    : never
  : never;

/**
 * The built-in methods that `via` must not offer: their block takes two elements, or they would take the block for a
 * value.
 */
type NotVia =
  | Exclude<keyof Sequence<unknown>, Exclude<Listed, Tabled>>
  | 'toSorted'
  | 'sortInPlace'
  | 'shuffle'
  | 'sample'
  | 'push'
  | 'unshift'
  | 'delete';

/** The other methods of a class whose first parameter can be a function. */
type BlockMethods<Self> = {
  [Name in Exclude<keyof Self, NotVia>]: Self[Name] extends (block: infer B, ...later: never) => unknown
    ? [Extract<B, (...args: never) => unknown>] extends [never]
      ? never
      : Name
    : never;
}[Exclude<keyof Self, NotVia>];

/**
 * The methods that `via` can name: the built-in ones whose block takes one element, and a class's own that take a
 * function.
 */
export type ViaMethod<Self> = (Tabled & keyof Self) | BlockMethods<Self>;

/** The arguments that follow the method's name in `via`. They are passed on after the block. */
export type ViaArguments<Self, Method> = Method extends keyof OrderingViaArguments
  ? OrderingViaArguments[Method]
  : Method extends Tabled
    ? []
    : Self[Method & keyof Self] extends (block: never, ...later: infer Later) => unknown
      ? Later
      : never;

type ViaResult<T, S extends Shape, Self, Method, Later, A> = Method extends Tabled
  ? ViaResults<T, S, Self, A, Later>[Method]
  : Self[Method & keyof Self] extends (...args: never) => infer Result
    ? Result
    : never;

/** Makes a broadcast return what the method that was named to `via` returns. */
export interface IntoVia<T, S extends Shape, Self, Method, Later> extends Gathering {
  readonly result: ViaResult<T, S, Self, Method, Later, this['answer']>;
}

/** What `via` returns. The `unknown extends Method` branch is explained at `PropertyValue`. */
export type Via<T, S extends Shape, Self, Method, Later> = unknown extends Method
  ? unknown
  : BroadcastOf<T, Self, IntoVia<T, S, Self, Method, Later>>;
