import type { BroadcastOf, Gathering } from '../broadcast/types';
import type { Sequence } from './sequence';
import type { Comparator, Opened, Shape, Total, Wrapped } from './shapes';

type Keeping = 'select' | 'filter' | 'reject' | 'uniq' | 'takeWhile' | 'dropWhile';
type Testing = 'all' | 'any' | 'some' | 'none' | 'one' | 'every';

/** The result of each method that `via` can name, for a message whose answer is `A`. */
interface ViaResults<T, S extends Shape, Self, A, Later>
  extends
    Record<Keeping, Wrapped<S, 'kept', T, Self>>,
    Record<Testing, boolean>,
    Record<'find' | 'findLast', T | undefined>,
    Record<'count' | 'findIndex' | 'findLastIndex', number>,
    Record<'each' | 'forEach' | 'eachWithIndex' | 'reverseEach', Self>,
    Record<'minBy' | 'maxBy', Later extends [number] ? Wrapped<S, 'own', T, Self> : T | undefined>,
    Record<'sliceAfter' | 'sliceBefore', Wrapped<S, 'grouped', Wrapped<S, 'own', T, Self>>> {
  map: Wrapped<S, 'mapped', A>;
  flatMap: Wrapped<S, 'mapped', Opened<A>>;
  filterMap: Wrapped<S, 'mapped', Exclude<A, null | undefined | false>>;
  sortBy: Wrapped<S, 'own', T, Self>;
  single: T;
  sum: Total<A>;
  average: number | undefined;
  partition: [Wrapped<S, 'own', T, Self>, Wrapped<S, 'own', T, Self>];
  minmaxBy: [T | undefined, T | undefined];
  groupBy: Map<A, Wrapped<S, 'own', T, Self>>;
  indexBy: Map<A, T>;
  tally: Map<A, number>;
  toMap: [A] extends [readonly (infer Part)[]]
    ? [A] extends [readonly [infer K, infer V]]
      ? Map<K, V>
      : Map<Part, Part>
    : never;
  chunk: Wrapped<S, 'grouped', [A, Wrapped<S, 'own', T, Self>]>;
}

type BuiltInVia = keyof ViaResults<unknown, Shape, unknown, unknown, unknown>;

/** Built-ins whose block takes two elements, or that would take the block for a value. */
type NotVia =
  keyof Sequence<unknown> | 'toSorted' | 'sortInPlace' | 'shuffle' | 'sample' | 'push' | 'unshift' | 'delete';

type BlockMethods<Self> = {
  [Name in Exclude<keyof Self, NotVia>]: Self[Name] extends (block: infer B, ...later: never) => unknown
    ? [Extract<B, (...args: never) => unknown>] extends [never]
      ? never
      : Name
    : never;
}[Exclude<keyof Self, NotVia>];

/** The methods that `via` can name: the built-ins with a one-element block, and a class's own that take a function. */
export type ViaMethod<Self> = (BuiltInVia & keyof Self) | BlockMethods<Self>;

export type ViaArguments<Self, Method> = Method extends 'sortBy'
  ? [direction?: 'asc' | 'desc' | Comparator<never>]
  : Method extends 'minBy' | 'maxBy'
    ? [count?: number]
    : Method extends BuiltInVia
      ? []
      : Self[Method & keyof Self] extends (block: never, ...later: infer Later) => unknown
        ? Later
        : never;

type ViaResult<T, S extends Shape, Self, Method, Later, A> = Method extends BuiltInVia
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
