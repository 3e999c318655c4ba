import { generate } from '../../core/generating/codegen';
import { DERIVED, FORWARDER } from '../../core/objects/protocol';
import { type AnyObject, isOrdinaryArray, isSequence, isSet } from '../../core/objects/values';
import { type Feed, isEndless } from '../../core/reading/feed';
import { findFeed } from '../../core/reading/source';
import type { Forwarder, Marked } from '../../delegation/forwarder';
import type { Locator } from '../../delegation/options';
import { locate } from '../../delegation/target';

type ArrayReader = (owner: object) => unknown[] | undefined;

/** The target, if it is an array whose `each` is the vocabulary's, and no iterator of the owner's competes with `each`. */
function generalReader(locator: Locator): ArrayReader {
  return (owner) => {
    if (!((owner as AnyObject)[Symbol.iterator] as AnyObject | undefined)?.[DERIVED]) return undefined;
    const target = locate(locator, owner);
    return isOrdinaryArray(target) && (target as object as AnyObject).each === undefined ? target : undefined;
  };
}

const TEMPLATE: string = `
return (owner) => {
  if (!owner[Symbol.iterator]?.[DERIVED]) return undefined;
  const target = typeof locator === 'function' ? locator(owner) : owner[locator];
  const isOrdinary = Array.isArray(target) && target.constructor === Array && target[Symbol.iterator] === Array.prototype.values;
  return isOrdinary && target.each === undefined ? target : undefined;
};`;

/**
 * The forwarder of an Enumerable's `each`. An `each` that was overridden has none, even if a spy copied
 * the mark.
 */
function forwarderOfEach(owner: unknown): (Forwarder & { arrayOf?: ArrayReader }) | undefined {
  const each = (owner as AnyObject | undefined)?.each as Marked | undefined;
  const forwarder = each?.[FORWARDER];
  return forwarder !== undefined && forwarder.method === each && forwarder.name === 'each' ? forwarder : undefined;
}

/** The array that an Enumerable's `each` would go through. */
export function forwardedArray(owner: unknown): unknown[] | undefined {
  const forwarder = forwarderOfEach(owner);
  return forwarder && (forwarder.arrayOf ??= readerFor(forwarder.locator))(owner as object);
}

/** The Set that an Enumerable's `each` would go through. It can be counted, and left early without a throw. */
export function forwardedSet(owner: unknown): Set<unknown> | undefined {
  const forwarder = forwarderOfEach(owner);
  const isDerived = forwarder && ((owner as AnyObject)[Symbol.iterator] as AnyObject | undefined)?.[DERIVED];
  const target = isDerived && (locate(forwarder.locator, owner as object) as AnyObject | undefined);
  return isSet(target) && target.constructor === Set && !('each' in target) ? target : undefined;
}

/** The feed of an endless Sequence that an Enumerable's `each` is forwarded to. Through `each`, it could not be paused. */
export function forwardedFeed(owner: object): Feed | undefined {
  const forwarder = forwarderOfEach(owner);
  const target = forwarder && locate(forwarder.locator, owner);
  const feed = isSequence(target) ? findFeed(target) : undefined;
  return feed && isEndless(feed) ? feed : undefined;
}

function readerFor(locator: Locator): ArrayReader {
  return generate<ArrayReader>({ locator, DERIVED, Array }, TEMPLATE) ?? generalReader(locator);
}
