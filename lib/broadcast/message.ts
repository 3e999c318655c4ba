import { generate } from '../core/generating/codegen';
import { Loops } from '../core/generating/loops';
import { defines, isForbidden } from '../core/objects/members';
import type { AnyObject, Callable, Key } from '../core/objects/values';
import { admit, type Feed, KEEP } from '../core/reading/feed';
import { answer, memberFor } from '../message/send';
import { findMessage, isVocabulary, respondTo, vocabularyOf } from '../message/vocabulary';

type Answer = typeof answer;

/** As `answer`, but nil elements, absent members and unset callbacks give `undefined`. */
const answerIfAny: Answer = (element, name, member, args, index) => {
  if (member == null) {
    // `respondTo` is slow, and only `methodMissing` or the vocabulary could still answer.
    const mayRespond = element != null && ((element as AnyObject).methodMissing !== undefined || isVocabulary(name));
    if (member === undefined && !(mayRespond && respondTo(element, name))) return undefined;
    if (args.length && defines(element, name)) return undefined;
  }
  return answer(element, name, member, args, index);
};

// This is `Message#senderOf` as it is generated. It handles a method, a property, and a vocabulary message to the kind of
// element that it was generated for. Everything else goes to `answer`.
export const SEND_TEMPLATE: string = `
function sendTo(element, index, args, count, first) {
  if (arity && count < arity && (isNumber ? typeof element === 'number' && Number.prototype[name] === undefined
    : vocabularyOf(element) === table && element != null && !(name in Object(element))))
    return count === 1 ? message(element, first) : count ? message(element, ...args) : message(element);
  if (element === undefined || element === null || (isInVocabulary && !(name in Object(element)))) return answer(element, name, undefined, args, index);
  const member = element[name];
  if (typeof member === 'function') {
    if (count === 0) return Reflect.apply(member, element, []);
    if (count === 1) return Reflect.apply(member, element, [first]);
    return count === 2 ? Reflect.apply(member, element, [first, args[1]]) : Reflect.apply(member, element, args);
  }
  return member !== undefined && !count ? member : answer(element, name, member, args, index);
}
const compute = ({ args }, operation, element, index) => sendTo(element, index, args, args.length, args[0]);`;

// This is the loop of `Message#sendToAll` as it is generated.
const IN_TURN_TEMPLATE: string = `
function loop(items, args) {
  const count = args.length, first = args[0];
  for (let index = 0; index < items.length; index++) items[index] = sendTo(items[index], index, args, count, first);
  return items;
}
return { loop, sendTo };`;

interface Generated {
  loop(items: unknown[], args: unknown[]): unknown[];
  sendTo(element: unknown, index: unknown, args: unknown[], count: number, first: unknown): unknown;
}

/** A name that is broadcast. */
export class Message {
  private readonly loops: Loops<Generated> = new Loops((sample) =>
    isForbidden(this.name) ? undefined : generate(this.bindingsFor(sample), SEND_TEMPLATE + IN_TURN_TEMPLATE),
  );
  private optionalTwin?: Message;

  constructor(
    readonly name: Key,
    private readonly answer: Answer,
  ) {}

  /** The same message, for the elements that respond to it. */
  get optional(): Message {
    return (this.optionalTwin ??= new Message(this.name, answerIfAny));
  }

  /** The values that `SEND_TEMPLATE` uses, for elements like `sample`. */
  bindingsFor(sample: unknown = 0): Record<string, unknown> {
    const { name, answer } = this;
    const message = findMessage(sample, name);
    const ofSample = {
      message,
      arity: message?.length ?? 0,
      table: vocabularyOf(sample),
      isNumber: typeof sample === 'number',
    };
    return { name, answer, isInVocabulary: isVocabulary(name), vocabularyOf, ...ofSample };
  }

  /** The block that sends this to one element. */
  senderOf(args: unknown[]): Callable {
    const { name, answer } = this;
    const sendTo = this.loops.codeFor()?.sendTo;
    if (sendTo) return (element, index) => sendTo(element, index, args, args.length, args[0]);
    return (element, index) => answer(element, name, memberFor(element, name), args, index as number);
  }

  /** Overwrites each of `items` with its answer, which saves a second array. The caller must pass a copy of its list. */
  sendToAll(items: unknown[], args: unknown[]): unknown[] {
    const code = this.loops.codeFor(items.at(0));
    if (code) return code.loop(items, args);
    const sendTo = this.senderOf(args);
    for (let index = 0; index < items.length; index++) items[index] = sendTo(items[index], index);
    return items;
  }

  /** Sends to each element of a feed. A list is copied first, so that an element may remove itself from it. */
  sendToFeed(feed: Feed, args: unknown[]): unknown[] {
    if (feed.copy) return this.sendToAll(feed.copy(), args);
    const sendTo = this.senderOf(args);
    const answers: unknown[] = [];
    feed.run((element, index) => admit(answers.push(sendTo(element, index)), KEEP), KEEP);
    return answers;
  }
}
