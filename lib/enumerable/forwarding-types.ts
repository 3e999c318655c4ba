import type { ElementOf } from '../core/reading/source';
import type { NamesIn } from '../delegation/checked-types';
import type { DelegatedMembers, NamesOfKind } from '../delegation/delegated';
import type { ListedNames } from '../delegation/member-type';
import type { MessageName } from '../message/types';
import type { Chainable } from './chainable';
import type { Enumerable } from './classes';

/**
 * What `forwarding` returns. The target's type is a parameter of the constructor rather than of `forwarding`, because a
 * call in an `extends` clause may not mention the class's own `T`, while the type arguments after the call may.
 * @example
 * const Pushable: ForwardingClass<['push'], object> = forwarding(['push']);
 */
export interface ForwardingClass<N, O> {
  new <Target extends Answering<Target, NamesIn<N>> | NilIfOptional<O>>(
    target: Target,
    ...parentArguments: ParentArguments<N, O>
  ): Holder<Target> & Overridable<Target, N, O> & ParentInstance<Target, N, O>;
}

/**
 * The part of a `forwarding` instance that holds the target. It is a class because only a class can make a member protected.
 * @example
 * declare const owner: Holder<string[]>;
 */
export declare class Holder<Target> {
  /** The object that the names are forwarded to. */
  protected target: Target;
}

/**
 * A constraint that a target meets only if it has all the names. A conditional type would be circular there, but the
 * members of an interface are resolved later. We use `valueOf` because every value has one, so the compiler always
 * compares it, and prints the complaint when a name is misspelt.
 */
interface Answering<Target, Name> {
  valueOf: Complaint<Exclude<Name, MessageName<NonNullable<Target>>>>;
}
type Complaint<Missing> = [Missing] extends [never] ? unknown : `the target has no member '${Missing & string}'`;

type NilIfOptional<O> = O extends { readonly optional: true } ? null | undefined : never;

/**
 * The members that come from the `extends` option. A bare Enumerable or Chainable gets the target's element type.
 *
 * The parent is intersected whole, because `Omit` would freeze its `this` types and turn its methods into properties.
 * It comes last in `ForwardingClass`, so that a forwarded `filter` is tried before the parent's.
 */
type ParentInstance<Target, N, O> = O extends { readonly extends: abstract new (...args: never) => infer Instance }
  ? [Enumerable<unknown>, Instance] extends [Instance, Enumerable<unknown>]
    ? Enumerable<Enumerated<NonNullable<Target>, N>>
    : [Chainable<unknown>, Instance] extends [Instance, Chainable<unknown>]
      ? Chainable<Enumerated<NonNullable<Target>, N>>
      : Instance
  : unknown;

/**
 * The arguments of the parent's constructor. No options have `unused`, so it changes no result. Before the compiler first
 * compares two `ForwardingClass` types, it tries them with stand-ins for `N` and `O`. `unused` ends that trial here, short
 * of the instance's members, on which TypeScript 5.9 and 6.0 stall. Marking `N` and `O` as `in out` would end it too, but
 * would then refuse `readonly ['push']` for `['push']`.
 */
type ParentArguments<N, O> = O extends {
  readonly extends: abstract new (...args: infer Args) => unknown;
  readonly unused?: [N, O];
}
  ? Args
  : [];

export type ParentStatics<O> = O extends { readonly extends: infer Class } ? Omit<Class, 'prototype'> : unknown;

/**
 * The elements that the parent's methods see. A Map's `each` gives its values, and its iterator gives its entries. When
 * both are forwarded, the methods use the iterator.
 */
type Enumerated<Target, N> =
  typeof Symbol.iterator extends NamesIn<N>
    ? ElementOf<Target>
    : Target extends ReadonlyMap<unknown, infer Value>
      ? Value
      : ElementOf<Target>;

/**
 * Method declarations for the common names of Array, Set and Map. A mapped type can only make properties, and a
 * subclass may not override a property with a method (TS2425). So each name that has one plain signature is spelt out
 * here.
 */
interface Spelt<A extends unknown[] = [], R = unknown> {
  at: { at(...args: A): R };
  clear: { clear(...args: A): R };
  delete: { delete(...args: A): R };
  get: { get(...args: A): R };
  has: { has(...args: A): R };
  includes: { includes(...args: A): R };
  indexOf: { indexOf(...args: A): R };
  join: { join(...args: A): R };
  pop: { pop(...args: A): R };
  push: { push(...args: A): R };
  shift: { shift(...args: A): R };
  unshift: { unshift(...args: A): R };
  // These return the owner, and only an interface can say `this`.
  add: Adds<A>;
  set: Sets<A>;
  sort: Sorts<A>;
}
/** The `add` of a `forwarding` instance. */
export interface Adds<A extends unknown[]> {
  /** Calls the target's `add`, and returns the owner. */
  add(...args: A): this;
}
/** The `set` of a `forwarding` instance. */
export interface Sets<A extends unknown[]> {
  /** Calls the target's `set`, and returns the owner. */
  set(...args: A): this;
}
/** The `sort` of a `forwarding` instance. */
export interface Sorts<A extends unknown[]> {
  /** Calls the target's `sort`, and returns the owner. */
  sort(...args: A): this;
}

/**
 * The forwarded names that `Spelt` can declare. They are chosen by name, because a test of a signature stays unresolved
 * for a `T[]`, and a class cannot extend an unresolved type.
 */
type SpeltNames<Target, N, O> = O extends { readonly prefix: string } | { readonly optional: true }
  ? never
  : [Target, N] extends [
        readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>,
        readonly (infer Name)[],
      ]
    ? Exclude<Name, NamesOfKind<Name, O, 'getter' | 'setter' | 'accessor'> | ListedNames<O>> &
        keyof Spelt &
        keyof Target
    : never;

/**
 * The declarations for those names. Inferring one parameter from a union of functions joins them into an intersection.
 */
type SpeltMethods<Target, Name extends keyof Spelt> = {
  [K in Name]: (
    part: Target[K & keyof Target] extends (...args: infer A) => infer R ? Spelt<A, R>[K] : unknown,
  ) => void;
}[Name] extends (all: infer All) => void
  ? All
  : unknown;

/**
 * The forwarded members, with methods in place of properties where `Spelt` has them. The property must be omitted,
 * because a name counts as a method only if it is one in every part of an intersection.
 */
type Overridable<Target, N, O, Name extends keyof Spelt = SpeltNames<Target, N, O>> = Omit<
  DelegatedMembers<Target, N extends readonly (infer Listed)[] ? Listed : N, O, true>,
  Name
> &
  SpeltMethods<Target, Name>;
