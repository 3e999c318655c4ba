import type { BroadcastOf, FunctionName, Gathered, Gathering, IntoArray } from '../broadcast/types';
import type { ElementOf } from '../core/reading/source';
import type { Block } from '../message/block';
import type { PropertyValue, Selector } from '../message/types';
import type { Chainable } from './chainable';
import type { Enumerator, Lazy } from './classes';

/**
 * Says what one kind of Sequence returns, so that each method's signature is written only once. For example, `select`
 * gives an array on an Enumerable, a Lazy on a Lazy, and the receiver's class on a Collection.
 *
 * A shape computes each kind of result from `this['element']` and `this['self']`, which `Wrapped` fills in.
 */
export interface Shape {
  /** The type of the result's elements. */
  readonly element: unknown;
  /** The type of the receiver. */
  readonly self: unknown;
  /** The receiver's elements, read at once even by a Lazy, as from `sort` or `first(n)`, or in a group. */
  readonly own: unknown;
  /** The receiver's elements, which a Lazy passes on one at a time, as from `select` or `take`. */
  readonly kept: unknown;
  /** Like `kept`, with a narrower element type, as from `compact` or a type guard. */
  readonly narrowed: unknown;
  /** New values, as from `map`. */
  readonly mapped: unknown;
  /** A series of groups, as from `eachSlice`. Here `element` is the type of one group. */
  readonly grouped: unknown;
  /** The same as `mapped`, in the form that a broadcast needs. */
  readonly gathering: Gathering;
}

/** The `Result` that the shape `S` gives for elements of type `T` and a receiver of type `Self`. */
export type Wrapped<S extends Shape, Result extends keyof Shape, T, Self = unknown> = (S & {
  readonly element: T;
  readonly self: Self;
})[Result];

/** The results of a Sequence whose kind is not known. All that they have in common is that they are iterable. */
export interface AnyShape extends Shape {
  readonly own: Iterable<this['element']>;
  readonly kept: Iterable<this['element']>;
  readonly narrowed: Iterable<this['element']>;
  readonly mapped: Iterable<this['element']>;
  readonly grouped: Iterable<this['element']>;
  readonly gathering: IntoAny;
}

/** Gathers a broadcast's answers in some iterable. */
export interface IntoAny extends Gathering {
  readonly result: Iterable<this['answer']>;
}

/** The results of an Enumerable. */
export interface ArrayShape extends Shape {
  readonly own: this['element'][];
  readonly kept: this['element'][];
  readonly narrowed: this['element'][];
  readonly mapped: this['element'][];
  readonly grouped: Enumerator<this['element']>;
  readonly gathering: IntoArray;
}

/** The results of a Chainable. They have the receiver's type, unless the class names itself as `Self`. */
export interface ChainableShape<Self> extends Shape {
  readonly own: [Self] extends [never] ? this['self'] : Self;
  readonly kept: [Self] extends [never] ? this['self'] : Self;
  /**
   * The narrower Chainable comes first, because a call uses the first signature that fits. The Iterable comes last,
   * because inference uses the last one; without its `unknown`, the compiler would drop it as a repeat of the first.
   * A class that picks its methods is not narrowed, since it would seem to gain all the others.
   */
  readonly narrowed: [Self] extends [never]
    ? Chainable<this['element']> & this['self'] & Iterable<this['element'], unknown>
    : Self;
  readonly mapped: this['element'][];
  readonly grouped: Enumerator<this['element']>;
  readonly gathering: IntoArray;
}

/** The results of a Lazy. A method that must read every element first, such as `sort`, gives an array. */
export interface LazyShape extends Shape {
  readonly own: this['element'][];
  readonly kept: Lazy<this['element']>;
  readonly narrowed: Lazy<this['element']>;
  readonly mapped: Lazy<this['element']>;
  readonly grouped: Lazy<this['element']>;
  readonly gathering: IntoLazy;
}

/** Gathers a broadcast's answers in a Lazy. */
export interface IntoLazy extends Gathering {
  readonly result: Lazy<this['answer']>;
}

/**
 * An iterator that has the iterator helpers, such as `take`, if the project's `lib` has them.
 *
 * A subclass may still override the method with one that returns a `Plain` iterator. For that, the method has a type
 * parameter `Call` and a second, plain overload. When the compiler checks an override of an overloaded method, it makes
 * `Call` any, and so takes the first branch.
 */
export type WithHelpers<T, Plain, Call> = unknown extends Call ? Plain : ArrayIterator<T>;

/** A test that also narrows the element's type. */
export type Guard<T, Narrow extends T> = (element: T, index: number) => element is Narrow;

/** Gives a negative number if `left` comes first, a positive one if `right` does, and otherwise 0. */
export type Comparator<T> = (left: T, right: T) => number;

/** `'asc'`, `'desc'`, or a comparator of the keys. */
type Direction<Key> = 'asc' | 'desc' | Comparator<NonNullable<Key>>;

type DirectionFor<T, Key> = Direction<Key extends (...args: never) => infer Value ? Value : PropertyValue<T, Key>>;

/**
 * The direction that may follow `sortBy`'s key, or one for each key in a list. The `unknown extends Key` branch is
 * explained at `PropertyValue`.
 */
export type Directions<T, Key> =
  | 'asc'
  | 'desc'
  | readonly ('asc' | 'desc')[]
  | (unknown extends Key
      ? Key
      : Key extends readonly unknown[]
        ? DirectionFor<T, Key[number]> | { readonly [Position in keyof Key]?: DirectionFor<T, Key[Position]> }
        : DirectionFor<T, Key>);

/**
 * The elements that `flatMap` takes from one result of its block. It opens an array or a Sequence, and nothing else.
 */
export type Opened<T> = T extends readonly (infer E)[]
  ? E
  : T extends { lazy(): unknown } & Iterable<unknown>
    ? ElementOf<T>
    : T;

/** One row of `zip`. A source that has run out gives `undefined`. */
export type Zipped<T, Sources extends readonly unknown[]> = [
  T,
  ...{ [K in keyof Sources]: ElementOf<Sources[K]> | undefined },
];

/** The values that `grep` matches with a class. `String`, `Number` and the like match primitives. */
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

/**
 * The elements that are left after `grep` with a class. The `unknown extends Class` branch is explained at
 * `PropertyValue`.
 */
export type Matching<T, Class> = unknown extends Class ? Class : Narrowed<T, InstanceMatching<Class>>;

/** The type of a sum of such values. */
export type Total<Value> = [Value] extends [bigint] ? bigint : number;

/** A `Gathering` whose result does not depend on the answers. */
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
  // This takes both orders, because `call` and `send` see only the last overload.
  withIndex<R>(...args: [offset: number, block: Block<T, R>] | [block: Block<T, R>, offset?: number]): Gathered<G, R>;
}

/** The `every` of a Sequence. It can be called as the all-match test, and it is also a broadcast. */
export type SequenceEvery<T, S extends Shape, Self> = AllMatch<T> & BroadcastOf<T, Self, S['gathering'], FunctionName>;

export interface AllMatch<out T> {
  <Test extends Selector<T>>(test: Test, thisArg?: unknown): boolean;
}
