import { requireFunction, requireOptions, settled } from '../../core/errors/arguments';
import { type AnyObject, isObject, isPlainObject } from '../../core/objects/values';
import { Branch, Descent } from '../../core/reading/descent';
import { gather } from '../../core/reading/feed';
import { DONE } from '../../core/reading/pull';
import { feedOf, type Source } from '../../core/reading/source';
import { toBlock } from '../../message/vocabulary';

/** What `visit` calls. Each gets a node and its depth, which is 0 at the root. */
export interface Visitor<Node> {
  /** Gives a node's children, or names the property that holds them. Nothing, or an empty source, makes it a leaf. */
  readonly children: ((node: Node, depth: number) => Source<Node> | null | undefined) | (keyof Node & string);
  /** Before a node's children. Returning `false` skips them, and the node's `leave`. */
  readonly enter?: ((node: Node, depth: number) => unknown) | undefined;
  /** For a node without children. */
  readonly leaf?: ((node: Node, depth: number) => unknown) | undefined;
  /** After a node's children. */
  readonly leave?: ((node: Node, depth: number) => unknown) | undefined;
}

/**
 * Walks a tree depth first, without using the call stack. A cycle throws `CYCLE`.
 * @example
 * visit(menu, {
 *   children: (item) => item.submenu,
 *   enter: (item, depth) => console.log('  '.repeat(depth) + item.title + '/'),
 *   leaf: (item, depth) => console.log('  '.repeat(depth) + item.title),
 * });
 */
export function visit<Node>(root: Node, visitor: Visitor<Node>): void {
  const hookNames = ['enter', 'leaf', 'leave'];
  // A visitor that is an instance of a class may have other fields. In an object literal, an unknown name is a misspelling.
  const hooks: AnyObject =
    isPlainObject(visitor) || !isObject(visitor)
      ? requireOptions('visit', visitor, [], ['children', ...hookNames])
      : visitor;
  const childrenOf = toBlock('children', hooks.children).bind(visitor);
  const [enter, leaf, leave] = hookNames.map((name) =>
    hooks[name] === undefined ? undefined : requireFunction(name, hooks[name]).bind(visitor),
  );

  const open = (node: unknown, depth: number): Branch | undefined => {
    const children = gather(feedOf('children', childrenOf(node, depth) ?? []));
    if (!children.length) leaf?.(node, depth);
    else if (settled('enter', enter?.(node, depth)) !== false) return new Branch(node, children);
    return undefined;
  };
  const descent = new Descent(root, open, leave);
  while (descent.next() !== DONE);
}
