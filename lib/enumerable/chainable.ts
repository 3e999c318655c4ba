import { defineValue } from '../core/objects/members';
import { REWRAP } from '../core/objects/protocol';
import { Enumerable } from './classes';
import { chainableOwner } from './engine/chainable-owner';
import type { Sequence } from './sequence';
import type { ChainableShape } from './shapes';

export interface Chainable<out T, Self = never> extends Sequence<T, ChainableShape<Self>> {}

/**
 * An Enumerable that stays itself: each method that keeps the elements, such as `select` or `sortBy`, returns the owning
 * class. New values, as from `map`, are arrays. `Self` is only for `Pick`, which would lose the `this` type.
 * @example
 * ```ts
 * @delegate('list', ['each', 'push'])
 * class Peeps extends Chainable<Peep> {
 *   constructor(protected list: Peep[] = []) { super(); }
 *   adults() { return this.select((peep) => peep.age >= 18); }
 * }
 * new Peeps([ada, alan]).adults().sortBy('age').first(2); // a Peeps
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- The merged interface uses both parameters.
export abstract class Chainable<out T, Self = never> {
  static {
    defineValue(this.prototype, REWRAP, chainableOwner);
    Object.setPrototypeOf(this.prototype, Enumerable.prototype);
  }
}
