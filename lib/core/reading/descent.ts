import { describe } from '../errors/describe';
import { typeError } from '../errors/errors';

/** What a branch gives when it has no more children. */
export const DONE: unique symbol = Symbol('done');

/** A node that is being gone through. It reads from an array, by the keys of an object, or from an iterator. */
export class Branch {
  /** The position of the child that was given last. */
  private position: number = -1;

  constructor(
    readonly node: unknown,
    private readonly children: Record<PropertyKey, unknown> | unknown[] | undefined,
    /** The keys of an object or a Map. */
    private readonly keys?: unknown[],
    private iterator?: Iterator<unknown>,
  ) {}

  /** Where the child that was given last lies in the node. */
  get key(): unknown {
    return this.keys ? this.keys[this.position] : this.position;
  }

  next(): unknown {
    const { children, keys, iterator } = this;
    let position = ++this.position;
    if (Array.isArray(children)) {
      // Holes are skipped, as Array#flat skips them.
      for (; position < children.length; position = ++this.position) {
        const child = children[position];
        if (child !== undefined || position in children) return child;
      }
      return DONE;
    }
    if (children && keys) return position < keys.length ? children[keys[position] as string] : DONE;
    const step = iterator?.next();
    if (step && !step.done) return step.value;
    this.iterator = undefined;
    return DONE;
  }

  close(): void {
    this.iterator?.return?.();
  }
}

/** Down to this depth a scan of the ancestors finds a cycle faster than a Set would. */
const SCANNED_DEPTH = 24;

/** A depth-first pass with a stack of its own, so that depth is limited by memory alone. */
export class Descent {
  readonly branches: Branch[] = [];
  private readonly deepAncestors: Set<unknown> = new Set();
  private isStarted: boolean = false;

  /**
   * @param open Gives the branch for a node, or `undefined` for a leaf.
   * @param leave Called when a branch has no more children.
   */
  constructor(
    private readonly root: unknown,
    private readonly open: (node: unknown, depth: number) => Branch | undefined,
    private readonly leave?: (node: unknown, depth: number) => unknown,
  ) {}

  /** The next leaf, or `DONE`. */
  next(): unknown {
    const { branches } = this;
    for (;;) {
      let node = this.root;
      if (this.isStarted) {
        if (!branches.length) return DONE;
        node = branches[branches.length - 1].next();
      }
      this.isStarted = true;
      if (node === DONE) {
        const left = (branches.pop() as Branch).node;
        if (branches.length >= SCANNED_DEPTH) this.deepAncestors.delete(left);
        this.leave?.(left, branches.length);
        continue;
      }
      const branch = this.open(node, branches.length);
      if (!branch) return node;
      this.refuseCycle(node);
      branches.push(branch);
    }
  }

  /** The keys that lead to the node that was reached last. */
  path(): unknown[] {
    return this.branches.map((branch) => branch.key);
  }

  /** Closes the sources that are open, innermost first. */
  close(): void {
    while (this.branches.length) this.branches.pop()?.close();
  }

  private refuseCycle(node: unknown): void {
    const { branches, deepAncestors } = this;
    let isAncestor = branches.length >= SCANNED_DEPTH && deepAncestors.size === deepAncestors.add(node).size;
    for (let depth = Math.min(branches.length, SCANNED_DEPTH) - 1; depth >= 0; depth--)
      isAncestor ||= branches[depth].node === node;
    if (!isAncestor) return;
    const path = this.path();
    const shown = `${path.length > 20 ? '…, ' : ''}${path.slice(-20).map(describe).join(', ')}`;
    const message = `Met a cycle: ${describe(node)} contains itself at [${shown}]; break it, or do not descend there`;
    throw Object.assign(typeError('CYCLE', message), { path });
  }
}
