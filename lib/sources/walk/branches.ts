import { realMethod } from '../../core/objects/members';
import { type AnyObject, isFunction, isMap, isPlainObject, tagOf } from '../../core/objects/values';
import { Branch } from '../../core/reading/descent';
import { admitFeed, type Feed, type Need } from '../../core/reading/feed';
import { Puller } from '../../core/reading/pull';
import { feedOf, findFeed } from '../../core/reading/source';
import { isInstance } from '../../enumerable/algorithms/pattern';

export const CHILDREN: unique symbol = Symbol.for('retinue.children');

/** The data that a walk goes through, and the options that limit it. */
export interface Scope {
  readonly data: unknown;
  readonly depth: number;
  readonly into?: readonly { readonly name: string }[];
}

/** The branch through what `content` holds, or `undefined` if it holds nothing that a walk opens. */
function branchThrough(node: object, content: unknown, need: Need): Branch | undefined {
  if (Array.isArray(content)) return new Branch(node, content);
  const holder = content as AnyObject;
  if (!holder[Symbol.iterator] && !realMethod(holder, 'each'))
    return isPlainObject(holder) ? new Branch(node, holder, Object.keys(holder)) : undefined;
  if (isMap(content)) return new Branch(node, [...content.values()], [...content.keys()]);
  const feed = ArrayBuffer.isView(content) || tagOf(content) === 'String' ? undefined : findFeed(content);
  return feed && branchOverFeed(node, feed, need);
}

function branchOverFeed(node: object, feed: Feed, need: Need): Branch {
  admitFeed(feed, need);
  return new Branch(node, undefined, undefined, new Puller(feed));
}

/** The branch through a node's children, or `undefined` if the node is a leaf of this walk. */
export function branchFor(
  { depth: deepest, into }: Scope,
  node: unknown,
  depth: number,
  need: Need,
): Branch | undefined {
  if (typeof node !== 'object' || node === null || depth > deepest) return undefined;
  if (into && depth && !into.some((Class) => (Class === Object ? isPlainObject(node) : isInstance(node, Class))))
    return undefined;
  const children = (node as AnyObject)[CHILDREN];
  if (!isFunction(children)) return branchThrough(node, node, need);
  const content = children.call(node);
  if (content == null) return undefined;
  return branchThrough(node, content, need) ?? branchOverFeed(node, feedOf('walk.children', content), need);
}
