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

/** The results that a signature cannot give, since they depend on the message's answer `A` or on the receiver's class. */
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

type Tabled = keyof ViaResults<unknown, Shape, unknown, unknown, unknown>;

type Listed = (typeof SHARED_FAMILIES)[number] extends infer One
  ? One extends { via: readonly (infer Name)[] }
    ? Name
    : never
  : never;

/** Built-ins whose block takes two elements, or that would take the block for a value. */
type NotVia =
  | Exclude<keyof Sequence<unknown>, Exclude<Listed, Tabled>>
  | 'toSorted'
  | 'sortInPlace'
  | 'shuffle'
  | 'sample'
  | 'push'
  | 'unshift'
  | 'delete';

type BlockMethods<Self> = {
  [Name in Exclude<keyof Self, NotVia>]: Self[Name] extends (block: infer B, ...later: never) => unknown
    ? [Extract<B, (...args: never) => unknown>] extends [never]
      ? never
      : Name
    : never;
}[Exclude<keyof Self, NotVia>];

/** The methods that `via` can name: the built-ins with a one-element block, and a class's own that take a function. */
export type ViaMethod<Self> = (Tabled & keyof Self) | BlockMethods<Self>;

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

export interface IntoVia<T, S extends Shape, Self, Method, Later> extends Gathering {
  readonly result: ViaResult<T, S, Self, Method, Later, this['answer']>;
}

/** What `via` returns. To compare two Sequences the compiler makes `Method` any, and the first branch spares it the rest. */
export type Via<T, S extends Shape, Self, Method, Later> = unknown extends Method
  ? unknown
  : BroadcastOf<T, Self, IntoVia<T, S, Self, Method, Later>>;
