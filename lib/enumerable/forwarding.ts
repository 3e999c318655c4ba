import { identityOf } from '../core/comparing/identity';
import { invalid } from '../core/errors/errors';
import { defineValue } from '../core/objects/members';
import { PARENT_ARGUMENTS } from '../core/objects/protocol';
import { isFunction, isObject } from '../core/objects/values';
import type { Names } from '../delegation/checked-types';
import { warnOfHiddenMembers } from '../delegation/not-forwarded';
import type { DelegateOptions } from '../delegation/options';
import { planForwarding } from '../delegation/plan';
import type { ForwardingClass, ParentStatics } from './forwarding-types';

/** The options of `forwarding`: those of `delegate`, and a parent. */
export interface ForwardingOptions extends Omit<DelegateOptions, 'prefix'> {
  /** `name` becomes `clientName`. */
  readonly prefix?: string | false | undefined;
  /** The parent class. The constructor is then `(target, ...parentArguments)`. */
  readonly extends?: (abstract new (...args: never) => object) | undefined;
}

/** What each instance passed to its parent's constructor. Re-wrapping refuses to make a new owner that would lose it. */
const parentArguments: WeakMap<object, unknown[]> = /* @__PURE__ */ new WeakMap();

/**
 * A parent class that keeps its first argument in `target`, and forwards the names to it. It needs no decorator and no
 * interface: its type argument is the target's type.
 * @example
 * class Stack<T> extends forwarding(['push', 'pop', 'length'])<T[]> {
 *   peek() { return this.target.at(-1); }
 * }
 */
export function forwarding<
  const N extends Names,
  // A hook that is written in place takes its parameter types from this default.
  const O extends ForwardingOptions = ForwardingOptions,
>(names: N, options?: O): ForwardingClass<N, O> & ParentStatics<O>;
export function forwarding(names: unknown, options?: ForwardingOptions): unknown {
  const forward = planForwarding('forwarding', 'target', names, options, 'extends');
  const { extends: Parent = class {} } = options ?? {};
  if (!isFunction(Parent) || !isObject(Parent.prototype))
    throw invalid('extends', 'a class', Parent, 'pass the parent class itself, as in { extends: Parent }');

  // A parent declares the same fields for every instance, so only the first instance is looked at.
  let areFieldsChecked = false;

  class Forwarding extends (Parent as unknown as new (...args: unknown[]) => object) {
    declare target: unknown;

    constructor(target: unknown, ...args: unknown[]) {
      super(...args);
      if (!areFieldsChecked) {
        warnOfHiddenMembers(Forwarding.prototype, this);
        areFieldsChecked = true;
      }
      this.target = target;
      if (args.length && options?.extends) parentArguments.set(this, args);
    }

    static [PARENT_ARGUMENTS](instance: object): unknown[] {
      return parentArguments.get(identityOf(instance) as object) ?? [];
    }
  }
  // With `target` defined here, the constructor's assignment cannot run a setter or a catch-all of the parent.
  defineValue(Forwarding.prototype, 'target', undefined);
  forward(Forwarding.prototype);
  return Forwarding;
}
