import { Loops, type Recipe } from '../core/generating/loops';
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

// This is `Message#blockFor` as it is generated. It handles a method, a property, and a vocabulary message to the kind of
// element that it was generated for. Everything else goes to `answer`.
const TEMPLATE: string = `
function sendTo(element, index, args, count, first) {
  if (arity && count < arity && (isNumber ? typeof element === 'number' && Number.prototype[name] === undefined
    : vocabularyOf(element) === table && element != null && !(name in Object(element))))
    return count === 1 ? message(element, first) : count ? message(element, ...args) : message(element);
  if (element === undefined || element === null || (isInVocabulary && !(name in Object(element)))) return answer(element, name, undefined, args, index);
  const member = element[name];
  if (typeof member === 'function')
    return count === 1 ? Reflect.apply(member, element, [first]) : count ? Reflect.apply(member, element, args) : Reflect.apply(member, element, []);
  return member !== undefined && !count ? member : answer(element, name, member, args, index);
}
const compute = (args, element, index) => sendTo(element, index, args, args.length, args[0]);`;

// This is the loop of `Message#sendToAll` as it is generated.
const IN_TURN_TEMPLATE: string = `
function loop(items, args) {
  const count = args.length, first = args[0];
  for (let index = 0; index < items.length; index++) items[index] = sendTo(items[index], index, args, count, first);
  return items;
}`;

/** A name that is broadcast. */
export class Message implements Recipe<unknown[]> {
  readonly template?: string;
  /** The loops that gather the answers. */
  private readonly loops: Loops<unknown[], (items: unknown[], args: unknown[]) => unknown[]> = new Loops(
    this,
    IN_TURN_TEMPLATE,
  );
  private optionalTwin?: Message;

  constructor(
    readonly name: Key,
    private readonly answer: Answer,
  ) {
    this.template = isForbidden(name) ? undefined : TEMPLATE;
  }

  /** The same message, for the elements that respond to it. */
  get optional(): Message {
    return (this.optionalTwin ??= new Message(this.name, answerIfAny));
  }

  blockFor(args: unknown[]): Callable {
    const { name, answer } = this;
    return (element, index) => answer(element, name, memberFor(element, name), args, index as number);
  }

  bindings(sample: unknown = 0): Record<string, unknown> {
    const { name, answer } = this;
    const message = findMessage(sample, name);
    const table = vocabularyOf(sample);
    return {
      name,
      answer,
      message,
      arity: message?.length ?? 0,
      isInVocabulary: isVocabulary(name),
      isNumber: typeof sample === 'number',
      vocabularyOf,
      table,
    };
  }

  /** The block that sends this to one element of a stream. */
  senderOf(args: unknown[]): Callable {
    return (this.loops.codeFor() || this).blockFor(args);
  }

  /** Overwrites each of `items` with its answer, which saves a second array. The caller must pass a copy of its list. */
  sendToAll(items: unknown[], args: unknown[]): unknown[] {
    const code = this.loops.codeFor(items);
    if (code) return code.loop(items, args);
    const sendTo = this.blockFor(args);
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
