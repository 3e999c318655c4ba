import type { MessageName } from '../message/types';
import type { DelegatedMembers } from './delegated';

/** The name of a field or getter, or a function from the owner to the target. */
export type Target<Owner> = string | symbol | ((self: Owner) => unknown);

/** A list of names, or a map from the owner's names to the target's. */
export type Names = readonly (string | symbol)[] | { readonly [alias: string | symbol]: string | symbol };

export type InstanceOf<Subject> = Subject extends abstract new (...args: never) => infer Instance ? Instance : Subject;

/** `unknown` for a private field, which a type cannot see. */
type TargetType<Owner, T> = T extends (self: never) => infer Found ? Found : T extends keyof Owner ? Owner[T] : unknown;

export type NamesIn<N> = N extends readonly (infer Name)[] ? Name : N[keyof N];

// A name typed as `string` or `symbol` is not known until run time, and is let through.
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

/** The subject itself or, for a misspelt name, a sentence that the compiler prints in its error. */
export type Checked<Subject, T, N> = [Misspelt<Subject, T, N>] extends [never]
  ? Subject
  : `the target has no member '${Misspelt<Subject, T, N> & string}'`;

type WithNamedPrefix<Options, T> = Options extends { readonly prefix: true }
  ? Omit<Options, 'prefix'> & { prefix: T }
  : Options;

type Extended<Subject, Members> = Subject extends new (...args: infer Args) => infer Instance
  ? Omit<Subject, 'prototype'> & { new (...args: Args): Instance & Members; readonly prototype: Instance & Members }
  : Subject extends abstract new (...args: infer Args) => infer Instance
    ? Omit<Subject, 'prototype'> & (abstract new (...args: Args) => Instance & Members)
    : Subject & Members;

/** A class or object with its forwarded members, where the target's type can be seen. */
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
