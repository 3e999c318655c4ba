import { requireFunction } from '../core/errors/arguments';
import { INSPECT } from '../core/objects/protocol';
import type { Callable, Key } from '../core/objects/values';
import { isOpenName, type ProbeName } from '../message/probes';
import { type StandIns, standIns } from '../message/stand-in';

/** The key of a functor's function. The property is enumerable, so that deep equality tells two functors apart. */
const ANSWER: unique symbol = Symbol.for('retinue.answer');

/** What a functor stores. */
interface Answering {
  [ANSWER]?: Callable;
}

const standInFor: StandIns<Answering> = /* @__PURE__ */ standIns((receiver, name, args) =>
  (receiver[ANSWER] as Callable).call(undefined, name, ...args),
);

const catchAll: object = /* @__PURE__ */ new Proxy(
  { [INSPECT]: (): string => 'functor(…)' },
  {
    get(parent: object, name: Key, receiver: Answering): unknown {
      const isMessage = isOpenName(name) && !(name in parent) && receiver[ANSWER];
      return isMessage ? standInFor(receiver, name) : Reflect.get(parent, name, receiver);
    },
  },
);

/**
 * An object on which each of `Name` is a method. Names that libraries probe for, such as `then`, are left out.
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
