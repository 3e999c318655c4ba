import { boundedCache } from '../core/generating/bounded-cache';
import { named } from '../core/objects/naming';
import type { Callable } from '../core/objects/values';

export type StandIns<Receiver> = (receiver: Receiver, name: string) => Callable;

/**
 * Gives the functions that a catch-all hands out, each bound to its receiver and with the message's name. Naming a
 * function is slow, so they are kept.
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
