import { requireFunction } from '../core/errors/arguments';
import { INSPECT } from '../core/objects/protocol';
import type { Callable, Key } from '../core/objects/values';
import { isOpenName, type ProbeName } from '../message/probes';

/** Enumerable, so that deep equality tells two functors apart. */
const ANSWER: unique symbol = Symbol.for('retinue.answer');

const catchAll: object = /* @__PURE__ */ new Proxy(
  { [INSPECT]: (): string => 'functor(…)' },
  {
    get(parent: object, name: Key, receiver: { [ANSWER]?: Callable }): unknown {
      const answer = isOpenName(name) && !(name in parent) && receiver[ANSWER];
      if (!answer) return Reflect.get(parent, name, receiver);
      // Written as a member, so that it has the name in stack traces.
      return { [name]: (...args: unknown[]): unknown => answer(name, ...args) }[name as string];
    },
  },
);

/**
 * An object on which each of `Name` is a method. The probed names are left out.
 * @example
 * const log: Functor<'info' | 'warn', [string], void> = functor((level, text: string) => console.log(level, text));
 */
export type Functor<Name extends string, Args extends unknown[], Result> = {
  readonly [K in Exclude<Name, ProbeName>]: (...args: Args) => Result;
} & { readonly [K in ProbeName]?: undefined };

/**
 * An object that answers every message with one function, which gets the name and then the arguments.
 * @example
 * const tag = functor((name, text: string) => `<${name}>${text}</${name}>`);
 * tag.em('hi'); // '<em>hi</em>'
 */
export function functor<Args extends unknown[], Result, Name extends string = string>(
  answer: (name: Name, ...args: Args) => Result,
): Functor<Name, Args, Result> {
  const value = requireFunction('functor', answer);
  return Object.create(catchAll, { [ANSWER]: { value, enumerable: true } }) as Functor<Name, Args, Result>;
}
