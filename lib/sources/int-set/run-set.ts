import { removeRun, type Run, runAtOrAfter, runAtOrBefore, setRun, type Tree } from './run-tree';

/** A set of integers as a tree of runs, no two of which touch. */
export interface RunSet extends Tree {
  // The negative members and the others are counted apart, since neither count can pass 2^53. One total could, and it would
  // then be rounded differently after different edits.
  negatives: number;
  others: number;
}

export function emptyRunSet(): RunSet {
  return { root: { runs: [], children: null }, height: 0, negatives: 0, others: 0 };
}

/** The number of edits to any set so far. When it has changed, an iterator looks its place up in the tree again. */
let edits: number = 0;

function tally(set: RunSet, start: number, end: number, sign: number): void {
  if (start < 0) set.negatives += sign * (Math.min(end, -1) - start + 1);
  if (end >= 0) set.others += sign * (end - Math.max(start, 0) + 1);
  edits++;
}

/** Adds the numbers from `start` to `end`, and says whether any of them was new. */
export function addRun(set: RunSet, start: number, end: number): boolean {
  // From the right, absorb each run that overlaps or touches the new one.
  for (let run = runAtOrBefore(set, end + 1); run && run[1] >= start - 1; run = runAtOrBefore(set, end + 1)) {
    if (run[0] <= start && run[1] >= end) return false;
    tally(set, run[0], run[1], -1);
    end = Math.max(end, run[1]);
    if (run[0] <= start) {
      start = run[0];
      break;
    }
    removeRun(set, run[0]);
  }
  setRun(set, start, end);
  tally(set, start, end, 1);
  return true;
}

/** Removes the numbers from `start` to `end`, and says whether any of them was there. */
export function deleteRun(set: RunSet, start: number, end: number): boolean {
  let deleted = false;
  for (let run = runAtOrBefore(set, end); run && run[1] >= start; run = runAtOrBefore(set, end)) {
    tally(set, Math.max(run[0], start), Math.min(run[1], end), -1);
    if (run[0] < start) setRun(set, run[0], start - 1);
    else removeRun(set, run[0]);
    if (run[1] > end) setRun(set, end + 1, run[1]);
    deleted = true;
  }
  return deleted;
}

/** The runs that two sets share. Each set skips ahead to the other's next run, so the smaller one decides the cost. */
export function commonRuns(left: RunSet, right: RunSet): Run[] {
  const common: Run[] = [];
  for (let from = -Infinity; ;) {
    const [leftRun, rightRun] = [runAtOrAfter(left, from), runAtOrAfter(right, from)];
    if (!leftRun || !rightRun) return common;
    const start = Math.max(leftRun[0], rightRun[0]);
    const end = Math.min(leftRun[1], rightRun[1]);
    if (start <= end) common.push([start, end]);
    from = Math.max(start, end + 1);
  }
}

/** The members in order. Like a Set's iterator, this one sees what is added and deleted ahead of it. */
export function* iterateMembers(current: () => RunSet): Generator<number, void> {
  for (let next = -Infinity, run = runAtOrAfter(current(), next); run; run = runAtOrAfter(current(), next)) {
    const editsBefore = edits;
    for (next = Math.max(next, run[0]); next <= run[1] && edits === editsBefore; next++) yield next;
  }
}
