import type { ProbeName } from '../message/probes';
import type { EachOverload, IsAssignable, MemberOf, MessageName, Rewrite, Signature } from '../message/types';
import type { MemberKind, MemberKinds } from './options';

/** The options of `delegate` and `delegateMissingTo` that change types. A type cannot know the target's name, so spell the prefix out. */
export interface DelegatedOptions {
  readonly prefix?: string | false;
  readonly optional?: boolean;
  readonly rewrap?: boolean | readonly PropertyKey[];
  readonly as?: MemberKinds;
}

declare const receiver: unique symbol;

/** Intersected with a target, it turns up in the result of each method that is declared to return `this`. */
interface Receiver {
  readonly [receiver]: true;
}

type ReturningReceiver = (...args: never) => Receiver;

type ReturningOwner<Args, Also = unknown> = Args extends unknown[]
  ? <Self>(this: Self, ...args: Args) => Also & Self
  : never;

interface AlwaysOwner extends Rewrite {
  readonly signature: ReturningOwner<this['args']>;
}

/** Rewrites the overloads whose result is a `Kind`, and leaves the others. */
interface OwnerInsteadOf<Kind, Also = unknown> extends Rewrite {
  readonly signature: OwnerIfReturning<Kind, this['args'], this['returns'], Also>;
}

// `any` extends everything, and must not pass for the receiver.
type OwnerIfReturning<Kind, Args, Returns, Also> = unknown extends Returns
  ? Signature<Args, Returns>
  : [Returns] extends [Kind]
    ? ReturningOwner<Args, Also>
    : Signature<Args, Returns>;

type Owned<Member> = Member extends (...args: never) => unknown ? EachOverload<Member, AlwaysOwner> : Member;

/** A re-wrapped `map` makes an owner, and so must keep the element type. */
type Listed<Target, Name> = [Target, Name] extends [readonly (infer E)[], 'map' | 'flatMap']
  ? ReturningOwner<[block: (element: E, index: number, array: E[]) => Name extends 'map' ? E : E | readonly E[]]>
  : Owned<MemberOf<Target, Name>>;

type ChainingOnArrays = 'sort' | 'reverse' | 'fill' | 'copyWithin';
type KeepingOnArrays =
  'filter' | 'slice' | 'concat' | 'toSorted' | 'toReversed' | 'toSpliced' | 'with' | 'select' | 'reject';
type KeepingOnSets = 'union' | 'intersection' | 'difference' | 'symmetricDifference';

/**
 * The built-in containers go by name: probing their methods would leave the type unresolved in a generic class.
 * `undefined` means that the target is not one of them.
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

type Probed<Target, Name> = Name extends keyof Target
  ? Target[Name] extends (Target & Receiver)[Name]
    ? Target[Name]
    : (Target & Receiver)[Name] extends (...args: never) => unknown
      ? ReturnsReceiver<(Target & Receiver)[Name], Target[Name]>
      : Target[Name]
  : MemberOf<Target, Name>;

/** A method may mention `this` only in its parameters, and then keeps its generics. */
type ReturnsReceiver<Marked, Member> = Marked extends ReturningReceiver
  ? EachOverload<Marked, OwnerInsteadOf<Receiver>>
  : Member;

type IteratorName = typeof Symbol.iterator | typeof Symbol.asyncIterator;

type RewrapOf<Options> = Options extends { readonly rewrap: infer R } ? R : false;
export type ListedNames<Options> = RewrapOf<Options> extends readonly (infer Name)[] ? Name : never;

type Forwarded<Target, Name, Alias, Options> =
  | (Options extends { readonly optional: true } ? undefined : never)
  | ([Extract<Name | Alias, ListedNames<Options>>] extends [never]
      ? Name extends OwnerNames<Target, RewrapOf<Options>>
        ? Owned<MemberOf<Target, Name>>
        : Name extends IteratorName | number | keyof BuiltIn<Target>
          ? MemberOf<Target, Name>
          : FromObject<Target, Name, Options>
      : Listed<Target, Name>);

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

