import { type AnyObject, isFunction } from '../core/objects/values';

/** On a path of a `nestedFunctor`: the names that lead to it. */
export const STEPS: unique symbol = /* @__PURE__ */ Symbol.for('retinue.steps');

export function isPath(value: unknown): boolean {
  return isFunction(value) && Array.isArray((value as unknown as AnyObject)[STEPS]);
}
