import { classNameOf } from '../core/errors/describe';
import { detached, invalid, NoMethodError } from '../core/errors/errors';
import { isForbidden, realMethod } from '../core/objects/members';
import { type Callable, isFunction, type Key } from '../core/objects/values';

/**
 * The call that an `around` hook is given.
 * @example
 * const label = (call: ForwardedCall) => `${call.name}(${call.args.join(', ')})`;
 */
export interface ForwardedCall {
  /** The member's name on the owner. */
  readonly name: string;
  /** The arguments of the call. */
  readonly args: unknown[];
  /** The object on which the member was called. */
  readonly owner: object;
  /** The target, as it was when the call began. */
  readonly target: unknown;
}

/**
 * Goes on with a call, with its own arguments or with `args`, and returns or throws what the call would have.
 * @example
 * const trimmed = (call: ForwardedCall, next: Next) => next(call.args.map((text) => String(text).trim()));
 */
export type Next = (args?: readonly unknown[]) => unknown;

/**
 * A hook that runs in place of each forwarded call. What it returns is the call's answer.
 * @example
 * const logged: Around = (call, next) => { console.log(call.name); return next(); };
 */
export type Around = (call: ForwardedCall, next: Next) => unknown;

/** A function, or the name of one of the owner's methods. */
export type Hook = Around | string | symbol;

function requireHook(hook: unknown): Hook {
  if (isFunction(hook)) return hook;
  if (typeof hook !== 'string' && typeof hook !== 'symbol')
    throw invalid('around', "a function, a method's name, or an array of those", hook);
  if (hook === '' || isForbidden(hook) || String(hook).startsWith('#'))
    throw invalid('around', 'the name of an ordinary method', hook, 'make the hook a public or protected method');
  return hook;
}

/** Reads the `around` option as a list, with the outermost hook first. */
export function aroundOption(option: unknown = []): Hook[] {
  return Array.isArray(option) ? Array.from(option, requireHook) : [requireHook(option)];
}

/** The hooks of one member. It gets none if the language or the library calls it, since they need a plain answer. */
export function hooksFor(alias: Key, hooks: Hook[]): Hook[] | undefined {
  if (hooks.length === 0 || typeof alias === 'symbol' || alias === 'each') return undefined;
  return hooks;
}

function methodNamed(name: Key, { name: member, owner }: ForwardedCall): Callable {
  if (!owner) throw detached(member, owner);
  // `realMethod` does not ask a catch-all, which would look on the target.
  const method = realMethod(owner, name);
  if (method) return method;
  const fix = `; the around option names it, so add a method ${String(name)}(call, next) to ${classNameOf(owner)}`;
  throw new NoMethodError(owner, name, undefined, fix);
}

/** Runs the hooks from `depth` inwards. The innermost one's `next` is `callTarget`. */
export function runHooks(
  hooks: readonly Hook[],
  call: ForwardedCall,
  callTarget: (args: unknown[]) => unknown,
  depth: number = 0,
): unknown {
  const hook = hooks[depth];
  const { name, args, owner, target } = call;
  const next: Next = (given) => {
    const innerArgs = given === undefined ? args : requireArguments(given);
    if (depth === hooks.length - 1) return callTarget(innerArgs);
    // Each inner hook gets an array of its own, so one that edits it cannot change what an outer hook tries again.
    return runHooks(hooks, { name, args: [...innerArgs], owner, target }, callTarget, depth + 1);
  };
  const run = typeof hook === 'function' ? hook : methodNamed(hook, call);
  return run.call(owner, call, next);
}

export function requireArguments(given: unknown): unknown[] {
  if (Array.isArray(given)) return given;
  throw invalid('next', 'an array of arguments, or nothing', given, 'write next([first, second]) or next()');
}
