import { splice } from './splice';

/** One place in a KeyedCollection. */
export class Entry {
  /** The entries with the same hash, once this one is filed among them. */
  group: Entry[] | undefined = undefined;
  isGone: boolean = false;

  /** @param lastPosition The position at which the entry was last seen, plus the `offset` of its Entries at that time. */
  constructor(
    public lastPosition: number,
    public hash: unknown,
  ) {}
}

/** One entry for each element, in the same order. A change moves many entries, so each learns its position only when asked. */
export class Entries {
  readonly list: Entry[] = [];
  /** How far changes at the front have moved all the entries, so that those changes need not touch each one. */
  offset: number = 0;
  /** The steps that searches have taken since every entry last knew its position. */
  private steps: number = 0;

  /** Finds an entry by searching outwards from where it was last seen. */
  positionOf(entry: Entry): number {
    const { list } = this;
    const guess = Math.max(0, Math.min(entry.lastPosition - this.offset, list.length - 1));
    let position = guess;
    for (let distance = 1; list[position] !== entry && !entry.isGone; distance++) {
      // Once the searches have cost as much as telling every entry its position would, that is done instead.
      if (++this.steps > list.length) return this.renumberFor(entry);
      const isBefore = distance <= guess && list[guess - distance] === entry;
      position = isBefore ? guess - distance : Math.min(guess + distance, list.length - 1);
    }
    entry.lastPosition = position + this.offset;
    return position;
  }

  private renumberFor(wanted: Entry): number {
    this.steps = this.offset = 0;
    this.list.forEach((entry, position) => (entry.lastPosition = position));
    return wanted.lastPosition;
  }
}

export const NO_ENTRIES: readonly Entry[] = [];

/** Up to this many entries join or leave their groups one at a time. For more, each of the groups is gone through once. */
const FEW: number = 32;

/** The entries by their hashes. Each group is in the collection's order. */
export class KeyGroups {
  /** An empty group is kept a while, since a Map slows down on a key that comes and goes. */
  private readonly byHash: Map<unknown, Entry[]> = new Map();

  constructor(private readonly entries: Entries) {}

  get(hash: unknown): readonly Entry[] {
    return this.byHash.get(hash) ?? NO_ENTRIES;
  }

  add(added: readonly Entry[]): void {
    let unsorted: Set<Entry[]> | undefined;
    for (const entry of added) {
      const group = this.byHash.get(entry.hash);
      if (!group) this.byHash.set(entry.hash, (entry.group = [entry]));
      else if (!group.length || this.compare(group[group.length - 1], entry) < 0) group.push(entry);
      else if (added.length <= FEW) splice(group, this.placeIn(group, entry), 0, [entry]);
      else {
        group.push(entry);
        (unsorted ??= new Set()).add(group);
      }
      entry.group ??= group;
    }
    for (const group of unsorted ?? []) group.sort((left, right) => this.compare(left, right));
  }

  remove(removed: readonly Entry[]): void {
    const touched = removed.length > FEW ? new Set<Entry[]>() : undefined;
    for (const entry of removed) {
      const { group } = entry;
      entry.group = undefined;
      if (group && touched) touched.add(group);
      else if (group) splice(group, group.at(-1) === entry ? group.length - 1 : group.indexOf(entry), 1, NO_ENTRIES);
    }
    for (const group of touched ?? [])
      splice(
        group,
        0,
        group.length,
        group.filter((entry) => entry.group),
      );
    if (this.byHash.size > 2 * this.entries.list.length + FEW) this.dropEmptyGroups();
  }

  private dropEmptyGroups(): void {
    for (const [hash, group] of this.byHash) if (!group.length) this.byHash.delete(hash);
  }

  private compare(left: Entry, right: Entry): number {
    return this.entries.positionOf(left) - this.entries.positionOf(right);
  }

  private placeIn(group: Entry[], entry: Entry): number {
    let [low, high] = [0, group.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.compare(group[middle], entry) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
