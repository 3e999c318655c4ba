/** Engines limit the number of arguments in a call, and the caller has already used that much stack once. */
const MOST_SPREAD: number = 8192;

/** `Array#splice`, by the quickest of the array's own methods. It runs no user code, so a change is never left half done. */
export function splice<T>(items: T[], start: number, count: number, added: readonly T[]): void {
  if (added.length === 1 && start === items.length) items.push(added[0]);
  else if (added.length === 0 && count === 1 && start === items.length - 1) items.pop();
  else spliceAnywhere(items, start, count, added);
}

function spliceAnywhere<T>(items: T[], start: number, count: number, added: readonly T[]): void {
  if (added.length === 0 && count === 1 && start === 0) items.shift();
  else if (added.length === 1 && count === 0 && start === 0) items.unshift(added[0]);
  else if (added.length === count || (added.length < count && start + count === items.length)) {
    for (let at = 0; at < added.length; at++) items[start + at] = added[at];
    if (added.length < count) items.length = start + added.length;
  } else if (added.length <= MOST_SPREAD) items.splice(start, count, ...added);
  else {
    const rest = items.slice(start + count);
    items.length = start;
    for (const part of [added, rest]) for (const element of part) items.push(element);
  }
}
