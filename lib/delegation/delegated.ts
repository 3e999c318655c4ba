// Which members an owner gains, under which names and of which kinds. `Delegated`, at the end, is the way in.

import type { ProbeName } from '../message/probes';
import type { EachOverload, IsAssignable, MemberOf, MessageName, Rewrite, Signature } from '../message/types';
import type { Forwarded, IteratorName, SequenceLike, WholeTarget } from './member-type';
import type { MemberKind, MemberKinds } from './options';

/**
 * The options of `delegate` and `delegateMissingTo` that change types. Write the `prefix` as a string, because a type
 * cannot see the name of the target's field, which `prefix: true` would use.
 */
export interface DelegatedOptions {
  readonly prefix?: string | false | undefined;
  readonly optional?: boolean | undefined;
  readonly rewrap?: boolean | readonly PropertyKey[] | undefined;
  readonly as?: MemberKinds | undefined;
  /** These two change no type. They are accepted so that the options can be repeated as they are. */
  readonly around?: unknown;
  readonly protocols?: boolean | undefined;
}

type Prefixed<Name, Options> = Options extends { readonly prefix: infer Prefix extends string }
  ? `${Prefix}${Capitalize<Name & string>}`
  : Name;

/** Forwarded members that the target itself declares. Mapping over its keys keeps each member's `readonly` and `?`. */
type OwnMembers<Target, Name extends keyof Target, Options> = {
  [K in Name as Prefixed<K, Options>]: Forwarded<Target, K, Prefixed<K, Options>, Options>;
};

/**
 * Like `OwnMembers`, but an editor can go from these to the target's declarations and show their doc comments. Any `as`
 * clause breaks that link, even one that changes no name.
 */
type LinkedMembers<Target, Name extends keyof Target, Options> = { [K in Name]: Forwarded<Target, K, K, Options> };

/**
 * The names whose members are methods. A function that takes only `never` is assignable to a method, whose parameters
 * are compared loosely, and not to an arrow field. An arrow field with no parameters cannot be told from a method.
 */
type MethodNames<Target, Name> = Name extends unknown ? IfMethod<Target[Name & keyof Target], Name> : never;

type IfMethod<Member, Name> =
  IsAssignable<object, Member, Name> extends true
    ? never
    : IsAssignable<Member, (...args: never) => unknown, Name> extends true
      ? IsAssignable<(...args: never[]) => never, Member, Name> extends true
        ? Name
        : never
      : never;

/**
 * The names that go into `LinkedMembers`. The compiler refuses `super.name` for a member that is linked to a class's
 * field (TS2855), so `Delegated` links only methods. `forwarding` and the `as` option set `LinksData`, and link fields
 * too.
 */
type LinkedNames<Target, Name, Options, LinksData> = Options extends { readonly prefix: string }
  ? never
  : LinksData extends true
    ? Name
    : MethodNames<Target, Name>;

/** The members for a map from the owner's names to the target's. */
type Renamed<Target, Names, Options> = {
  -readonly [Alias in keyof Names as Prefixed<Alias, Options>]: Forwarded<Target, Names[Alias], Alias, Options>;
};

/** The members for a union of names: the linked ones, the target's other members, and those from the vocabulary. */
type Listing<Target, Name extends PropertyKey, Options, Linked> = LinkedMembers<
  Target,
  Linked & keyof Target,
  Options
> &
  OwnMembers<Target, Exclude<Name, Linked> & keyof Target, Options> &
  Renamed<Target, { [K in Exclude<Name, keyof Target>]: K }, Options>;

/**
 * The names that `delegateMissingTo` forwards. It leaves out those that tools probe for, such as `then`, and every
 * symbol but the iterators.
 */
type OpenNames<Target> = Exclude<keyof Target, ProbeName | symbol> | (keyof Target & IteratorName);

/** The members as they are without the `as` option. */
type WithoutKinds<Target, Names, Options, LinksData> = [Names] extends [PropertyKey]
  ? Listing<NonNullable<Target>, Names, Options, LinkedNames<NonNullable<Target>, Names, Options, LinksData>>
  : Renamed<NonNullable<Target>, Names, Options>;

/** A map from the owner's name for each member to the target's name for it. */
type Aliases<Names, Options> = [Names] extends [PropertyKey]
  ? { [Name in Names as Prefixed<Name, Options>]: Name }
  : { [Alias in keyof Names as Prefixed<Alias, Options>]: Names[Alias] };

