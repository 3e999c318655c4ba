import { describe } from '../errors/describe';
import { typeError } from '../errors/errors';
import { isPresent } from '../objects/values';
import { DONE, type Puller } from './pull';

/** A node that is being gone through. It reads from an array, by the keys of an object, or from a source. */
export class Branch {
  /** The position of the child that was given last. */
  private position: number = -1;

  constructor(
    readonly node: unknown,
    private readonly children: Record<PropertyKey, unknown> | unknown[] | undefined,
    /** The keys of an object or a Map. */
    private readonly keys?: unknown[],
    private readonly source?: Puller,
  ) {}

  /** Where the child that was given last lies in the node. */
  get key(): unknown {
    return this.keys ? this.keys[this.position] : this.position;
  }

  next(): unknown {
    const { children, keys } = this;
    let position = ++this.position;
    if (Array.isArray(children)) {
      for (; position < children.length; position = ++this.position) {
        if (isPresent(children, position)) return children[position];
      }
      return DONE;
    }
    if (children && keys) return position < keys.length ? children[keys[position] as string] : DONE;
    return (this.source as Puller).next();
  }

  close(): void {
    this.source?.close();
  }
}

/** Down to this depth a scan of the ancestors finds a cycle faster than a Set would. */
const SCANNED_DEPTH: number = 24;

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
