import { boundedCache } from '../core/generating/bounded-cache';
import { named } from '../core/objects/naming';
import type { Callable } from '../core/objects/values';

export type StandIns<Receiver> = (receiver: Receiver, name: string) => Callable;

/**
 * Makes the functions that a catch-all hands out for unknown names. Each is bound to its receiver, and has the name of its
 * message. Naming a function is slow, so the function for each receiver and name is remembered.
 */
export function standIns<Receiver extends object>(
  call: (receiver: Receiver, name: string, args: unknown[]) => unknown,
): StandIns<Receiver> {
  const byReceiverFor = boundedCache<string, WeakMap<Receiver, Callable>>(() => new WeakMap());
  const create = (receiver: Receiver, name: string): Callable =>
    named(name, (...args: unknown[]) => call(receiver, name, args));
  return (receiver, name) => {
    const byReceiver = byReceiverFor(name);
    let standIn = byReceiver.get(receiver);
    if (!standIn) byReceiver.set(receiver, (standIn = create(receiver, name)));
    return standIn;
  };
}
