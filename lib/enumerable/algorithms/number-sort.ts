/** Runs of this length are sorted by insertion, which is faster at this size, and the runs are then merged. */
const INSERTION_RUN: number = 12;

/**
 * A stable merge sort of `elements` by the numbers at the same positions in `keys`. It overwrites both arrays.
 * `Array#sort` would spend most of its time calling a comparator, while here a comparison is one instruction.
 */
export function sortByNumbers<T>(elements: T[], keys: number[]): T[] {
  const { length } = keys;
  for (let next = 1; next < length; next++) {
    const key = keys[next];
    const element = elements[next];
    let place = next;
    for (const start = next - (next % INSERTION_RUN); place > start && keys[place - 1] > key; place--) {
      keys[place] = keys[place - 1];
      elements[place] = elements[place - 1];
    }
    keys[place] = key;
    elements[place] = element;
  }
  if (length <= INSERTION_RUN) return elements;

  let mergedKeys = [...keys];
  let merged = [...elements];
  for (let width = INSERTION_RUN; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      for (let left = start, right = middle, place = start; place < end; place++) {
        const taken = left < middle && (right === end || keys[left] <= keys[right]) ? left++ : right++;
        mergedKeys[place] = keys[taken];
        merged[place] = elements[taken];
      }
    }
    [keys, mergedKeys, elements, merged] = [mergedKeys, keys, merged, elements];
  }
  return elements;
}
