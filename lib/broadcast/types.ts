// The types of broadcasts. A broadcast has a method for each message that its elements answer. That method takes the
// message's arguments, and returns all the answers.

import type { ProbeName } from '../message/probes';
import type {
  AnswerTo,
  ArgumentsOf,
  EachOverload,
  MemberOf,
  MessageName,
  ResultOf,
  Rewrite,
  Signature,
} from '../message/types';

/**
 * A rule that says what a broadcast returns, such as an array or a promise, given one element's answer. Like a
 * `Rewrite`, it is an interface that computes `result` from `this['answer']`.
 */
export interface Gathering {
  /** One element's answer. */
  readonly answer: unknown;
  /** What the whole broadcast returns. */
  readonly result: unknown;
}

/** Applies a `Gathering` to the type of one answer. */
export type Gathered<G extends Gathering, Answer> = (G & { readonly answer: Answer })['result'];

/** Keeps an overload's parameters, and gathers its result. `Absent` is `undefined` when an element may not answer. */
interface GatheringRewrite<T, Member, G extends Gathering, Absent> extends Rewrite {
  readonly signature: Signature<this['args'], Gathered<G, ResultOf<T, Member, this['returns']> | Absent>>;
}

/**
 * The broadcast's method for one member. A method keeps its parameters, and a property becomes a call without any. The
 * brackets stop the compiler from splitting a union, such as `boolean`, into one signature for each part.
 */
type MessageFor<T, Member, G extends Gathering, Absent> = unknown extends Member
  ? (...args: unknown[]) => Gathered<G, unknown>
  : [NonNullable<Member>] extends [never]
    ? () => Gathered<G, Member | Absent>
    : [NonNullable<Member>] extends [(...args: never) => unknown]
      ? EachOverload<
          NonNullable<Member>,
          GatheringRewrite<T, NonNullable<Member>, G, Absent | Extract<Member, null | undefined>>
        >
      : () => Gathered<G, Member | Absent>;

/** The names that a broadcast answers itself, and so does not send. */
type ReservedName = 'respondTo' | 'proxySend' | 'proxySet' | 'proxyTarget' | 'proxyMethod' | 'constructor';

/** The names that all of `T` answer. Elements of type `any`, or `never` as in `[]`, are offered every name. */
type SharedNames<T> = 0 extends 1 & T ? string : [T] extends [never] ? string : MessageName<T> & string;

/** The names that at least one member of the union `T` answers. */
type NamesOfAny<T> = T extends unknown ? SharedNames<T> : never;

/** Every object has these methods, although `keyof` does not list them. */
interface ObjectMessages {
  toString(): string;
  toLocaleString(): string;
  valueOf(): unknown;
}

type MemberFor<T, Name> = 0 extends 1 & T
  ? unknown
  : [T] extends [never]
    ? unknown
    : Name extends keyof ObjectMessages
      ? Name extends keyof T
        ? T[Name]
        : ObjectMessages[Name]
      : MemberOf<T, Name>;

type Sendable<Names> = Exclude<Names, ProbeName | ReservedName>;

/**
 * The messages that the elements declare. `Names` has to be a parameter that extends `keyof Declarer`: only then can an
 * editor go from a message to its declaration, rename it, and show its doc comment.
 */
type DeclaredMessages<T, Declarer, Names extends keyof Declarer, G extends Gathering, Absent> = {
  readonly [Name in Names]-?: MessageFor<T, MemberFor<T, Name>, G, Absent>;
};

/** The messages that come from the vocabulary, and so have no declaration on the element. */
type OtherMessages<T, Names extends string, G extends Gathering, Absent> = {
  readonly [Name in Names]: MessageFor<T, MemberFor<T, Name>, G, Absent>;
};

type MessagesNamed<T, Names extends string, G extends Gathering, Absent> = DeclaredMessages<
  T,
  T,
  Extract<Sendable<Names>, keyof T>,
  G,
  Absent
> &
  OtherMessages<T, Exclude<Sendable<Names>, keyof T>, G, Absent>;

/** The names that only some of the union `T` declare. */
type UnsharedNames<T, One = T> = One extends object ? Exclude<keyof One & string, keyof T> : never;

/**
 * The messages that only some of the union `T` declare. Each member of the union gives one set of messages, and
 * inferring a single parameter from a union of functions joins those sets into an intersection.
 */
type UnsharedMessages<T, G extends Gathering, One = T> = (
  One extends object
    ? (part: DeclaredMessages<T, One, Extract<Sendable<UnsharedNames<T, One>>, keyof One>, G, undefined>) => void
    : never
) extends (all: infer All) => void
  ? All
  : unknown;

/** The messages with the `optional` option, which offers a name if any member of the union `T` has it. */
type OptionalMessages<T, G extends Gathering> = MessagesNamed<
  T,
  Exclude<NamesOfAny<T> | keyof ObjectMessages, UnsharedNames<T>>,
  G,
  undefined
> &
  ([UnsharedNames<T>] extends [never] ? unknown : UnsharedMessages<T, G>);

type ObjectNames<T> = [T] extends [NonNullable<unknown>] ? keyof ObjectMessages : never;

/** The messages that every member of the union `T` answers, except the names in `Taken`. */
export type Messages<T, G extends Gathering, Taken = never> = MessagesNamed<
  T,
  Exclude<SharedNames<T> | ObjectNames<T>, Taken>,
  G,
  never
>;

