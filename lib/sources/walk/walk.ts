import { requireCount, requireOptions } from '../../core/errors/arguments';
import { invalid } from '../../core/errors/errors';
import { defineData, realMethod } from '../../core/objects/members';
import { type Bag, isFunction, isMap, isPlainObject, isSet, tagOf } from '../../core/objects/values';
import { Branch, Descent, DONE } from '../../core/reading/descent';
import { admit, type Feed, KEEP, type Need, type Sink, SOME } from '../../core/reading/feed';
import { pull } from '../../core/reading/pull';
import { defineFeed, feedOf, findFeed } from '../../core/reading/source';
import { Enumerable, type Enumerator, enumeratorOver } from '../../enumerable/kinds';
import { isInstance } from '../../enumerable/pattern';
import type { Block } from '../../message/block';
import { toBlock } from '../../message/vocabulary';
import type { Leaf, WalkOptions, WithLeaves } from './walk-types';

const CHILDREN: unique symbol = Symbol.for('retinue.children');

/** Enumerable, so that deep equality tells two walks apart. */
const PLAN: unique symbol = Symbol.for('retinue.plan');

interface Plan {
  readonly data: unknown;
  readonly depth: number;
  readonly into?: readonly { readonly name: string }[];
}

/** The branch through what `content` holds, or `undefined` if it holds nothing that a walk opens. */
function branchThrough(node: object, content: unknown, need: Need): Branch | undefined {
  if (Array.isArray(content)) return new Branch(node, content);
  const bag = content as Bag;
  if (!bag[Symbol.iterator] && !realMethod(bag, 'each'))
    return isPlainObject(bag) ? new Branch(node, bag, Object.keys(bag)) : undefined;
  if (isMap(content)) return new Branch(node, [...content.values()], [...content.keys()]);
  const feed = ArrayBuffer.isView(content) || tagOf(content) === 'String' ? undefined : findFeed(content);
  if (feed && need) admit(feed.size(), need);
  return feed && new Branch(node, undefined, undefined, pull(feed));
}

/** Short enough for the engine to inline, so that a primitive leaf costs no call. */
function branchFor(plan: Plan, node: unknown, depth: number, need: Need): Branch | undefined {
  return typeof node === 'object' && node !== null ? branchForObject(plan, node, depth, need) : undefined;
}

function branchForObject({ depth: deepest, into }: Plan, node: object, depth: number, need: Need): Branch | undefined {
  if (depth > deepest) return undefined;
  if (into && depth && !into.some((Class) => (Class === Object ? isPlainObject(node) : isInstance(node, Class))))
    return undefined;
  const children = (node as Bag)[CHILDREN];
  if (!isFunction(children)) return branchThrough(node, node, need);
  const content = children.call(node);
  if (content == null) return undefined;
  return (
    branchThrough(node, content, need) ?? new Branch(node, undefined, undefined, pull(feedOf('walk.children', content)))
  );
}

class WalkFeed implements Feed {
  constructor(
    private readonly plan: Plan,
    private readonly hasPaths: boolean,
  ) {}

  run(sink: Sink, need: Need): void {
    const descent = this.start(need);
    try {
      for (let index = 0, leaf = descent.next(); leaf !== DONE; leaf = descent.next()) {
        if (sink(this.present(leaf, descent), index++)) return;
      }
    } finally {
      descent.close();
    }
  }

  *iterate(): Generator<unknown, void> {
    const descent = this.start(SOME);
    try {
      for (let leaf = descent.next(); leaf !== DONE; leaf = descent.next()) yield this.present(leaf, descent);
    } finally {
      descent.close();
    }
  }

  size(): undefined {
    return undefined;
  }

  private start(need: Need): Descent {
    return new Descent(this.plan.data, (node, depth) => branchFor(this.plan, node, depth, need));
  }

  private present(leaf: unknown, descent: Descent): unknown {
    return this.hasPaths ? [leaf, descent.path()] : leaf;
  }
}

function emptyLike(node: object): object {
  if (CHILDREN in node) return [];
  if (Array.isArray(node)) return new Array<unknown>(node.length);
  if (isMap(node)) return new Map();
  if (isSet(node)) return new Set();
  return findFeed(node) ? [] : (Object.create(Object.getPrototypeOf(node) as object | null) as object);
}

