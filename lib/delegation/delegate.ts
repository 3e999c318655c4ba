import { type ClassLike, homeOf, prototypeOf } from '../core/objects/decorating';
import { isPrototype } from '../core/objects/members';
import type { Checked, InstanceOf, Names, Target, WithDelegators } from './checked-types';
import { type DelegateOptions, requireMemberName } from './options';
import { planForwarding } from './plan';
import { forwarderForObject } from './single-objects';

function forwardFrom(operation: string, subject: unknown, target: unknown, names: unknown, options?: unknown): unknown {
  const forward = planForwarding(operation, target, names, options);
  const home = homeOf(operation, subject);
  forward(home, isPrototype(home) ? undefined : forwarderForObject);
  return subject;
}

/**
 * A class decorator that forwards members to a field. Declare their types with {@link Delegated}.
 * @example
 * ```ts
 * @delegate('list', ['push', 'length'])
 * class Results { private list: string[] = []; }
 * interface Results extends Delegated<string[], 'push' | 'length'> {}
 * ```
 */
export function delegate<const T extends Target<never>, const N extends Names>(
  target: T,
  names: N,
  options?: DelegateOptions,
): <C extends ClassLike>(Class: Checked<C, T, N>, context?: unknown) => C;
export function delegate(target: unknown, names: unknown, options?: unknown): unknown {
  const forward = planForwarding('delegate', target, names, options);
  return (Class: unknown): unknown => {
    forward(prototypeOf('delegate', Class));
    return Class;
  };
}

/**
 * Forwards members of a class or of one object, and returns it. With a public field, the result has their types.
 * @example
 * class Base { list: number[] = []; }
 * class Queue extends defDelegators(Base, 'list', { enqueue: 'push', dequeue: 'shift' }) {}
 */
export function defDelegators<
  S extends object,
  const T extends Target<InstanceOf<S>>,
  const N extends Names,
  // A hook that is written in place takes its parameter types from this default.
  const O extends DelegateOptions = DelegateOptions,
>(subject: Checked<S, T, N>, target: T, names: N, options?: O): WithDelegators<S, T, N, O>;
export function defDelegators(subject: unknown, target: unknown, names: unknown, options?: unknown): unknown {
  return forwardFrom('defDelegators', subject, target, names, options);
}

/**
 * Forwards one member, under another name if `alias` is given, and returns the class or object.
 * @example
 * const stack = defDelegator({ list: [1, 2] }, 'list', 'last', 'peek');
 * stack.peek(); // 2
 */
export function defDelegator<
  S extends object,
  const T extends Target<InstanceOf<S>>,
  const Name extends string | symbol,
  const Alias extends string | symbol = Name,
>(
  subject: Checked<S, T, [Name]>,
  target: T,
  name: Name,
  alias?: Alias,
): WithDelegators<S, T, Record<Alias, Name>, object>;
export function defDelegator(subject: unknown, target: unknown, name: unknown, alias: unknown = name): unknown {
  const names = { [requireMemberName('defDelegator', alias)]: name };
  return forwardFrom('defDelegator', subject, target, names);
}