/** The owner's names for the members that the `as` option declares to be one of `Kinds`. */
export type NamesOfKind<Names, Options, Kinds> = Options extends { readonly as: infer As }
  ? As extends Kinds
    ? keyof Aliases<Names, Options>
    : As extends string
      ? never
      : { [Alias in keyof As]: As[Alias] extends Kinds ? Alias : never }[keyof As]
  : never;

/** What a getter gives. For a message of the vocabulary that needs no argument, such as `isEmpty`, that is its answer. */
type ValueOf<Target, Name> = Name extends keyof NonNullable<Target>
  ? MemberOf<Target, Name>
  : Name extends 'first' | 'last'
    ? (NonNullable<Target> extends Iterable<infer Element> ? Element : never) | undefined
    : MemberOf<Target, Name> extends () => infer Answer
      ? Answer
      : MemberOf<Target, Name>;

/** The type of a getter or an accessor. If the value is a function, it is passed on with its type unchanged. */
type Data<Target, Name, Options> =
  ValueOf<Target, Name> | (Options extends { readonly optional: true } ? undefined : never);

interface OrUndefined extends Rewrite {
  readonly signature: Signature<this['args'], this['returns'] | undefined>;
}

/**
 * A member that is declared `as: 'method'`. A property becomes a call without arguments. With `optional` the method
 * still exists, and it is the result that may be `undefined`.
 */
type AsMethod<Member, Options> = [NonNullable<Member>] extends [(...args: never) => unknown]
  ? Options extends { readonly optional: true }
    ? EachOverload<NonNullable<Member>, OrUndefined>
    : NonNullable<Member>
  : () => Member;

/**
 * The members that are declared `as: 'method'`. Built-in containers go by name, for the reason given at `OwnerNames` in
 * member-type.ts.
 */
type Calls<Members, Alias extends keyof Members, Target, Pairs, Options> = {
  -readonly [K in Alias]-?: Options extends { readonly optional: true }
    ? AsMethod<Members[K], Options>
    : Target extends readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
      ? Pairs[K & keyof Pairs] extends 'length' | 'size'
        ? () => number
        : Members[K]
      : AsMethod<Members[K], Options>;
};

type Getters<Members, Alias extends keyof Members, Target, Pairs, Options> = {
  readonly [K in Alias]: Data<Target, Pairs[K & keyof Pairs], Options>;
};

type Accessors<Members, Alias extends keyof Members, Target, Pairs, Options> = {
  -readonly [K in Alias]: Data<Target, Pairs[K & keyof Pairs], Options>;
};

/** The members once the `as` option has made some of them methods, getters or accessors. */
type WithKinds<Members, Target, Names, Options, Pairs = Aliases<Names, Options>> = Omit<
  Members,
  NamesOfKind<Names, Options, MemberKind>
> &
  Calls<Members, NamesOfKind<Names, Options, 'method'> & keyof Members, Target, Pairs, Options> &
  Getters<Members, NamesOfKind<Names, Options, 'getter'> & keyof Members, Target, Pairs, Options> &
  Accessors<Members, NamesOfKind<Names, Options, 'accessor' | 'setter'> & keyof Members, Target, Pairs, Options>;

/** The members for a union of names or a rename map. Unlike `Delegated`, it does not check that the names exist. */
export type DelegatedMembers<Target, Names, Options, LinksData = false> = Options extends { readonly as: MemberKinds }
  ? WithKinds<WithoutKinds<Target, Names, Options, true>, NonNullable<Target>, Names, Options>
  : WithoutKinds<Target, Names, Options, LinksData>;

/**
 * The members that `delegate` or `delegateMissingTo` adds, for an interface of the class's name to extend.
 * `Names` is a union or a rename map; without it, all of the target's own members are declared.
 * @example
 * interface Results extends Delegated<string[], 'push' | 'length'> {}
 * interface Queue extends Delegated<number[], { enqueue: 'push' }> {}
 * interface Order extends Delegated<Client, 'name', { prefix: 'client'; optional: true }> {}
 */
export type Delegated<
  Target,
  Names extends
    | MessageName<NonNullable<Target>>
    | keyof Target
    | { readonly [alias: PropertyKey]: MessageName<NonNullable<Target>> } = OpenNames<Target>,
  Options extends DelegatedOptions = Record<never, never>,
> = DelegatedMembers<Target, Names, Options & (keyof SequenceLike | 'toEnum' extends Names ? WholeTarget : unknown)>;