/** The members of a broadcast that are not messages. `Sends` has the remaining one. */
export interface Targeting<out T, out Source> {
  /** The source. */
  readonly proxyTarget: Source;
  /** The method that gathers the answers. */
  readonly proxyMethod: string;
  /**
   * Whether all the elements respond; `true` when there are none.
   * @example
   * every(['a', 1]).respondTo('toUpperCase'); // false
   */
  respondTo(name: string | symbol): boolean;
  /**
   * Assigns a property on each element, and returns the source.
   * @example
   * every(todos).proxySet('done', true);
   */
  proxySet<Name extends keyof NonNullable<T>, Value extends NonNullable<T>[Name]>(name: Name, value: Value): Source;
}

export interface Sends<T, G extends Gathering> {
  /**
   * Sends any name, reserved ones too.
   * @example
   * every(['a', 1]).proxySend('respondTo', 'toUpperCase'); // [true, false]
   */
  proxySend<Name extends MessageName<T>, Args extends ArgumentsOf<T, Name>>(
    name: Name,
    ...args: Args
  ): Gathered<G, AnswerTo<T, Name>>;
  proxySend(name: string | symbol, ...args: unknown[]): Gathered<G, unknown>;
}

/** The options of `every`. */
export interface EveryOptions {
  /** Nil elements and absent members answer `undefined`. */
  readonly optional?: boolean | undefined;
  /** The message reaches all elements whatever fails, and the result is a promise. */
  readonly settle?: boolean | undefined;
  /** The result is a promise, and at most this many messages are unanswered at a time. */
  readonly concurrency?: number | undefined;
  /** Once it is aborted no further message is sent, and the promise rejects. It needs `concurrency` or `settle`. */
  readonly signal?: Signal | undefined;
}

/** The part of an AbortSignal that we use. A project may have neither the DOM's types nor Node's, so we declare it. */
interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The options that make a broadcast return a promise. Only with these can it read an async source. */
export type WaitingOptions = EveryOptions & ({ readonly settle: true } | { readonly concurrency: number });

/** Gathers a broadcast's answers in an array. */
export interface IntoArray extends Gathering {
  readonly result: this['answer'][];
}

interface IntoPromise extends Gathering {
  readonly result: Promise<Awaited<this['answer']>[]>;
}

interface IntoEither extends Gathering {
  readonly result: this['answer'][] | Promise<Awaited<this['answer']>[]>;
}

/** The type of one option, or `false` when the options do not have it. */
type Flag<Options, Name> = Name extends keyof Options ? Options[Name] : false;

/**
 * A type such as `Omit<EveryOptions, 'settle'>` is how a program says that its broadcast does not wait. So `concurrency`
 * is not counted when it merely came along from `EveryOptions`, which shows in its being optional and in the
 * `signal` that came with it.
 */
type Concurrency<Options> = [Options] extends [{ readonly concurrency: unknown }]
  ? Flag<Options, 'concurrency'>
  : Signal extends Flag<Options, 'signal'>
    ? false
    : Flag<Options, 'concurrency'>;

/** Chooses a promise when the options surely wait, an array when they surely do not, and otherwise either. */
type GatheringFor<Options> = [Options] extends [WaitingOptions]
  ? IntoPromise
  : [Flag<Options, 'settle'> | Concurrency<Options>] extends [false | undefined]
    ? IntoArray
    : IntoEither;

/**
 * What `every` returns.
 * @example
 * const prices: Every<number> = every([1.4, 2.4]);
 */
export type Every<T, Source = unknown, Options = Record<never, never>> = Targeting<T, Source> &
  Sends<T, GatheringFor<Options>> &
  (true extends Flag<Options, 'optional'>
    ? OptionalMessages<NonNullable<T>, GatheringFor<Options>>
    : Messages<T, GatheringFor<Options>>);

/**
 * A broadcast that is the type of a member, such as `Collection#every`. A `Collection<Dog>` must stay assignable to a
 * `Collection<Animal>`, and the compiler cannot prove that of the messages' conditional types. Passing `T` through
 * `infer` hides the messages from that check.
 */
export type BroadcastOf<T, Source, G extends Gathering, Taken = never> = Targeting<T, Source> &
  ([T] extends [infer Element] ? Sends<Element, G> & Messages<Element, G, Taken> : never);

/** A broadcast that can also be called needs these names as a function, and so does not send them. */
export type FunctionName = 'call' | 'apply' | 'bind';

interface IntoEveryArray extends Gathering {
  readonly result: EveryArray<this['answer']>;
}

/** The `every` of an `EveryArray`: the native test, and a broadcast. */
export type ArrayEvery<T> = T[]['every'] & BroadcastOf<T, T[], IntoEveryArray, FunctionName>;

/**
 * What `withEvery` returns.
 * @example
 * const prices: EveryArray<number> = withEvery([1.4, 2.4]);
 */
export interface EveryArray<out T> extends Array<T> {
  every: ArrayEvery<T>;
}

interface IntoElementwise extends Gathering {
  readonly result: Elementwise<this['answer']>;
}

/** The members that end an `elementwise` chain and give its results. */
export interface ElementwiseResults<T> extends Iterable<T> {
  /**
   * Sends the messages, and gathers the last answers.
   * @example
   * elementwise([1, 2]).succ().toArray(); // [2, 3]
   */
  toArray(): T[];
}

/**
 * What `elementwise` returns.
 * @example
 * const doubled: Elementwise<number> = elementwise([1, 2]).mul(2);
 */
export type Elementwise<T> = ElementwiseResults<T> & BroadcastOf<T, unknown, IntoElementwise, 'toArray'>;