function copyWithLeaves(plan: Plan, block: Block<unknown>): unknown {
  // The copies of the open branches, after one that receives the result.
  const copies: unknown[] = [[]];
  const put = (value: unknown): void => {
    const copy = copies.at(-1);
    const branch = descent.branches.at(-1);
    if (isMap(copy)) copy.set(branch?.key, value);
    else if (isSet(copy)) copy.add(value);
    else if (Array.isArray(copy))
      copy[Array.isArray(branch?.node) && typeof branch.key === 'number' ? branch.key : copy.length] = value;
    else defineData(copy as Bag, branch?.key as string, value);
  };
  const open = (node: unknown, depth: number): Branch | undefined => {
    const branch = branchFor(plan, node, depth, KEEP);
    if (branch) {
      const copy = emptyLike(node as object);
      put(copy);
      copies.push(copy);
    }
    return branch;
  };
  const descent: Descent = new Descent(plan.data, open, () => copies.pop());
  try {
    for (let index = 0, leaf = descent.next(); leaf !== DONE; leaf = descent.next()) put(block(leaf, index++));
  } finally {
    descent.close();
  }
  return (copies[0] as unknown[])[0];
}

function planOf(walked: object): Plan {
  return (walked as { [PLAN]: Plan })[PLAN];
}

/**
 * What `walk` returns: an Enumerable of the leaves `T`. `Data` is the type whose shape `mapLeaves` keeps.
 * @example
 * const leaves: Walk<number> = walk([1, [2]]);
 */
export interface Walk<out T, Data = unknown> extends Enumerable<T> {
  /**
   * A copy of the data with each leaf replaced. Arrays, Sets, Maps and plain objects keep their kind; other sources
   * become arrays. The index counts leaves across the whole walk.
   * @example
   * walk({ a: [1, 2] }).mapLeaves((n) => n * 10); // { a: [10, 20] }
   */
  mapLeaves<U>(block: Block<T, U>): WithLeaves<Data, U>;
  mapLeaves<Name extends keyof T & string>(name: Name): WithLeaves<Data, T[Name]>;
  /**
   * Each leaf with the keys and indexes that lead to it.
   * @example
   * walk({ a: [7] }).withPaths().toArray(); // [[7, ['a', 0]]]
   */
  withPaths(): Enumerator<[leaf: T, path: unknown[]]>;
}

class Leaves extends Enumerable<unknown> {
  mapLeaves(block: unknown): unknown {
    return copyWithLeaves(planOf(this), toBlock('mapLeaves', block));
  }

  withPaths(): Enumerator<unknown> {
    return enumeratorOver(new WalkFeed(planOf(this), true));
  }

  static {
    Object.defineProperty(this, 'name', { value: 'Walk' });
    defineFeed(this.prototype, (walked) => new WalkFeed(planOf(walked), false));
  }
}

/**
 * The leaves of nested arrays, Sets, Maps, plain objects and other sources, depth first.
 * @example
 * walk([upto(1, 2), { a: [3] }]).toArray(); // [1, 2, 3]
 */
export function walk<Data>(data: Data): Walk<Leaf<Data>, Data>;
export function walk<T = unknown>(data: unknown, options?: WalkOptions): Walk<T>;
export function walk(data: unknown, options?: unknown): unknown {
  const { depth = Infinity, into } = requireOptions('walk', options, [], ['depth', 'into']);
  if (into !== undefined && !(Array.isArray(into) && into.every((Class) => isFunction(Class) && Class.prototype))) {
    throw invalid('into', 'an array of classes', into);
  }
  return Object.assign(new Leaves(), { [PLAN]: { data, depth: requireCount('depth', depth), into } });
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- so that users' declarations can say `typeof walk.children`
export declare namespace walk {
  /**
   * The key of a method that gives an instance's children, or `undefined` to make it a leaf.
   * @example
   * class Folder { files: string[] = []; [walk.children]() { return this.files; } }
   */
  const children: unique symbol;
}
Object.assign(walk, { children: CHILDREN });
