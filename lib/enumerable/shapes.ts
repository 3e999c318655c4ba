import type { BroadcastOf, FunctionName, Gathered, Gathering, IntoArray } from '../broadcast/types';
import type { ElementOf } from '../core/reading/source';
import type { Block } from '../message/block';
import type { PropertyValue, Selector } from '../message/types';
import type { Chainable } from './chainable';
import type { Enumerator, Lazy } from './classes';

/**
 * What one kind of Sequence wraps its results in: the type-level twin of `engine/results.ts`. The results are computed from
 * `element` and `self`, which `Wrapped` fills in.
 */
export interface Shape {
  readonly element: unknown;
  readonly self: unknown;
  /** Some of the elements, gathered: `sort`, `first(n)`, a group. */
  readonly own: unknown;
  /** Some of the elements, streamed: `select`, `take`. */
  readonly kept: unknown;
  /** Elements of a narrower type: `compact`, a type guard. */
  readonly narrowed: unknown;
  /** New values: `map`. */
  readonly mapped: unknown;
  /** A run of groups, which are the `element` here: `eachSlice`. */
  readonly grouped: unknown;
  /** `mapped`, for broadcasts. */
  readonly gathering: Gathering;
}

export type Wrapped<S extends Shape, Result extends keyof Shape, T, Self = unknown> = (S & {
  readonly element: T;
  readonly self: Self;
})[Result];

/** The results of a Sequence that may be of any kind: an array, a Lazy or a Collection. */
export interface AnyShape extends Shape {
  readonly own: Iterable<this['element']>;
  readonly kept: Iterable<this['element']>;
  readonly narrowed: Iterable<this['element']>;
  readonly mapped: Iterable<this['element']>;
  readonly grouped: Iterable<this['element']>;
  readonly gathering: IntoAny;
}

export interface IntoAny extends Gathering {
  readonly result: Iterable<this['answer']>;
}

export interface ArrayShape extends Shape {
  readonly own: this['element'][];
  readonly kept: this['element'][];
  readonly narrowed: this['element'][];
  readonly mapped: this['element'][];
  readonly grouped: Enumerator<this['element']>;
  readonly gathering: IntoArray;
}

/** The results of a Chainable. `Self` stands in for the receiver where that is given. */
export interface ChainableShape<Self> extends Shape {
  readonly own: [Self] extends [never] ? this['self'] : Self;
  readonly kept: [Self] extends [never] ? this['self'] : Self;
  /**
   * The narrower Chainable comes first, because a call takes the first signature that fits. The Iterable comes last,
   * because inference reads the last one, and its `unknown` keeps it from being dropped as a repeat. A class that picked a few methods is not narrowed, since it would gain the rest.
   */
  readonly narrowed: [Self] extends [never]
    ? Chainable<this['element']> & this['self'] & Iterable<this['element'], unknown>
    : Self;
  readonly mapped: this['element'][];
  readonly grouped: Enumerator<this['element']>;
  readonly gathering: IntoArray;
}

export interface LazyShape extends Shape {
  readonly own: this['element'][];
  readonly kept: Lazy<this['element']>;
  readonly narrowed: Lazy<this['element']>;
  readonly mapped: Lazy<this['element']>;
  readonly grouped: Lazy<this['element']>;
  readonly gathering: IntoLazy;
}

export interface IntoLazy extends Gathering {
  readonly result: Lazy<this['answer']>;
}

export type Guard<T, Narrow extends T> = (element: T, index: number) => element is Narrow;

export type Comparator<T> = (left: T, right: T) => number;

/** `'asc'`, `'desc'`, or a comparator of the keys. */
type Direction<Key> = 'asc' | 'desc' | Comparator<NonNullable<Key>>;

type DirectionFor<T, Key> = Direction<Key extends (...args: never) => infer Value ? Value : PropertyValue<T, Key>>;

/** What may follow `sortBy`'s key. The `unknown` branch is for the compiler, which makes `Key` any to check variance. */
export type Directions<T, Key> =
  | 'asc'
  | 'desc'
  | readonly ('asc' | 'desc')[]
  | (unknown extends Key
      ? Key
      : Key extends readonly unknown[]
        ? DirectionFor<T, Key[number]> | { readonly [Position in keyof Key]?: DirectionFor<T, Key[Position]> }
        : DirectionFor<T, Key>);

/** What `flatMap` makes of one of its block's results. */
export type Opened<T> = T extends readonly (infer E)[]
  ? E
  : T extends { lazy(): unknown } & Iterable<unknown>
    ? ElementOf<T>
    : T;

export type Zipped<T, Sources extends readonly unknown[]> = [
  T,
  ...{ [K in keyof Sources]: ElementOf<Sources[K]> | undefined },
];

/** What `grep` finds with a class: `String` and its kin match primitives. */
type InstanceMatching<Class> = Class extends StringConstructor
  ? string
  : Class extends NumberConstructor
    ? number
    : Class extends BooleanConstructor
      ? boolean
      : Class extends BigIntConstructor
        ? bigint
        : Class extends SymbolConstructor
          ? symbol
          : Class extends ArrayConstructor
            ? unknown[]
            : Class extends { readonly prototype: infer Instance }
              ? Instance
              : never;

type Narrowed<T, Instance> = T extends Instance
  ? T
  : Instance extends T
    ? Instance
    : [T, Instance] extends [object, object]
      ? T & Instance
      : never;

/** The first branch is for the compiler, which makes `Class` any to check variance. */
export type Matching<T, Class> = unknown extends Class ? Class : Narrowed<T, InstanceMatching<Class>>;

export type Total<Value> = [Value] extends [bigint] ? bigint : number;

export interface Into<Result> extends Gathering {
  readonly result: Result;
}

/**
 * What a block-less `map()`, `select()` or `reject()` returns: an Enumerator whose block finishes that call.
 * @example
 * toEnum('ab').map().withIndex((letter, index) => letter + index, 1); // ['a1', 'b2']
 */
export interface Unfinished<out T, out G extends Gathering> extends Enumerator<T> {
  each<R>(block: (element: T) => R): Gathered<G, R>;
  withIndex(offset?: number): Unfinished<[T, number], G>;
  withIndex<R>(block: Block<T, R>, offset?: number): Gathered<G, R>;
  withIndex<R>(offset: number, block: Block<T, R>): Gathered<G, R>;
}

/** The `every` of a Sequence: the all-match test, and a broadcast. */
export type SequenceEvery<T, S extends Shape, Self> = AllMatch<T> & BroadcastOf<T, Self, S['gathering'], FunctionName>;

export interface AllMatch<out T> {
  <Test extends Selector<T>>(test: Test, thisArg?: unknown): boolean;
}
