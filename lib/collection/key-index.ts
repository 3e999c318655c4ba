import { hashOf, type Identities } from '../core/comparing/keys';
import { settled } from '../core/errors/arguments';
import { identityOf } from '../core/frameworks/proxies';
import { holdsProxies } from '../core/frameworks/proxy-free';
import { isObject } from '../core/objects/values';
import { splice } from './splice';

/** A KeyedCollection, seen from inside. */
export interface Keyed {
  keyOf(element: unknown): unknown;
  normalizeKey(key: unknown): unknown;
}

/** An element's normalized key. */
export function keyIn(collection: Keyed, element: unknown): unknown {
  return settled('keyOf', collection.normalizeKey(collection.keyOf(element)));
}

const UNKNOWN: unique symbol = Symbol('unknown');

/** One place in the collection. */
class Entry {
  /** The entries with the same hash, once this one is filed among them. */
  group?: Entry[];
  hash: unknown = UNKNOWN;
  isGone: boolean = false;

  /** @param lastPosition The position at which the entry was last seen, plus the index's `offset` at that time. */
  constructor(public lastPosition: number) {}
}

/** A list that is shorter than this is searched in less time than it takes to keep `hashes`. */
const MOST_SCANNED: number = 128;

const NO_ENTRIES: readonly Entry[] = [];

/**
 * Finds the elements of a KeyedCollection that may have a key. It holds only hashes, so a key object that is changed or
 * removed cannot spoil it, and its user checks each candidate's key.
 *
 * A change only splices the entries as it does the elements. New entries are filed at the next look-up, so no user code runs
 * in the middle of a change.
 */
export class KeyIndex implements Identities {
  numbers?: WeakMap<object, number>;
  count: number = 0;
  /** One for each element, in the same order. */
  private readonly entries: Entry[] = [];
  private unfiled: Entry[];
  /** Each group is in the collection's order. An empty one is kept a while, since a Map slows down on a key that comes and goes. */
  private groups: Map<unknown, Entry[]> = new Map();
  /** How far changes at the front have moved all the entries, so that those changes need not touch each entry. */
  private offset: number = 0;
  /** The hashes that each object was filed under. Only `upsert` asks, so this is made when that is first called. */
  private hashes?: WeakMap<object, unknown[]>;

  constructor(length: number) {
    for (let position = 0; position < length; position++) this.entries.push(new Entry(position));
    this.unfiled = this.entries.slice();
  }

  get length(): number {
    return this.entries.length;
  }

  /** Follows a change that is about to be made, as `change` describes it. It gives `undefined` where starting anew is better. */
  afterChange(
    items: unknown[],
    start: number,
    count: number,
    elements: readonly unknown[],
    newCount: number,
  ): KeyIndex | undefined {
    const { entries, unfiled } = this;
    const isAllNew = count === entries.length && newCount === elements.length;
    if (isAllNew || entries.length !== items.length || unfiled.length > 2 * entries.length + 32) return undefined;
    if (start === 0) this.offset += count - elements.length;
    const added: Entry[] = [];
    for (let at = 0; at < newCount; at++) added.push(this.newEntry(start + at));
    if (newCount < elements.length) this.carryOver(items, start, count, elements, added);
    else for (let at = start; at < start + count; at++) this.remove(entries[at]);
    splice(entries, start, count, added);
    if (this.groups.size > 2 * entries.length + 32)
      this.groups = new Map([...this.groups].filter(([, group]) => group.length));
    return this;
  }

  /** The entries, in order, of the elements that may have a key. */
  candidates(items: unknown[], collection: Keyed, key: unknown): readonly Entry[] {
    if (this.unfiled.length) this.fileAll(items, collection);
    return this.groups.get(this.hashOf(key)) ?? NO_ENTRIES;
  }

  /** Finds an entry's position by searching outwards from where it was last seen, which is seldom far away. */
  positionOf(entry: Entry): number {
    const { entries, offset } = this;
    const guess = Math.max(0, Math.min(entry.lastPosition - offset, entries.length - 1));
    let position = guess;
    for (let distance = 1; entries[position] !== entry && !entry.isGone; distance++) {
      position =
        distance <= guess && entries[guess - distance] === entry
          ? guess - distance
          : Math.min(guess + distance, entries.length - 1);
    }
    entry.lastPosition = position + offset;
    return position;
  }

