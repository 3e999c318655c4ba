import { Broadcast, type Route } from '../../broadcast/broadcast';
import { type AllMatchTest, everyAccessor } from '../../broadcast/callable';
import type { Message } from '../../broadcast/message';
import { requireKey } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import { innerPart, isForbidden } from '../../core/objects/members';
import { type Callable, isFunction, isSequence } from '../../core/objects/values';
import { answerOf } from '../../core/reading/steps';
import { noMethod } from '../../message/no-method';
import { bound, Sending } from '../engine/blocks';
import { builtIns } from '../engine/install';
import { arrayOf, feedOfReceiver } from '../engine/receivers';
import { mapBy, wrapValues } from '../engine/results';
import { isLazy } from '../engine/state';
import { Stored } from '../engine/stored';
import type { SequenceEvery, Shape } from '../shapes';
import type { Via, ViaArguments, ViaMethod } from '../via-types';
import { allPass } from './searching';
import { eachIn } from './visiting';

/** Delivers `xs.every.name()`, which means `xs.map((x) => x.name())`. */
const mapRoute: Route = {
  method: 'map',
  send(sequence, message, args) {
    const items = arrayOf(sequence);
    // A Collection of numbers avoids `sendToAll`, which users' arrays also reach: V8 would convert those to its layout.
    if (sequence instanceof Stored && typeof items?.[0] !== 'number')
      return wrapValues(sequence, message.sendToAll([...(items as unknown[])], args));
    if (items || isLazy(sequence)) return mapBy(sequence, 'every', answerOf, new Sending(message, args), 'each');
    return message.sendToFeed(feedOfReceiver('every', sequence), args);
  },
};

const allMatch: AllMatchTest = (sequence, receiver, [test, thisArg]) =>
  allPass(receiver !== sequence && isSequence(receiver) ? receiver : sequence, 'every', bound(test, thisArg));

class ViaRoute implements Route {
  constructor(
    readonly method: string,
    private readonly laterArguments: unknown[],
  ) {}

  send(sequence: unknown, message: Message, args: unknown[]): unknown {
    const { method, laterArguments } = this;
    const member = (sequence as Record<string, Callable>)[method];
    if (builtIns.get(member)) return member.call(sequence, new Sending(message, args), ...laterArguments);
    if (method === 'each' && !laterArguments.length && !(sequence instanceof Stored) && arrayOf(sequence)) {
      eachIn(sequence, new Sending(message, args));
      return sequence;
    }
    const sendTo = message.senderOf(args);
    // `each` gives no index, yet an error should still say which element failed.
    let position = 0;
    const block = (element: unknown, index: unknown): unknown =>
      sendTo(element, typeof index === 'number' ? index : position++);
    return member.call(sequence, block, ...laterArguments);
  }
}

// `every` is declared here because in the class it would be a field, which rules out `super.every` and a getter.
export interface Broadcasting<T, S extends Shape> {
  /**
   * `xs.every.name()` is `map` of that message, and `xs.every(block)` is the all-match test. `xs.every.isOk()` is a
   * list, and so always truthy: the test is `xs.via('all').isOk()`.
   * @example
   * Collection.of(1.4, 2.4).every.floor(); // Collection(2) [ 1, 2 ]
   */
  readonly every: SequenceEvery<T, S, this>;
}

/** The members that send a message to each element. */
export abstract class Broadcasting<T, S extends Shape> {
  /**
   * Calls `method` with a block that sends the next message to its element.
   * @example
   * peeps.via('select').olderThan(30);
   * peeps.via('sortBy', 'desc').score();
   */
  via<Method extends ViaMethod<this>, Later extends ViaArguments<this, Method>>(
    method: Method,
    ...laterArguments: Later
  ): Via<T, S, this, Method, Later>;
  via(method: unknown, ...laterArguments: unknown[]): unknown {
    const name = requireKey('via', method) as string;
    const member = isForbidden(name) ? undefined : innerPart('via', this, name);
    if (member === undefined) throw noMethod(this, name);
    // `via('includes')` or `via('push')` would take the block for a value, and give a wrong answer without a word.
    if (!isFunction(member) || builtIns.get(member) === false)
      throw invalid('via', 'a method that takes a one-element block', name, 'call that method directly');
    return new Broadcast(this, new ViaRoute(name, laterArguments));
  }

  static {
    Object.defineProperty(this.prototype, 'every', everyAccessor(mapRoute, allMatch));
  }
}
