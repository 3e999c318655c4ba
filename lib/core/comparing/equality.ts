import { passes, settled } from '../errors/arguments';
import { typeError } from '../errors/errors';
import { realMethod } from '../objects/members';
import { CONTENT } from '../objects/protocol';
import { type Callable, isDate, isObject, unwrap } from '../objects/values';

const DEEPEST = 1000;

/** Counts a step into nested arrays, which would otherwise overflow the stack on one that contains itself. */
export function deeper(depth: number): number {
  if (depth < DEEPEST) return depth + 1;
  throw typeError('CYCLE', `Cannot compare lists that contain themselves or nest over ${DEEPEST} deep; compare a key`);
}

function equalsOf(value: unknown): (Callable & { [CONTENT]?: Callable }) | undefined {
  return realMethod(value, 'equals');
}

/** SameValueZero; arrays and Dates by value; two objects that both have `equals` decide for themselves. */
export function areEqual(first: unknown, second: unknown, depth: number = 0): boolean {
  if (first === second) return true;
  if (!isObject(first) || !isObject(second)) return first !== first && second !== second;
  const left: unknown = unwrap(first);
  const right: unknown = unwrap(second);
  if (left === right) return true;
  if (Array.isArray(left) || Array.isArray(right)) {
    if (!Array.isArray(left) || !Array.isArray(right)) return false;
    // Read through the originals, so that Vue tracks the comparison.
    const length = first.length as number;
    if (length !== second.length) return false;
    for (let index = 0; index < length; index++) {
      if (!areEqual(first[index], second[index], deeper(depth))) return false;
    }
    return true;
  }
  if (isDate(left) || isDate(right)) return isDate(left) && isDate(right) && Object.is(left.getTime(), right.getTime());
  const [equals, otherEquals] = [equalsOf(left), equalsOf(right)];
  const content = equals === otherEquals && equals?.[CONTENT];
  // Going by the content keeps the count of the depth, which a call to `equals` would start anew.
  if (content) return areEqual(content.call(first), content.call(second), deeper(depth));
  return Boolean(equals && otherEquals && passes('equals', equals.call(first, second)));
}

/** Levels of nesting that a hash looks at. Anything deeper is left to `areEqual`. */
const HASHED_DEPTH = 8;

/** Maps equal keys to one representative, so that a native Map or Set can hold them. */
export class Keys {
  // Both are made on demand: most keys are primitives, which need neither.
  private buckets?: Map<unknown, unknown[]>;
  private identities?: Map<unknown, number>;

  /** The first key seen that equals `key`. An unseen key stands for itself, and is remembered unless `peek` is set. */
  representative<K>(key: K, peek?: boolean): K {
    if (!isObject(key)) return key;
    const hash = this.hash(key, 0);
    const bucket = (this.buckets ??= new Map()).get(hash) as K[] | undefined;
    const seen = bucket?.find((other) => areEqual(other, key));
    if (seen || peek) return seen ?? key;
    if (bucket) bucket.push(key);
    else this.buckets.set(hash, [key]);
    return key;
  }

  private hash(value: unknown, depth: number): string | number {
    if (!isObject(value)) return String(value);
    if (depth > HASHED_DEPTH) return '';
    if (Array.isArray(value)) return `[${Array.from(value, (element) => this.hash(element, depth + 1)).join()}]`;
    if (isDate(value)) return value.getTime();
    const equals = equalsOf(value);
    if (equals) {
      const hashCode = realMethod(value, 'hashCode') ?? equals[CONTENT];
      return this.hash(settled('hashCode', hashCode?.call(value)), depth + 1);
    }
    const identities = (this.identities ??= new Map<unknown, number>());
    const raw = unwrap(value);
    if (!identities.has(raw)) identities.set(raw, identities.size);
    return identities.get(raw) as number;
  }
}

/** A test for being equal to one of `members`, in constant time where they can be hashed. */
export function membership(members: Iterable<unknown>): (value: unknown) => boolean {
  const keys = new Keys();
  const set = new Set<unknown>();
  for (const member of members) set.add(keys.representative(member));
  return (value) => set.has(keys.representative(value, true));
}
