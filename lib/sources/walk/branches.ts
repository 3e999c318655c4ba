import { realMethod } from '../../core/objects/members';
import { type AnyObject, isFunction, isMap, isPlainObject, tagOf } from '../../core/objects/values';
import { Branch } from '../../core/reading/descent';
import { admitFeed, type Feed, type Need } from '../../core/reading/feed';
import { Puller } from '../../core/reading/pull';
import { feedOf, findFeed } from '../../core/reading/source';
import { isInstance } from '../../enumerable/algorithms/pattern';

export const CHILDREN: unique symbol = Symbol.for('retinue.children');

export interface Scope {
  readonly data: unknown;
  readonly depth: number;
  readonly into?: readonly { readonly name: string }[];
}

/** The branch through what `content` holds, or `undefined` if it holds nothing that a walk opens. */
function branchThrough(node: object, content: unknown, need: Need): Branch | undefined {
  if (Array.isArray(content)) return new Branch(node, content);
  const bag = content as AnyObject;
  if (!bag[Symbol.iterator] && !realMethod(bag, 'each'))
    return isPlainObject(bag) ? new Branch(node, bag, Object.keys(bag)) : undefined;
  if (isMap(content)) return new Branch(node, [...content.values()], [...content.keys()]);
  const feed = ArrayBuffer.isView(content) || tagOf(content) === 'String' ? undefined : findFeed(content);
  return feed && branchOverFeed(node, feed, need);
}

function branchOverFeed(node: object, feed: Feed, need: Need): Branch {
  admitFeed(feed, need);
  return new Branch(node, undefined, undefined, new Puller(feed));
}

/** Short enough for the engine to inline, so that a primitive leaf costs no call. */
export function branchFor(scope: Scope, node: unknown, depth: number, need: Need): Branch | undefined {
  return typeof node === 'object' && node !== null ? branchForObject(scope, node, depth, need) : undefined;
}

function branchForObject({ depth: deepest, into }: Scope, node: object, depth: number, need: Need): Branch | undefined {
  if (depth > deepest) return undefined;
  if (into && depth && !into.some((Class) => (Class === Object ? isPlainObject(node) : isInstance(node, Class))))
    return undefined;
  const children = (node as AnyObject)[CHILDREN];
  if (!isFunction(children)) return branchThrough(node, node, need);
  const content = children.call(node);
  if (content == null) return undefined;
  return branchThrough(node, content, need) ?? branchOverFeed(node, feedOf('walk.children', content), need);
}
