import { holdsOnlyOriginals, identityOf } from '../core/comparing/identity';
import { hashOf, type Identities } from '../core/comparing/keys';
import { settled } from '../core/errors/arguments';
import { isObject } from '../core/objects/values';
import { Entries, Entry, KeyGroups, NO_ENTRIES } from './key-groups';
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

/** A list that is shorter than this is searched for an object in less time than it takes to keep `hashes`. */
const MOST_SEARCHED: number = 128;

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
  private readonly entries: Entries = new Entries();
  private readonly groups: KeyGroups = new KeyGroups(this.entries);
  private unfiled: Entry[] = [];
  /** The hashes that each object was filed under. Only `upsert` on a long list asks, so this is made when it first does. */
  private hashes?: WeakMap<object, unknown[]>;

  constructor(length: number) {
    for (let position = 0; position < length; position++) this.entries.list.push(this.newEntry(position));
  }

  get length(): number {
    return this.entries.list.length;
  }

  /** Follows a change that is about to be made, as `change` describes it. It gives `undefined` where starting anew is better. */
  afterChange(
    items: unknown[],
    start: number,
    count: number,
    elements: readonly unknown[],
    newCount: number,
  ): KeyIndex | undefined {
    const { list } = this.entries;
    const isAllNew = count === list.length && newCount === elements.length;
    if (isAllNew || list.length !== items.length || this.unfiled.length > 2 * list.length + 32) return undefined;
    if (start === 0) this.entries.offset += count - elements.length;
    const added: Entry[] = [];
    for (let at = 0; at < newCount; at++) added.push(this.newEntry(start + at));
    if (newCount < elements.length) this.remove(this.carryOver(items, start, count, elements, added));
    else if (count) this.remove(list.slice(start, start + count));
    splice(list, start, count, added);
    return this;
  }

  /** The entries, in order, of the elements that may have a key. */
  candidates(items: unknown[], collection: Keyed, key: unknown): readonly Entry[] {
    if (this.unfiled.length) this.fileAll(items, collection);
    return this.groups.get(this.hashOf(key));
  }

  positionOf(entry: Entry): number {
    return this.entries.positionOf(entry);
  }

  /** Files an entry under the key that its element has now, and says whether the key had changed. */
  refile(entry: Entry, element: unknown, key: unknown): boolean {
    const hash = this.hashOf(key);
    if (Object.is(hash, entry.hash)) return false;
    this.groups.remove([entry]);
    entry.hash = hash;
    this.groups.add([entry]);
    this.noteHash(entry, element);
    return true;
  }

  /** The entries of one object, under whatever key it had when it was filed. */
  entriesOf(items: unknown[], collection: Keyed, element: object): readonly Entry[] {
    if (this.unfiled.length) this.fileAll(items, collection);
    const identity = identityOf(element) as object;
    if (items.length < MOST_SEARCHED && holdsOnlyOriginals(collection, items) && !items.includes(identity))
      return NO_ENTRIES;
    if (!this.hashes) {
      this.hashes = new WeakMap();
      this.entries.list.forEach((entry, position) => this.noteHash(entry, items[position]));
    }
    const candidates = this.hashes.get(identity)?.flatMap((hash) => this.groups.get(hash)) ?? NO_ENTRIES;
    return candidates.filter((entry) => identityOf(items[this.positionOf(entry)]) === identity);
  }

  private hashOf(key: unknown): unknown {
    return isObject(key) ? hashOf(key, this) : key;
  }

  private newEntry(position: number, earlier?: Entry): Entry {
    const entry = new Entry(position + this.entries.offset, earlier ? earlier.hash : UNKNOWN);
    this.unfiled.push(entry);
    return entry;
  }

  /**
   * Adds to `added` the old entries of the elements that stay or, for those that have changed their order, new entries with
   * the old hashes. It returns the old entries that are left over.
   */
  private carryOver(
    items: unknown[],
    start: number,
    count: number,
    elements: readonly unknown[],
    added: Entry[],
  ): Entry[] {
    const leftOver: Entry[] = [];
    const displaced = new Map<unknown, Entry>();
    for (let at = start; at < start + count; at++) {
      const entry = this.entries.list[at];
      if (added.length < elements.length && items[at] === elements[added.length]) {
        entry.lastPosition = start + added.length + this.entries.offset;
        added.push(entry);
      } else {
        displaced.set(items[at], entry);
        leftOver.push(entry);
      }
    }
    while (added.length < elements.length)
      added.push(this.newEntry(start + added.length, displaced.get(elements[added.length])));
    return leftOver;
  }

  private remove(removed: Entry[]): void {
    for (const entry of removed) entry.isGone = true;
    while (this.unfiled.at(-1)?.isGone) this.unfiled.pop();
    this.groups.remove(removed);
  }

  private fileAll(items: unknown[], collection: Keyed): void {
    // All the keys are read before any entry is filed, so that a `keyOf` which throws loses none.
    for (const entry of this.unfiled) {
      if (entry.isGone) continue;
      const element = items[this.positionOf(entry)];
      if (entry.hash === UNKNOWN) entry.hash = this.hashOf(keyIn(collection, element));
      this.noteHash(entry, element);
    }
    this.groups.add(this.unfiled.filter((entry) => !entry.isGone));
    this.unfiled = [];
  }

  private noteHash({ hash }: Entry, element: unknown): void {
    if (!this.hashes || !isObject(element)) return;
    const identity = identityOf(element) as object;
    const others = this.hashes
      .get(identity)
      ?.filter((other) => !Object.is(other, hash) && this.groups.get(other).length);
    this.hashes.set(identity, others ? [...others, hash] : [hash]);
  }
}
