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

/** A function on types, from one element's `answer` to the broadcast's `result`, which is computed from `this`. */
export interface Gathering {
  readonly answer: unknown;
  readonly result: unknown;
}

export type Gathered<G extends Gathering, Answer> = (G & { readonly answer: Answer })['result'];

interface GatheringRewrite<T, Member, G extends Gathering, Absent> extends Rewrite {
  readonly signature: Signature<this['args'], Gathered<G, ResultOf<T, Member, this['returns']> | Absent>>;
}

/** A method keeps its parameters; a property becomes a call without any. The brackets keep `boolean` in one piece. */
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

type ReservedName = 'respondTo' | 'proxySend' | 'proxySet' | 'proxyTarget' | 'proxyMethod' | 'constructor';

/** `any` and `never` (the elements of `[]`) say nothing of their members, so every name is offered. */
type SharedNames<T> = 0 extends 1 & T ? string : [T] extends [never] ? string : MessageName<T> & string;

type NamesOfAny<T> = T extends unknown ? SharedNames<T> : never;

/** Every object has these, though `keyof` does not list them. */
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
 * An editor follows a mapped member back to its declaration, for renaming, go-to-definition and the doc comment, only if
 * the names are a parameter that extends `keyof` the declaring type.
 */
type DeclaredMessages<T, Declarer, Names extends keyof Declarer, G extends Gathering, Absent> = {
  readonly [Name in Names]-?: MessageFor<T, MemberFor<T, Name>, G, Absent>;
};

/** The vocabulary's names, which no element declares. */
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

/** Inferring one parameter from a union of functions turns the union into an intersection. */
type UnsharedMessages<T, G extends Gathering, One = T> = (
  One extends object
    ? (part: DeclaredMessages<T, One, Extract<Sendable<UnsharedNames<T, One>>, keyof One>, G, undefined>) => void
    : never
) extends (all: infer All) => void
  ? All
  : unknown;

/** With `optional`, a name is offered if any of the union `T` has it. */
type OptionalMessages<T, G extends Gathering> = MessagesNamed<
  T,
  Exclude<NamesOfAny<T> | keyof ObjectMessages, UnsharedNames<T>>,
  G,
  undefined
> &
  ([UnsharedNames<T>] extends [never] ? unknown : UnsharedMessages<T, G>);

type ObjectNames<T> = [T] extends [NonNullable<unknown>] ? keyof ObjectMessages : never;

/** The messages that all of `T` share, less those in `Taken`. */
export type Messages<T, G extends Gathering, Taken = never> = MessagesNamed<
  T,
  Exclude<SharedNames<T> | ObjectNames<T>, Taken>,
  G,
  never
>;

/** The members of a broadcast that are not messages, and whose types name its source. */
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
  readonly optional?: boolean;
  /** The message reaches all elements whatever fails, and the result is a promise. */
  readonly settle?: boolean;
  /** The result is a promise, and at most this many messages are unanswered at a time. */
  readonly concurrency?: number;
  /** Once it is aborted no further message is sent, and the promise rejects. It needs `concurrency` or `settle`. */
  readonly signal?: Signal;
}

/** As much of an AbortSignal as is used, since a project may have neither the DOM's types nor Node's. */
interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The options with which a broadcast waits, and so can read an async source. */
export type WaitingOptions = EveryOptions & ({ readonly settle: true } | { readonly concurrency: number });

export interface IntoArray extends Gathering {
  readonly result: this['answer'][];
}

interface IntoPromise extends Gathering {
  readonly result: Promise<Awaited<this['answer']>[]>;
}

interface IntoEither extends Gathering {
  readonly result: this['answer'][] | Promise<Awaited<this['answer']>[]>;
}

type Flag<Options, Name> = Name extends keyof Options ? Options[Name] : false;

/**
 * A type such as `Omit<EveryOptions, 'settle'>` is how a program says that its broadcast does not wait. So `concurrency`
 * is not counted when it merely came along from `EveryOptions`, which shows in the `signal` that came with it.
 */
type Concurrency<Options> = Signal extends Flag<Options, 'signal'> ? false : Flag<Options, 'concurrency'>;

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
 * A broadcast on a member of a covariant interface. The `infer` keeps the messages out of the compiler's variance check,
 * which cannot see through their conditional types.
 */
export type BroadcastOf<T, Source, G extends Gathering, Taken = never> = Targeting<T, Source> &
  ([T] extends [infer Element] ? Sends<Element, G> & Messages<Element, G, Taken> : never);

/** A broadcast that is also a function keeps these for itself. */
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

/** The ways out of an `elementwise` chain. */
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
