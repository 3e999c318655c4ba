// The types of forwarded members. Most of the work is in one question: a method that returns the target gives the owner
// instead, so which methods are those? `Delegated`, at the end, is the way in.

import type { ProbeName } from '../message/probes';
import type { EachOverload, IsAssignable, MemberOf, MessageName, Rewrite, Signature } from '../message/types';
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

declare const receiver: unique symbol;

/** A marker for finding the methods that return `this`. In `Target & Receiver`, their results carry the marker. */
interface Receiver {
  readonly [receiver]: true;
}

type ReturningReceiver = (...args: never) => Receiver;

/** A method that returns whatever it was called on. A mapped type cannot say `this`, so a type parameter does. */
type ReturningOwner<Args, Also = unknown> = Args extends unknown[]
  ? <Self>(this: Self, ...args: Args) => Also & Self
  : never;

/** Makes every overload return the owner. */
interface AlwaysOwner extends Rewrite {
  readonly signature: ReturningOwner<this['args']>;
}

/**
 * Makes the overloads whose result is a `Kind` return the owner, intersected with `Also`. The others stay as they are.
 */
interface OwnerInsteadOf<Kind, Also = unknown> extends Rewrite {
  readonly signature: OwnerIfReturning<Kind, this['args'], this['returns'], Also>;
}

/** The first test sets aside a result of `any`, which would otherwise count as a `Kind`. */
type OwnerIfReturning<Kind, Args, Returns, Also> = unknown extends Returns
  ? Signature<Args, Returns>
  : [Returns] extends [Kind]
    ? ReturningOwner<Args, Also>
    : Signature<Args, Returns>;

type Owned<Member> = Member extends (...args: never) => unknown ? EachOverload<Member, AlwaysOwner> : Member;

/**
 * A member that the `rewrap` option lists by name. A listed `map` makes a new owner, so it must keep the element type.
 */
type RewrappedByName<Target, Name> = [Target, Name] extends [readonly (infer E)[], 'map' | 'flatMap']
  ? ReturningOwner<[block: (element: E, index: number, array: E[]) => Name extends 'map' ? E : E | readonly E[]]>
  : Owned<MemberOf<Target, Name>>;

type ChainingOnArrays = 'sort' | 'reverse' | 'fill' | 'copyWithin';
type KeepingOnArrays =
  'filter' | 'slice' | 'concat' | 'toSorted' | 'toReversed' | 'toSpliced' | 'with' | 'select' | 'reject';
type KeepingOnSets = 'union' | 'intersection' | 'difference' | 'symmetricDifference';

/**
 * The methods of a built-in container that return the owner, or `undefined` for any other target. They are listed by
 * name, because a test of their signatures would stay unresolved for a `T[]` in a generic class.
 */
type OwnerNames<Target, Rewrap> = Target extends readonly unknown[]
  ? 'each' | ChainingOnArrays | (Rewrap extends true ? KeepingOnArrays : never)
  : Target extends ReadonlyMap<unknown, unknown>
    ? 'each' | 'set'
    : Target extends ReadonlySet<unknown>
      ? 'each' | 'add' | (Rewrap extends true ? KeepingOnSets : never)
      : Target extends ArrayBufferView
        ? 'each' | ChainingOnArrays
        : undefined;

/** Enough of a Sequence to recognize one. Sequence itself lies in a later layer, and is costly to compare with. */
interface SequenceLike {
  readonly eachCons: unknown;
  readonly reverseEach: unknown;
}

/** Enough of a Collection or a Chainable to recognize one: any other Sequence sorts into an array. */
interface KeepsItsClass extends SequenceLike {
  sort(): SequenceLike;
}

/** Enough of an ImmutableCollection to recognize one. Any other method of it that returns `this` gives a new list. */
interface NeverChanges {
  readonly toSpliced: unknown;
  readonly append: unknown;
  readonly remap: unknown;
  readonly push?: undefined;
}

/** The methods of a Collection that return the collection that they were called on. */
type ReturningItself =
  | 'each'
  | 'forEach'
  | 'eachWithIndex'
  | 'reverseEach'
  | 'push'
  | 'unshift'
  | 'insert'
  | 'replace'
  | 'clear'
  | 'mapInPlace'
  | 'selectInPlace'
  | 'rejectInPlace'
  | 'sortInPlace';

/** The methods of a Collection that return a new collection of the same class. */
type ReturningAnother =
  | 'compact'
  | 'concat'
  | 'difference'
  | 'drop'
  | 'dropWhile'
  | 'filter'
  | 'first'
  | 'getAll'
  | 'grep'
  | 'grepV'
  | 'intersection'
  | 'last'
  | 'max'
  | 'maxBy'
  | 'min'
  | 'minBy'
  | 'reject'
  | 'remap'
  | 'reverse'
  | 'rotate'
  | 'sample'
  | 'select'
  | 'shuffle'
  | 'slice'
  | 'sort'
  | 'sortBy'
  | 'splice'
  | 'take'
  | 'takeWhile'
  | 'toReversed'
  | 'toSorted'
  | 'union'
  | 'uniq';

