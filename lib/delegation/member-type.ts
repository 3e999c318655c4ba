// The type of one forwarded member. Most of the work is in one question: a method that returns the target gives the
// owner instead, so which methods are those? `Forwarded`, near the end, is the way in.

import type { EachOverload, IsAssignable, MemberOf, Rewrite, Signature } from '../message/types';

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
export interface SequenceLike {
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
export interface WholeTarget {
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

export type IteratorName = typeof Symbol.iterator | typeof Symbol.asyncIterator;

type RewrapOf<Options> = Options extends { readonly rewrap: infer R } ? R : false;
export type ListedNames<Options> = RewrapOf<Options> extends readonly (infer Name)[] ? Name : never;

/** The type of one forwarded member. `Name` is what the target calls it, and `Alias` is what the owner calls it. */
export type Forwarded<Target, Name, Alias, Options> =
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
