import { Broadcast, type Route } from '../broadcast/broadcast';
import type { Message } from '../broadcast/message';
import { requireKey } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { isForbidden } from '../core/objects/members';
import { type Bag, type Callable, isFunction } from '../core/objects/values';
import { noMethod } from '../message/no-method';

/** The functions that the library installed, as opposed to a user's methods of the same names. */
export const builtIns: WeakSet<object> = new WeakSet();

// `via('includes')` or `via('push')` would take the block for a value, and give a wrong answer without a word.
const TAKES_A_BLOCK =
  /^(each|forEach|eachWithIndex|reverseEach|every|all|any|some|none|one|single|count|sum|average|uniq|tally|partition|chunk|filter|slice(After|Before)|find\w*|\w*[mM]ap(InPlace)?|(select|reject)\w*|(take|drop)While|\w+By)$/;

class ViaRoute implements Route {
  constructor(
    readonly method: string,
    private readonly laterArguments: unknown[],
  ) {}

  send(source: unknown, message: Message, args: unknown[]): unknown {
    const sender = message.prepare();
    // `each` gives no index, yet an error should still say which element failed.
    let position = 0;
    const block = (element: unknown, index: unknown): unknown =>
      sender.sendTo(element, args, typeof index === 'number' ? index : position++);
    return (source as Record<string, Callable>)[this.method](block, ...this.laterArguments);
  }
}

export function via(receiver: object, method: unknown, laterArguments: unknown[]): Broadcast {
  const name = requireKey('via', method) as string;
  const member = isForbidden(name) ? undefined : (receiver as Bag)[name];
  if (member === undefined) throw noMethod(receiver, name);
  if (!isFunction(member) || (builtIns.has(member) && !TAKES_A_BLOCK.test(String(name)))) {
    throw invalid('via', 'a method that takes a one-element block', name);
  }
  return new Broadcast(receiver, new ViaRoute(name, laterArguments));
}