  /** Files an entry under the key that its element has now, and says whether the key had changed. */
  refile(entry: Entry, element: unknown, key: unknown): boolean {
    const hash = this.hashOf(key);
    if (Object.is(hash, entry.hash)) return false;
    this.unfile(entry);
    entry.hash = hash;
    this.file(entry, element);
    return true;
  }

  /** The entries of one object, under whatever key it had when it was filed. */
  entriesOf(items: unknown[], collection: Keyed, element: object): Entry[] {
    if (this.unfiled.length) this.fileAll(items, collection);
    const identity = identityOf(element) as object;
    if (items.length < MOST_SCANNED && !holdsProxies(collection, items) && !items.includes(identity)) return [];
    if (!this.hashes) {
      this.hashes = new WeakMap();
      this.entries.forEach((entry, position) => this.noteHash(entry, items[position]));
    }
    const groups = this.hashes.get(identity)?.map((hash) => this.groups.get(hash) ?? []);
    return groups?.flat().filter((entry) => identityOf(items[this.positionOf(entry)]) === identity) ?? [];
  }

  private hashOf(key: unknown): unknown {
    return isObject(key) ? hashOf(key, this) : key;
  }

  private newEntry(position: number, earlier?: Entry): Entry {
    const entry = new Entry(position + this.offset);
    if (earlier) entry.hash = earlier.hash;
    this.unfiled.push(entry);
    return entry;
  }

  /** Gives the elements that stay their old entries or, if they have changed their order, new ones with the old hashes. */
  private carryOver(
    items: unknown[],
    start: number,
    count: number,
    elements: readonly unknown[],
    added: Entry[],
  ): void {
    const displaced = new Map<unknown, Entry>();
    for (let at = start; at < start + count; at++) {
      const entry = this.entries[at];
      if (added.length < elements.length && items[at] === elements[added.length]) {
        entry.lastPosition = start + added.length + this.offset;
        added.push(entry);
      } else {
        displaced.set(items[at], entry);
        this.remove(entry);
      }
    }
    while (added.length < elements.length)
      added.push(this.newEntry(start + added.length, displaced.get(elements[added.length])));
  }

  private remove(entry: Entry): void {
    this.unfile(entry);
    entry.isGone = true;
    if (this.unfiled[this.unfiled.length - 1] === entry) this.unfiled.pop();
  }

  private unfile(entry: Entry): void {
    const { group } = entry;
    if (group)
      splice(group, group[group.length - 1] === entry ? group.length - 1 : group.indexOf(entry), 1, NO_ENTRIES);
    entry.group = undefined;
  }

  private fileAll(items: unknown[], collection: Keyed): void {
    // An entry stays in the list until it is filed, so that a `keyOf` which throws loses none.
    const { unfiled } = this;
    for (let at = 0; at < unfiled.length; at++) {
      const entry = unfiled[at];
      if (entry.group || entry.isGone) continue;
      const position = this.positionOf(entry);
      if (entry.hash === UNKNOWN) entry.hash = this.hashOf(keyIn(collection, items[position]));
      this.file(entry, items[position]);
    }
    this.unfiled = [];
  }

  private file(entry: Entry, element: unknown): void {
    let group = this.groups.get(entry.hash);
    if (!group) this.groups.set(entry.hash, (group = [entry]));
    else splice(group, this.placeIn(group, entry), 0, [entry]);
    entry.group = group;
    this.noteHash(entry, element);
  }

  private noteHash({ hash }: Entry, element: unknown): void {
    if (!isObject(element) || !this.hashes) return;
    const identity = identityOf(element) as object;
    const others = this.hashes
      .get(identity)
      ?.filter((other) => !Object.is(other, hash) && this.groups.get(other)?.length);
    this.hashes.set(identity, others ? [...others, hash] : [hash]);
  }

  private placeIn(group: Entry[], entry: Entry): number {
    const position = group.length ? this.positionOf(entry) : 0;
    let [low, high] = [0, group.length];
    while (low < high) {
      // Most entries are appended, so the last member is tried first.
      const middle = high === group.length ? high - 1 : (low + high) >> 1;
      if (this.positionOf(group[middle]) < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
