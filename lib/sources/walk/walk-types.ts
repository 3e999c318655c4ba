import type { ElementOf, Source } from '../../core/reading/source';
import type { walk } from './walk';

/** The options of `walk`. With either, the leaves' type cannot be worked out: state it, as in `walk<number>(…)`. */
export interface WalkOptions {
  /** How many levels below the root are opened, as in `Array#flat`. */
  readonly depth?: number | undefined;
  /** The classes that are opened below the root. `Object` stands for plain objects. */
  readonly into?: readonly (abstract new (...args: never) => unknown)[] | undefined;
}

type Opaque = string | Date | ArrayBufferView | ((...args: never) => unknown);

/** A type cannot tell an instance from a plain object, so one with methods is taken for an instance. */
type HasMethods<T> = true extends { [K in keyof T]-?: T[K] extends (...args: never) => unknown ? true : false }[keyof T]
  ? true
  : false;

/** What a walk finds directly inside `T`, in brackets; `[]` if `T` is a leaf. */
type Inside<T> = T extends Opaque
  ? []
  : T extends { [walk.children](): infer Children }
    ? Inside<NonNullable<Children>>
    : T extends ReadonlyMap<unknown, infer V>
      ? [V]
      : T extends Source<unknown>
        ? [ElementOf<T>]
        : T extends object
          ? HasMethods<T> extends true
            ? []
            : [T[keyof T]]
          : [];

/** The leaves of `T`. The counter ends a recursive type, whose deeper levels add nothing new. */
export type Leaf<T, Levels extends unknown[] = []> = unknown extends T
  ? unknown
  : T extends unknown
    ? Inside<T> extends [infer Child]
      ? (Levels['length'] extends 12 ? never : Leaf<Child, [...Levels, unknown]>) | Undecided<T>
      : T
    : never;

/** An instance whose `[walk.children]` may give nothing is then a leaf itself. */
type Undecided<T> = T extends { [walk.children](): infer Children } ? ([Children] extends [object] ? never : T) : never;

/** `T` with each leaf replaced by a `U`. */
export type WithLeaves<T, U> = unknown extends T
  ? unknown
  : T extends unknown
    ? Inside<T> extends [infer Child]
      ? T extends { [walk.children](): unknown }
        ? WithLeaves<Child, U>[] | ([Undecided<T>] extends [never] ? never : U)
        : T extends readonly unknown[]
          ? number extends T['length']
            ? WithLeaves<Child, U>[]
            : { -readonly [K in keyof T]: WithLeaves<T[K], U> }
          : T extends ReadonlyMap<infer K, unknown>
            ? Map<K, WithLeaves<Child, U>>
            : T extends ReadonlySet<unknown>
              ? Set<WithLeaves<Child, U>>
              : T extends Source<unknown>
                ? WithLeaves<Child, U>[]
                : { -readonly [K in keyof T]: WithLeaves<T[K], U> }
      : U
    : never;
