import { settled } from '../errors/arguments';
import { identityOf, isProxy } from '../frameworks/proxies';
import { unwrap } from '../frameworks/vue';
import { realMethod } from '../objects/members';
import { CONTENT } from '../objects/protocol';
import { type AnyObject, isDate, isList, isObject, tagOf } from '../objects/values';
import { areEqual, equalsOf, isEqualByIdentity } from './equality';

/** Levels of nesting that a hash looks at. Anything deeper is left to `areEqual`. */
const HASHED_DEPTH: number = 8;

/**
 * What the `equals` of a well-known value compares, for those that have no `hashCode`. Nothing is guessed for others: an
 * `equals` may be looser than `valueOf` or `toString`.
 */
function knownContent(value: AnyObject): unknown {
  if (ArrayBuffer.isView(value) && isList(value)) return value.join();
  if ('isLuxonInterval' in value) return [value.start, value.end];
  if ('isLuxonDateTime' in value) return +value;
  // A Duration's `valueOf` depends on how it converts units, which its `equals` leaves out.
  if ('isLuxonDuration' in value)
    return Object.entries((value.toObject as () => object)())
      .filter(([, amount]) => amount)
      .sort();
  // One time zone can have two names, so its instant stands for a ZonedDateTime.
  return tagOf(value).startsWith('Temporal.') ? (value.epochNanoseconds ?? String(value)) : undefined;
}

/** The numbers that stand for objects which are equal only to themselves. */
export type Identities = { numbers?: WeakMap<object, number>; count: number };

/** A primitive that is the same for equal values, and seldom for others. */
export function hashOf(value: unknown, identities: Identities, depth: number = 0): string | number {
  if (!isObject(value)) return String(value);
  if (depth > HASHED_DEPTH) return '';
  if (Array.isArray(value)) return `[${Array.from(value, (element) => hashOf(element, identities, depth + 1)).join()}]`;
  if (isDate(value)) return value.getTime();
  const equals = equalsOf(value);
  if (equals) {
    const hashCode = realMethod(value, 'hashCode') ?? equals[CONTENT];
    const content = hashCode ? settled('hashCode', hashCode.call(value)) : knownContent(unwrap(value));
    return hashOf(content, identities, depth + 1);
  }
  const identity = identityOf(value) as object;
  const numbers = (identities.numbers ??= new WeakMap());
  if (!numbers.has(identity)) numbers.set(identity, identities.count++);
  return numbers.get(identity) as number;
}

interface Table {
  has(key: unknown): boolean;
}

/** Maps equal keys to one representative, so that a native Map or Set can hold them. */
class Keys<T extends Table> implements Identities {
  // These are made on demand: most keys are primitives or equal only to themselves, and need neither.
  private buckets?: Map<unknown, unknown[]>;
  numbers?: WeakMap<object, number>;
  count: number = 0;

  /** @param table The Map or Set in which the caller puts each representative. */
  constructor(readonly table: T) {}

  /** The first key seen that equals `key`. An unseen key stands for itself, and is remembered unless `isPeeking`. */
  representative(key: unknown, isPeeking?: boolean): unknown {
    return isObject(key) ? this.representativeOfObject(key, isPeeking) : key;
  }

  has(key: unknown): boolean {
    return this.table.has(this.representative(key, true));
  }

  private representativeOfObject(key: AnyObject, isPeeking?: boolean): unknown {
    const isByIdentity = isEqualByIdentity(key);
    if (isByIdentity && !this.numbers && !isProxy(key)) return key;
    const raw = isByIdentity ? identityOf(key) : unwrap(key);
    if (this.table.has(raw)) return raw;
    const hash = hashOf(key, this);
    const bucket = (this.buckets ??= new Map<unknown, unknown[]>()).get(hash);
    const seen = bucket?.find((other) => areEqual(other, key));
    if (seen || isPeeking) return seen ?? key;
    if (bucket) bucket.push(key);
    else this.buckets.set(hash, [key]);
    return key;
  }
}

export type KeySet = Keys<Set<unknown>>;
export type KeyMap<Value> = Keys<Map<unknown, Value>>;

export function newKeyMap<Value>(): KeyMap<Value> {
  return new Keys(new Map());
}

export function newKeySet(): KeySet {
  return new Keys(new Set());
}

/** Holds `members`, to test for being equal to one of them: in constant time where they can be hashed. */
export function keySetOf(members: Iterable<unknown>): KeySet {
  const keys = newKeySet();
  for (const member of members) keys.table.add(keys.representative(member));
  return keys;
}
