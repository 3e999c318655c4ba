import { describe } from '../errors/describe';
import { typeError } from '../errors/errors';
import { isPresent } from '../objects/values';
import { DONE, type Puller } from './pull';

/** A node whose children are being read: from an array, from an object by its keys, or from `source`. */
export class Branch {
  /** The position of the child that `next` returned last. */
  private position: number = -1;

  constructor(
    readonly node: unknown,
    private readonly children: Record<PropertyKey, unknown> | unknown[] | undefined,
    /** The keys of an object or a Map. */
    private readonly keys?: unknown[],
    private readonly source?: Puller,
  ) {}

  /** The key or index of the child that `next` returned last. */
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

/** A cycle is a node that is its own ancestor. This many ancestors are scanned, and deeper ones are kept in a Set. */
const SCANNED_DEPTH: number = 24;

/** Walks a tree depth first. It keeps its own stack and does not recurse, so a deep tree cannot overflow the call stack. */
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
        const finished = (branches.pop() as Branch).node;
        if (branches.length >= SCANNED_DEPTH) this.deepAncestors.delete(finished);
        this.leave?.(finished, branches.length);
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
