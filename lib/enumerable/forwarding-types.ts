import type { ElementOf } from '../core/reading/source';
import type { NamesIn } from '../delegation/checked-types';
import type { DelegatedMembers, ListedNames, NamesOfKind } from '../delegation/delegated';
import type { MessageName } from '../message/types';
import type { Chainable } from './chainable';
import type { Enumerable } from './classes';

/**
 * What `forwarding` returns. The constructor is generic, not the call: a call in an `extends` clause may not mention the
 * class's own `T`, but the type arguments after it may.
 * @example
 * const Pushable: ForwardingClass<['push'], object> = forwarding(['push']);
 */
export interface ForwardingClass<N, O> {
  new <Target extends Answering<Target, NamesIn<N>> | NilIfOptional<O>>(
    target: Target,
    ...parentArguments: ParentArguments<O>
  ): Holder<Target> & Overridable<Target, N, O> & ParentInstance<Target, N, O>;
}

/**
 * The part of a `forwarding` instance that holds the target. It is a class because only a class can make a member protected.
 * @example
 * declare const owner: Holder<string[]>;
 */
export declare class Holder<Target> {
  protected target: Target;
}

/**
 * A conditional type in the constraint would be circular, but an interface's members are resolved late. Every value has a
 * `valueOf`, so that member is always compared, and for a misspelt name the compiler prints the sentence.
 */
interface Answering<Target, Name> {
  valueOf: Complaint<Exclude<Name, MessageName<NonNullable<Target>>>>;
}
type Complaint<Missing> = [Missing] extends [never] ? unknown : `the target has no member '${Missing & string}'`;

type NilIfOptional<O> = O extends { readonly optional: true } ? null | undefined : never;

// Intersected, not passed through `Omit`, which would fix its `this` types and turn its methods into properties. It comes
// last, so that a forwarded `filter` is tried before Enumerable's. A bare Enumerable takes the target's elements.
type ParentInstance<Target, N, O> = O extends { readonly extends: abstract new (...args: never) => infer Instance }
  ? [Enumerable<unknown>, Instance] extends [Instance, Enumerable<unknown>]
    ? Enumerable<Enumerated<NonNullable<Target>, N>>
    : [Chainable<unknown>, Instance] extends [Instance, Chainable<unknown>]
      ? Chainable<Enumerated<NonNullable<Target>, N>>
      : Instance
  : unknown;
type ParentArguments<O> = O extends { readonly extends: abstract new (...args: infer Args) => unknown } ? Args : [];
export type ParentStatics<O> = O extends { readonly extends: infer Class } ? Omit<Class, 'prototype'> : unknown;

/** A Map's `each` gives its values, and its iterator its entries. With both forwarded, the iterator feeds the methods. */
type Enumerated<Target, N> =
  typeof Symbol.iterator extends NamesIn<N>
    ? ElementOf<Target>
    : Target extends ReadonlyMap<unknown, infer Value>
      ? Value
      : ElementOf<Target>;

/**
 * A mapped type makes properties, and a subclass may not override a property with a method (TS2425). No type can compute
 * a method's name, so the names of Array, Set and Map that have one plain signature are spelt out.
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
export interface Adds<A extends unknown[]> {
  add(...args: A): this;
}
export interface Sets<A extends unknown[]> {
  set(...args: A): this;
}
export interface Sorts<A extends unknown[]> {
  sort(...args: A): this;
}

/** Chosen by name: a test of a signature stays unresolved for `T[]`, and a class cannot extend that. */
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

/** Inferring one parameter from a union of functions turns the union into an intersection. */
type SpeltMethods<Target, Name extends keyof Spelt> = {
  [K in Name]: (
    part: Target[K & keyof Target] extends (...args: infer A) => infer R ? Spelt<A, R>[K] : unknown,
  ) => void;
}[Name] extends (all: infer All) => void
  ? All
  : unknown;

/** The property has to go: a name is a method only if it is one in every part of an intersection. */
type Overridable<Target, N, O, Name extends keyof Spelt = SpeltNames<Target, N, O>> = Omit<
  DelegatedMembers<Target, N extends readonly (infer Listed)[] ? Listed : N, O, true>,
  Name
> &
  SpeltMethods<Target, Name>;
