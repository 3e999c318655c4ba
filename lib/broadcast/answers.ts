import { type Feed, KEEP } from '../core/reading/feed';
import type { Sender } from './message';

/** Sends to each element of a feed. One that can be copied is, so that elements may remove themselves from it. */
export function answersOf(feed: Feed, sender: Sender, args: unknown[]): unknown[] {
  if (feed.copy) return sender.sendToAll(feed.copy(), args);
  const answers: unknown[] = [];
  feed.run((element, index) => void answers.push(sender.sendTo(element, args, index)), KEEP);
  return answers;
}