/**
 * A member of a target that is no built-in container. On a Collection or a Chainable, a result of `this` may be the
 * target itself, as from `push`, or a new one, as from `select`. The types look alike, so we list our methods by name.
 * `upsert` is probed, because a class that is no KeyedCollection may use that name for anything.
 */
type FromObject<Target, Name, Options> = [Target, Name] extends [SequenceLike, 'eachSlice' | 'eachCons']
  ? EachOverload<MemberOf<Target, Name>, OwnerWithBlock>
  : [Target] extends [KeepsItsClass]
    ? Name extends ReturningItself
      ? EachOverload<MemberOf<Target, Name>, OwnerInsteadOf<KeepsItsClass>>
      : Name extends 'upsert'
        ? Probed<Target, Name>
        : Name extends ReturningAnother
          ? MemberOf<Target, Name>
          : [Target] extends [NeverChanges]
            ? MemberOf<Target, Name>
            : Options extends WholeTarget
              ? MemberOf<Target, Name>
              : FromSubclass<Target, Name>
    : Probed<Target, Name>;

/**
 * A subclass's own method that returns `this` may be like `push` or like `select`, and no type can tell which. Its
 * result therefore offers the members of both the target and the owner.
 */
type FromSubclass<Target, Name> = Name extends keyof Target
  ? IsAssignable<Target[Name], ReturningReceiver, Name> extends true
    ? Target[Name]
    : IsAssignable<(Target & Receiver)[Name], ReturningReceiver, Name> extends true
      ? EachOverload<(Target & Receiver)[Name], OwnerInsteadOf<Receiver, Target>>
      : Target[Name]
  : MemberOf<Target, Name>;

/**
 * The options of a `Delegated` that lists no names, and so takes them all. Its owner repeats each member of the target,
 * so the target's type alone serves for a result.
 */
interface WholeTarget {
  readonly wholeTarget: true;
}

/** `eachSlice` and `eachCons` return the receiver only when they are given a block. */
interface OwnerWithBlock extends Rewrite {
  readonly signature: this['args'] extends [size: unknown]
    ? Signature<this['args'], this['returns']>
    : ReturningOwner<this['args']>;
}

/**
 * Finds out whether a member returns `this`, by seeing whether its type changes when the target is marked with
 * `Receiver`. If it does return `this`, the forwarded member returns the owner.
 */
type Probed<Target, Name> = Name extends keyof Target
  ? Target[Name] extends (Target & Receiver)[Name]
    ? Target[Name]
    : (Target & Receiver)[Name] extends (...args: never) => unknown
      ? ReturnsReceiver<(Target & Receiver)[Name], Target[Name]>
      : Target[Name]
  : MemberOf<Target, Name>;

/** A method that mentions `this` only in its parameters is left alone, since a rewrite would lose its generics. */
type ReturnsReceiver<Marked, Member> = Marked extends ReturningReceiver
  ? EachOverload<Marked, OwnerInsteadOf<Receiver>>
  : Member;

type IteratorName = typeof Symbol.iterator | typeof Symbol.asyncIterator;

type RewrapOf<Options> = Options extends { readonly rewrap: infer R } ? R : false;
export type ListedNames<Options> = RewrapOf<Options> extends readonly (infer Name)[] ? Name : never;

/** The type of one forwarded member. `Name` is what the target calls it, and `Alias` is what the owner calls it. */
type Forwarded<Target, Name, Alias, Options> =
  | (Options extends { readonly optional: true } ? undefined : never)
  | ([Extract<Name | Alias, ListedNames<Options>>] extends [never]
      ? Name extends OwnerNames<Target, RewrapOf<Options>>
        ? Owned<MemberOf<Target, Name>>
        : Name extends IteratorName | number | keyof BuiltIn<Target>
          ? MemberOf<Target, Name>
          : FromObject<Target, Name, Options>
      : RewrappedByName<Target, Name>);

/** The built-in type that a target is based on. Its members need no probing, since `OwnerNames` has covered them. */
type BuiltIn<Target> = Target extends readonly unknown[]
  ? unknown[]
  : Target extends ReadonlyMap<unknown, unknown>
    ? Map<unknown, unknown>
    : Target extends ReadonlySet<unknown>
      ? Set<unknown>
      : Target extends object
        ? unknown
        : Target;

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
 * The members that are declared `as: 'method'`. Built-in containers go by name, for the reason given at `OwnerNames`.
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
