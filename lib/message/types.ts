// The types of messages: which names a value answers, what they take, and what they give.

import type { Block } from './block';

/**
 * A name that can stand in for a block: a property of the element, or `size` on strings and arrays.
 * @example
 * const key: PropertyName<{ age: number }> = 'age';
 */
export type PropertyName<T> = (keyof T & string) | (T extends string | ArrayLike<unknown> ? 'size' : never);

/**
 * The type of the value that a `PropertyName` reads.
 *
 * No call reaches the first branch. When the compiler compares two Sequences, it replaces each method's type parameters
 * with `any`. Answering `any` then lets the comparison pass, where an unresolved conditional type would fail it.
 */
export type PropertyValue<T, Name> = unknown extends Name
  ? Name
  : Name extends 'size'
    ? MemberOf<T, Name>
    : T[Name & keyof T];

/**
 * A block that computes a test or a key, or the name of a property that holds one.
 * @example
 * const tests: Selector<{ admin: boolean }>[] = ['admin', (user) => !user.admin];
 */
export type Selector<T> = Block<T> | PropertyName<T>;

interface Accepted {
  readonly accepted: true;
}

/**
 * Whether `Value` is assignable to `Kind`, answered even inside a generic class.
 *
 * A plain `Value extends Kind` stays unresolved while the answer could depend on a type parameter. An `infer` with a
 * constraint always resolves: it keeps the type that it found if that meets the constraint, and otherwise becomes the
 * constraint. So we offer it a function marked `Accepted`, and see whether the mark survives. The `| object` makes the
 * outer test pass either way.
 *
 * `Name` is the member that is being asked about. The compiler waits for it, and would otherwise answer right here,
 * before it has been given a `Value` and a `Kind`.
 */
export type IsAssignable<Value, Kind, Name> = [Name, { test: ((value: [Kind]) => void) & Accepted }] extends [
  unknown,
  { test: infer Found extends (value: [Value]) => void } | object,
]
  ? Found extends Accepted
    ? true
    : false
  : never;

interface UniversalMessages {
  isNil(): boolean;
  respondTo(name: string | symbol): boolean;
}

interface ComparisonMessages<T, Same = T> extends UniversalMessages {
  eq(other: Same): boolean;
  lt(other: T): boolean;
  lte(other: T): boolean;
  gt(other: T): boolean;
  gte(other: T): boolean;
  between(low: T, high: T): boolean;
}

interface NumericMessages<N> extends ComparisonMessages<number | bigint, N> {
  floor(): N;
  ceil(): N;
  round(): N;
  trunc(): N;
  abs(): N;
  sign(): N;
  succ(): N;
  pred(): N;
  negate(): N;
  add(other: N): N;
  sub(other: N): N;
  mul(other: N): N;
  div(other: N): N;
  mod(other: N): N;
  pow(other: N): N;
  clamp(low: N, high: N): N;
  isEven(): boolean;
  isOdd(): boolean;
  isZero(): boolean;
}

interface NumberMessages extends NumericMessages<number> {
  sqrt(): number;
}

interface StringMessages extends ComparisonMessages<string> {
  readonly size: number;
  isEmpty(): boolean;
}

interface ContainerMessages<T, Receiver> extends UniversalMessages {
  readonly size: number;
  each(block: (element: T) => void): Receiver;
  isEmpty(): boolean;
  first(count: number): T[];
  first(): T | undefined;
  last(count: number): T[];
  last(): T | undefined;
  select(test: Selector<T>): T[];
  reject(test: Selector<T>): T[];
}

interface MapMessages<K, V, Receiver> extends UniversalMessages {
  each(block: (value: V, key: K) => void): Receiver;
  isEmpty(): boolean;
}

/** The messages that a built-in type answers although it has no such member, such as `floor` on a number. */
export type Vocabulary<T> = T extends number
  ? NumberMessages
  : T extends bigint
    ? NumericMessages<bigint>
    : T extends string
      ? StringMessages
      : T extends Date
        ? ComparisonMessages<Date>
        : T extends readonly (infer E)[]
          ? ContainerMessages<E, T>
          : T extends ReadonlyMap<infer K, infer V>
            ? MapMessages<K, V, T>
            : T extends ReadonlySet<infer E>
              ? ContainerMessages<E, T>
              : T extends ArrayBufferView & ArrayLike<infer E>
                ? ContainerMessages<E, T>
                : UniversalMessages;

