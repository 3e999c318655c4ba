import { requireCount, requireOptions } from '../../core/errors/arguments';
import { describe } from '../../core/errors/describe';
import { invalid } from '../../core/errors/errors';
import { defineValue, innerPart } from '../../core/objects/members';
import { keepName } from '../../core/objects/naming';
import { INSPECT } from '../../core/objects/protocol';
import { isFunction } from '../../core/objects/values';
import { closing, closingAfter } from '../../core/reading/closing';
import { Descent } from '../../core/reading/descent';
import { type Feed, type Need, type Sink, SOME } from '../../core/reading/feed';
import { DONE } from '../../core/reading/pull';
import { defineFeed } from '../../core/reading/source';
import { Enumerable, type Enumerator } from '../../enumerable/classes';
import { make } from '../../enumerable/engine/results';
import type { Block } from '../../message/block';
import { toBlock } from '../../message/vocabulary';
import { branchFor, CHILDREN, type Scope } from './branches';
import { copyWithLeaves } from './map-leaves';
import type { Leaf, WalkOptions, WithLeaves } from './walk-types';

/** The key of a walk's Scope. The property is enumerable, so that deep equality tells two walks apart. */
const SCOPE: unique symbol = Symbol.for('retinue.plan');

class WalkFeed implements Feed {
  constructor(
    private readonly scope: Scope,
    private readonly hasPaths: boolean,
  ) {}

  run(sink: Sink, need: Need): void {
    const descent = this.start(need);
    closing(descent.branches, () => {
      for (let index = 0, leaf = descent.next(); leaf !== DONE; leaf = descent.next()) {
        if (sink(this.present(leaf, descent), index++)) return;
      }
    });
  }

  iterate(): Iterator<unknown> {
    const descent = this.start(SOME);
    return closingAfter(descent.branches, this.leavesOf(descent));
  }

  size(): undefined {
    return undefined;
  }

  private *leavesOf(descent: Descent): Generator<unknown, void> {
    for (let leaf = descent.next(); leaf !== DONE; leaf = descent.next()) yield this.present(leaf, descent);
  }

  private start(need: Need): Descent {
    return new Descent(this.scope.data, (node, depth) => branchFor(this.scope, node, depth, need));
  }

  private present(leaf: unknown, descent: Descent): unknown {
    return this.hasPaths ? [leaf, descent.path()] : leaf;
  }
}

function scopeOf(walked: object): Scope {
  return innerPart('A method of a Walk', walked, SCOPE);
}

/**
 * What `walk` returns: an Enumerable of the leaves `T`. `Data` is the type whose shape `mapLeaves` keeps.
 * @example
 * const leaves: Walk<number> = walk([1, [2]]);
 */
export interface Walk<out T, out Data = unknown> extends Enumerable<T> {
  /**
   * A copy of the data with each leaf replaced. Arrays, Sets, Maps and plain objects keep their kind; other sources
   * become arrays. The index counts leaves across the whole walk.
   * @example
   * walk({ a: [1, 2] }).mapLeaves((n) => n * 10); // { a: [10, 20] }
   */
  mapLeaves<U, Same extends Data = Data>(block: Block<T, U>): WithLeaves<Same, U>;
  // `Same` is always `Data`. It hides `WithLeaves` when two walks are compared, so that any walk of numbers is a `Walk<number>`.
  /** The same, with each leaf replaced by its property of that name. */
  mapLeaves<Name extends keyof T & string, Same extends Data = Data>(name: Name): WithLeaves<Same, T[Name]>;
  /**
   * Each leaf with the keys and indexes that lead to it.
   * @example
   * walk({ a: [7] }).withPaths().toArray(); // [[7, ['a', 0]]]
   */
  withPaths(): Enumerator<[leaf: T, path: unknown[]]>;
}

class Leaves extends Enumerable<unknown> {
  mapLeaves(block: unknown): unknown {
    return copyWithLeaves(scopeOf(this), toBlock('mapLeaves', block));
  }

  withPaths(): Enumerator<unknown> {
    return make.enumerator({ feed: new WalkFeed(scopeOf(this), true) }) as Enumerator<unknown>;
  }

  static {
    keepName('Walk', this);
    defineValue(this.prototype, INSPECT, function (this: object): string {
      return `walk(${describe(scopeOf(this)?.data)})`;
    });
    defineFeed(this.prototype, (walked) => new WalkFeed(scopeOf(walked), false));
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
  return Object.assign(new Leaves(), { [SCOPE]: { data, depth: requireCount('depth', depth), into } });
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
