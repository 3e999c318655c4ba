import { identityOf } from '../../core/comparing/identity';
import { type AnyObject, isIndex, isMap, isPlainObject, isSet } from '../../core/objects/values';
import { closing } from '../../core/reading/closing';
import { type Branch, Descent } from '../../core/reading/descent';
import { KEEP } from '../../core/reading/feed';
import { DONE } from '../../core/reading/pull';
import { findFeed } from '../../core/reading/source';
import type { Block } from '../../message/block';
import { branchFor, CHILDREN, type Scope } from './branches';

/** An empty Map or Set of the original's class, where that can be made as `Array#map` makes one of an array's. */
function emptyOfClass(node: object, Base: new () => object): object {
  try {
    const made = node instanceof Base ? (new (node.constructor as typeof Base)() as Set<unknown>) : undefined;
    if (made?.size === 0) return made;
  } catch {
    // Its constructor needs arguments that only its author knows.
  }
  return new Base();
}

/**
 * Copies the properties that a walk does not visit: symbol keys, hidden properties, and an array's named ones. The keys that
 * it does visit are defined here too, without their values, so that all keys keep their order.
 */
function withPropertiesOf(node: object, copy: object): object {
  const isArray = Array.isArray(node);
  for (const key of Reflect.ownKeys(node)) {
    if (isArray && (key === 'length' || (isIndex(key) && +key >= 0))) continue;
    const { enumerable, get, set } = Object.getOwnPropertyDescriptor(node, key) as PropertyDescriptor;
    const isWalked = enumerable && typeof key === 'string' && isPlainObject(node);
    const content =
      (get ?? set) && !isWalked
        ? { get, set }
        : { value: isWalked ? undefined : (node as AnyObject)[key], writable: true };
    Object.defineProperty(copy, key, { ...content, enumerable, configurable: true });
  }
  return copy;
}

function emptyLike(node: object): object {
  if (CHILDREN in node) return [];
  const prototype = Object.getPrototypeOf(node) as object | null;
  if (Array.isArray(node))
    return withPropertiesOf(node, Object.setPrototypeOf(new Array<unknown>(node.length), prototype) as object);
  if (!isMap(node) && !isSet(node))
    return findFeed(node) ? [] : withPropertiesOf(node, Object.create(prototype) as object);
  const copy = emptyOfClass(node, isMap(node) ? Map : Set);
  // A stand-in for a Map, such as MobX's, keeps its internal state in its properties, which must not be copied.
  return Object.getPrototypeOf(copy) === prototype ? withPropertiesOf(identityOf(node) as object, copy) : copy;
}

export function copyWithLeaves(scope: Scope, block: Block<unknown>): unknown {
  // This stack has the copy of each open branch. The array at its bottom receives the copy of the root.
  const copies: unknown[] = [[]];
  const put = (value: unknown): void => {
    const copy = copies.at(-1);
    const branch = descent.branches.at(-1);
    if (isMap(copy)) Map.prototype.set.call(copy, branch?.key, value);
    else if (isSet(copy)) Set.prototype.add.call(copy, value);
    else if (Array.isArray(copy))
      copy[Array.isArray(branch?.node) && typeof branch.key === 'number' ? branch.key : copy.length] = value;
    else (copy as AnyObject)[branch?.key as string] = value;
  };
  const open = (node: unknown, depth: number): Branch | undefined => {
    const branch = branchFor(scope, node, depth, KEEP);
    if (branch) {
      const copy = emptyLike(node as object);
      put(copy);
      copies.push(copy);
    }
    return branch;
  };
  const descent: Descent = new Descent(scope.data, open, () => copies.pop());
  closing(descent.branches, () => {
    for (let index = 0, leaf = descent.next(); leaf !== DONE; leaf = descent.next()) put(block(leaf, index++));
  });
  return (copies[0] as unknown[])[0];
}
