import { settled } from '../errors/arguments';
import { protocolMethod } from '../objects/members';
import { CONTENT } from '../objects/protocol';
import { type AnyObject, isDate, isList, isObject, tagOf } from '../objects/values';
import { areEqual, equalsOf, isEqualByIdentity } from './equality';
import { identityOf } from './identity';

/** A hash looks this many levels into a value. Values that differ only deeper down are told apart by `areEqual`. */
const HASHED_DEPTH: number = 8;

/**
 * The data to hash for a Buffer, a Luxon value or a Temporal value, which have `equals` but no `hashCode`. Other
 * classes give `undefined`, because their `equals` may accept values whose `valueOf` or `toString` differ.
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

/** Serial numbers, which serve as the hashes of objects that equal only themselves. `count` is the next number. */
export type Identities = { numbers?: WeakMap<object, number>; count: number };

/** A primitive that is the same for equal values, and seldom for others. */
export function hashOf(value: unknown, identities: Identities, depth: number = 0): string | number {
  if (!isObject(value)) return String(value);
  if (depth > HASHED_DEPTH) return '';
  if (Array.isArray(value)) return `[${Array.from(value, (element) => hashOf(element, identities, depth + 1)).join()}]`;
  if (isDate(value)) return value.getTime();
  const equals = equalsOf(value);
  if (equals) {
    const hashCode = protocolMethod(value, 'hashCode') ?? equals[CONTENT];
    const content = hashCode ? settled('hashCode', hashCode.call(value)) : knownContent(identityOf(value) as AnyObject);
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

/** A native Map or Set compares objects by identity. This class picks one key to represent all that are equal to it. */
class Keys<T extends Table> implements Identities {
  // `buckets` and `numbers` are made on demand, since primitives and objects that equal only themselves need neither.
  private buckets?: Map<unknown, unknown[]>;
  numbers?: WeakMap<object, number>;
  count: number = 0;

  /** @param table The Map or Set in which the caller puts each representative. */
  constructor(readonly table: T) {}

  /** The first key seen that equals `key`, or else `key` itself, which is then remembered unless `isLookupOnly`. */
  representative(key: unknown, isLookupOnly?: boolean): unknown {
    return isObject(key) ? this.representativeOfObject(key, isLookupOnly) : key;
  }

  has(key: unknown): boolean {
    return this.table.has(this.representative(key, true));
  }

  private representativeOfObject(key: AnyObject, isLookupOnly?: boolean): unknown {
    if (isEqualByIdentity(key)) {
      const identity = identityOf(key);
      // Until a proxy has been seen, such an object can be its own key.
      if ((identity === key && !this.numbers) || this.table.has(identity)) return identity;
    } else if (this.table.has(key)) return key;
    const hash = hashOf(key, this);
    const bucket = (this.buckets ??= new Map<unknown, unknown[]>()).get(hash);
    const seen = bucket?.find((other) => areEqual(other, key));
    if (seen || isLookupOnly) return seen ?? key;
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

/** A set whose `has` finds any value that equals one of `members`. It takes constant time if they can be hashed. */
export function keySetOf(members: Iterable<unknown>): KeySet {
  const keys = newKeySet();
  for (const member of members) keys.table.add(keys.representative(member));
  return keys;
}