// Mapping over a `keyof Target` parameter keeps each member's `readonly` and `?`.
type OwnMembers<Target, Name extends keyof Target, Options> = {
  [K in Name as Prefixed<K, Options>]: Forwarded<Target, K, Prefixed<K, Options>, Options>;
};

/** An editor follows these to the target's declarations. An `as` clause, even one that changes no name, would stop it. */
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
 * The compiler refuses `super.name` for a member that is linked to a class's field (TS2855). Released programs may say
 * that, so data is linked only in the newer forms, which set `LinksData`. A rename at the target reaches it regardless.
 */
type LinkedNames<Target, Name, Options, LinksData> = Options extends { readonly prefix: string }
  ? never
  : LinksData extends true
    ? Name
    : MethodNames<Target, Name>;

type Renamed<Target, Names, Options> = {
  -readonly [Alias in keyof Names as Prefixed<Alias, Options>]: Forwarded<Target, Names[Alias], Alias, Options>;
};

type Listing<Target, Name extends PropertyKey, Options, Linked> = LinkedMembers<
  Target,
  Linked & keyof Target,
  Options
> &
  OwnMembers<Target, Exclude<Name, Linked> & keyof Target, Options> &
  Renamed<Target, { [K in Exclude<Name, keyof Target>]: K }, Options>;

/** What a catch-all forwards of a target: no probed name, and of the symbols only the iterators. */
type OpenNames<Target> = Exclude<keyof Target, ProbeName | symbol> | (keyof Target & IteratorName);

type Untold<Target, Names, Options, LinksData> = [Names] extends [PropertyKey]
  ? Listing<NonNullable<Target>, Names, Options, LinkedNames<NonNullable<Target>, Names, Options, LinksData>>
  : Renamed<NonNullable<Target>, Names, Options>;

/** The owner's names for the members, each with the target's. */
type Aliases<Names, Options> = [Names] extends [PropertyKey]
  ? { [Name in Names as Prefixed<Name, Options>]: Name }
  : { [Alias in keyof Names as Prefixed<Alias, Options>]: Names[Alias] };

/** The owner's names that `as` gives one of `Kinds`. */
export type NamesOfKind<Names, Options, Kinds> = Options extends { readonly as: infer As }
  ? As extends Kinds
    ? keyof Aliases<Names, Options>
    : As extends string
      ? never
      : { [Alias in keyof As]: As[Alias] extends Kinds ? Alias : never }[keyof As]
  : never;

/** As data, a function comes and goes as it is. */
type Data<Target, Name, Options> =
  MemberOf<Target, Name> | (Options extends { readonly optional: true } ? undefined : never);

interface OrUndefined extends Rewrite {
  readonly signature: Signature<this['args'], this['returns'] | undefined>;
}

/** A method is always there: with `optional`, it is the call that gives `undefined`. A property becomes a call. */
type AsMethod<Member, Options> = [NonNullable<Member>] extends [(...args: never) => unknown]
  ? Options extends { readonly optional: true }
    ? EachOverload<NonNullable<Member>, OrUndefined>
    : NonNullable<Member>
  : () => Member;

/** Built-in containers go by name, since a test of a signature stays unresolved in a generic class. */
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

type Told<Members, Target, Names, Options, Pairs = Aliases<Names, Options>> = Omit<
  Members,
  NamesOfKind<Names, Options, MemberKind>
> &
  Calls<Members, NamesOfKind<Names, Options, 'method'> & keyof Members, Target, Pairs, Options> &
  Getters<Members, NamesOfKind<Names, Options, 'getter'> & keyof Members, Target, Pairs, Options> &
  Accessors<Members, NamesOfKind<Names, Options, 'accessor' | 'setter'> & keyof Members, Target, Pairs, Options>;

/** The members for a union of names or a rename map, unchecked. */
export type DelegatedMembers<Target, Names, Options, LinksData = false> = Options extends { readonly as: MemberKinds }
  ? Told<Untold<Target, Names, Options, true>, NonNullable<Target>, Names, Options>
  : Untold<Target, Names, Options, LinksData>;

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
