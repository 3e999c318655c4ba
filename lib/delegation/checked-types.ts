// The types with which `delegate` and `defDelegators` catch a misspelt name.

import type { MessageName } from '../message/types';
import type { DelegatedMembers } from './delegated';

/** The name of a field or getter, or a function from the owner to the target. */
export type Target<Owner> = string | symbol | ((self: Owner) => unknown);

/** A list of names, or a map from the owner's names to the target's. */
export type Names = readonly (string | symbol)[] | { readonly [alias: string | symbol]: string | symbol };

/** The instance type of a class. Any other object stands for itself. */
export type InstanceOf<Subject> = Subject extends abstract new (...args: never) => infer Instance ? Instance : Subject;

/** The type of the target. It is `unknown` for a private field, which a type cannot see. */
type TargetType<Owner, T> = T extends (self: never) => infer Found ? Found : T extends keyof Owner ? Owner[T] : unknown;

/** The target's names in a list or a rename map, as a union. */
export type NamesIn<N> = N extends readonly (infer Name)[] ? Name : N[keyof N];

/** The names that the target does not have. A name typed as `string` or `symbol` is not known yet, so it passes. */
type Unanswered<Found, Name> = unknown extends Found
  ? never
  : [Found] extends [never]
    ? never
    : Name extends string
      ? string extends Name
        ? never
        : Exclude<Name, MessageName<NonNullable<Found>>>
      : never;

type Misspelt<Subject, T, N> = Unanswered<TargetType<InstanceOf<Subject>, T>, NamesIn<N>>;

/**
 * The class or object itself when all the names exist. Otherwise it is a sentence, which no argument matches, so the
 * compiler prints that sentence in its error.
 */
export type Checked<Subject, T, N> = [Misspelt<Subject, T, N>] extends [never]
  ? Subject
  : `the target has no member '${Misspelt<Subject, T, N> & string}'`;

/** Replaces `prefix: true` with the name of the target's field. */
type WithNamedPrefix<Options, T> = Options extends { readonly prefix: true }
  ? Omit<Options, 'prefix'> & { prefix: T }
  : Options;

/** Adds members to an object, or to the instances of a class. */
type Extended<Subject, Members> = Subject extends new (...args: infer Args) => infer Instance
  ? Omit<Subject, 'prototype'> & { new (...args: Args): Instance & Members; readonly prototype: Instance & Members }
  : Subject extends abstract new (...args: infer Args) => infer Instance
    ? Omit<Subject, 'prototype'> & (abstract new (...args: Args) => Instance & Members)
    : Subject & Members;

/** A class or object with its forwarded members. It is unchanged when the target's type cannot be seen. */
export type WithDelegators<Subject, T, N, Options> =
  unknown extends TargetType<InstanceOf<Subject>, T>
    ? Subject
    : Extended<
        Subject,
        DelegatedMembers<
          TargetType<InstanceOf<Subject>, T>,
          N extends readonly (infer Name)[] ? Name : N,
          WithNamedPrefix<Options, T>
        >
      >;