/** The names that can be sent to a `T`. For a union, these are the names that all of its members answer. */
export type MessageName<T> = keyof (T extends null | undefined | void ? UniversalMessages : T & Vocabulary<T>);

/**
 * The type of the member behind a name. The receiver's own member wins over the vocabulary's. With neither, it is
 * `undefined`.
 */
export type MemberOf<T, Name> = T extends unknown
  ? Name extends keyof T
    ? T[Name]
    : Name extends keyof Vocabulary<T>
      ? Vocabulary<T>[Name]
      : undefined
  : never;

/** The signature that `Delegated` gives to a method that returns its owner. */
type ReturnsItsReceiver = <Self>(this: Self, ...args: never) => Self;

/**
 * The result of calling a member of `T`, given the `Returns` that was inferred from it. Inference turns the result of a
 * `ReturnsItsReceiver` into `unknown`, so we put `T` back. A result of `any` (the `0 extends 1 &` test) becomes
 * `unknown`.
 */
export type ResultOf<T, Member, Returns> = unknown extends Returns
  ? 0 extends 1 & Returns
    ? unknown
    : Member extends ReturnsItsReceiver
      ? T
      : Returns
  : Returns;

type Returned<T, Member> = Member extends (...args: never) => infer Returns ? ResultOf<T, Member, Returns> : Member;

/** What sending a name gives: a method's result, or a property's value. */
export type AnswerTo<T, Name> = Returned<T, MemberOf<T, Name>>;

/** The arguments that a name takes; a property takes none. */
export type ArgumentsOf<T, Name> = [MemberOf<T, Name>] extends [(...args: infer A) => unknown] ? A : [];

/** The overload before the last, when the last takes no arguments and so says nothing about a call that has some. */
export type NextToLast<F> = F extends { (...args: infer Args): infer Returns; (...args: infer Last): unknown }
  ? Last extends []
    ? (...args: Args) => Returns
    : never
  : never;

/**
 * A rule that turns one call signature into another. TypeScript cannot pass a generic type as an argument, so a rule is
 * an interface that computes `signature` from `this['args']` and `this['returns']`. `Rewritten` fills those in.
 */
export interface Rewrite {
  readonly args: unknown;
  readonly returns: unknown;
  readonly signature: unknown;
}

/**
 * A function type. `Args` is tested here rather than constrained in `Rewrite`, because a tuple that is intersected with
 * `unknown[]` no longer gives callbacks their parameter types.
 */
export type Signature<Args, Returns> = Args extends unknown[] ? (...args: Args) => Returns : never;

type Rewritten<R extends Rewrite, Args, Returns> = (R & {
  readonly args: Args;
  readonly returns: Returns;
})['signature'];

/**
 * Applies a `Rewrite` to each overload of `F`, up to the last nine. When `F` has fewer, the compiler repeats its first
 * overload, and the repeats merge again. Some generic overloads do not match this pattern, and then only the last one
 * is rewritten.
 */
export type EachOverload<F, R extends Rewrite> = F extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
  (...args: infer A5): infer R5;
  (...args: infer A6): infer R6;
  (...args: infer A7): infer R7;
  (...args: infer A8): infer R8;
  (...args: infer A9): infer R9;
}
  ? Rewritten<R, A1, R1> &
      Rewritten<R, A2, R2> &
      Rewritten<R, A3, R3> &
      Rewritten<R, A4, R4> &
      Rewritten<R, A5, R5> &
      Rewritten<R, A6, R6> &
      Rewritten<R, A7, R7> &
      Rewritten<R, A8, R8> &
      Rewritten<R, A9, R9>
  : F extends (...args: infer Args) => infer Returns
    ? Rewritten<R, Args, Returns>
    : never;
