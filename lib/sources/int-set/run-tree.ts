// A B-tree of disjoint runs, in which a hash of each run's start decides the level that holds it (a B-treap). So the
// shape depends on the runs alone, and equal sets are deep-equal whatever was added and deleted on the way. It is all
// plain objects and arrays, so that a draft of it can be made.

export interface Node {
  /** Starts and inclusive ends in turn, ascending. */
  runs: number[];
  /** What lies before, between and after the runs; `null` at the lowest level. */
  children: Node[] | null;
}

export interface Tree {
  root: Node;
  height: number;
}

export type Run = [start: number, end: number];

/** One start in 2^5 rises a level, so a node holds about 32 runs. */
const BITS_PER_LEVEL: number = 5;

function levelOf(start: number): number {
  let hash = Math.imul(start ^ Math.imul(start / 2 ** 32, 0x9e3779b1) ^ 0x5bd1e995, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
  hash = Math.imul(hash ^ (hash >>> 13), 0x27d4eb2f);
  return Math.floor(Math.clz32(hash) / BITS_PER_LEVEL);
}

/** How many of a node's runs start at or before `value`. */
function countUpTo(runs: number[], value: number): number {
  let low = 0;
  let high = runs.length >> 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (runs[2 * middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The last run that starts at or before `value`. */
export function runAtOrBefore(tree: Tree, value: number): Run | undefined {
  let found: number[] | undefined;
  let position = 0;
  for (let node: Node | undefined = tree.root; node;) {
    const count = countUpTo(node.runs, value);
    if (count) {
      found = node.runs;
      position = 2 * count;
    }
    node = node.children?.[count];
  }
  return found && [found[position - 2], found[position - 1]];
}

/** The first run that ends at or after `value`. */
export function runAtOrAfter(tree: Tree, value: number): Run | undefined {
  let found: Run | undefined;
  for (let node: Node | undefined = tree.root; node;) {
    const { runs }: Node = node;
    const count = countUpTo(runs, value);
    if (count && runs[2 * count - 1] >= value) return [runs[2 * count - 2], runs[2 * count - 1]];
    if (2 * count < runs.length) found = [runs[2 * count], runs[2 * count + 1]];
    node = node.children?.[count];
  }
  return found;
}

function nodeFor(tree: Tree, start: number, level: number): Node {
  let node = tree.root;
  for (let height = tree.height; height > level; height--)
    node = (node.children as Node[])[countUpTo(node.runs, start)];
  return node;
}

/** Cuts off and returns all that lies after `value`. */
function split(node: Node, value: number): Node {
  const count = countUpTo(node.runs, value);
  const { children } = node;
  return {
    runs: node.runs.splice(2 * count),
    children: children && [split(children[count], value), ...children.splice(count + 1)],
  };
}

/** The reverse of `split`. */
function join(left: Node, right: Node): void {
  for (const bound of right.runs) left.runs.push(bound);
  if (!left.children || !right.children) return;
  const [first, ...rest] = right.children;
  join(left.children.at(-1) as Node, first);
  for (const child of rest) left.children.push(child);
}

/** Adds a run that overlaps no other, or moves the end of the one that has this start. */
export function setRun(tree: Tree, start: number, end: number): void {
  const level = levelOf(start);
  for (; tree.height < level; tree.height++) tree.root = { runs: [], children: [tree.root] };
  const { runs, children } = nodeFor(tree, start, level);
  const count = countUpTo(runs, start);
  if (count && runs[2 * count - 2] === start) {
    runs[2 * count - 1] = end;
    return;
  }
  runs.splice(2 * count, 0, start, end);
  children?.splice(count + 1, 0, split(children[count], start));
}

/** Removes the run that has this start. */
export function removeRun(tree: Tree, start: number): void {
  const { runs, children } = nodeFor(tree, start, levelOf(start));
  const position = countUpTo(runs, start) - 1;
  runs.splice(2 * position, 2);
  if (children) join(children[position], children.splice(position + 1, 1)[0]);
  for (; tree.root.children && !tree.root.runs.length; tree.height--) tree.root = tree.root.children[0];
}

export function allRuns({ runs, children }: Node, found: Run[] = []): Run[] {
  for (let position = 0; position <= runs.length; position += 2) {
    if (children) allRuns(children[position / 2], found);
    if (position < runs.length) found.push([runs[position], runs[position + 1]]);
  }
  return found;
}
