import { boundedCache } from '../core/generating/bounded-cache';
import { isFunction } from '../core/objects/values';
import { Forwarder, type Plan } from './forwarder';

const slotFor: (description: string) => { forwarder?: Forwarder } = /* @__PURE__ */ boundedCache(() => ({}));

/**
 * The forwarder for a member of one object. A program may make such objects by the thousand, so all that forward a member
 * in the same way share one forwarder and its generated code. One that cannot be shared gets the general code.
 */
export function forwarderForObject(plan: Plan): Forwarder {
  const { locator, name, alias, rewrapping, optional, kind, hooks } = plan;
  // A hook, or a function that finds the target, is usually a new closure for each object, and must not outlive it.
  if (hooks || isFunction(locator)) return new Forwarder(undefined, plan, false);

  const slot = slotFor(JSON.stringify([locator, name, alias, rewrapping, optional, kind].map(String)));
  slot.forwarder ??= new Forwarder(undefined, plan);
  const shared = slot.forwarder;
  // Two different symbols can have the same description.
  const isSame = shared.locator === locator && shared.name === name && shared.alias === alias;
  return isSame ? shared : new Forwarder(undefined, plan, false);
}
