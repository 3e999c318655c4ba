import type { Key } from '../objects/values';
import { describe } from './describe';

/**
 * A message was sent to a value that does not respond to it.
 * @example
 * try { every([1, 'a']).proxySend('floor'); } catch (error) { if (error instanceof NoMethodError) error.index; } // 1
 */
export class NoMethodError extends TypeError {
  /** The class's name, which a minifier leaves alone. */
  override name: string = 'NoMethodError';
  /** Tells this kind of error from the others. */
  readonly code = 'NO_METHOD' as const;
  /** The value that did not respond. */
  declare readonly receiver: unknown;
  /** The name that was sent. */
  declare readonly member: string | symbol;
  /** The receiver's position, in a broadcast. */
  declare readonly index?: number;

  constructor(receiver: unknown, member: Key, index?: number, hint: string = '') {
    super(
      `${describe(member)} is no member of ${describe(receiver)}${index === undefined ? '' : ` at index ${index}`}${hint}`,
    );
    // `receiver` is not enumerable, or loggers and test runners would print or serialise the whole of it.
    Object.defineProperty(this, 'receiver', { value: receiver });
    Object.assign(this, { member, index });
  }
}

/**
 * A forwarded member was used while its target was `null` or `undefined`.
 * @example
 * defDelegators({ list: null as string[] | null }, 'list', ['length']).length; // throws DelegationError
 */
export class DelegationError extends TypeError {
  /** The class's name, which a minifier leaves alone. */
  override name: string = 'DelegationError';
  /** Tells this kind of error from the others. */
  readonly code = 'NIL_TARGET' as const;
}

/**
 * A derived collection could not be made without losing state. The message says what to add to the class.
 * @example
 * class Team extends Collection<string> { constructor(readonly name: string, items: string[]) { super(items); } }
 * new Team('red', ['ada']).take(1); // throws RewrapError
 */
export class RewrapError extends TypeError {
  /** The class's name, which a minifier leaves alone. */
  override name: string = 'RewrapError';
  /** Tells this kind of error from the others. */
  readonly code = 'CANNOT_REWRAP' as const;
}

/**
 * An Enumerator's cursor went past the end. Throw one to end `Enumerator.produce`.
 * @example
 * toEnum([]).next(); // throws StopIteration
 */
export class StopIteration extends Error {
  /** The class's name, which a minifier leaves alone. */
  override name: string = 'StopIteration';
  /** Tells this kind of error from the others. */
  readonly code = 'STOP_ITERATION' as const;

  constructor(message: string = 'The enumerator has no more elements; ask hasNext() first, or rewind()') {
    super(message);
  }
}

type TypeCode = 'INVALID_ARGUMENT' | 'NOT_COMPARABLE' | 'SPENT_ITERATOR' | 'FROZEN' | 'CYCLE';
type RangeCode = 'OUT_OF_RANGE' | 'NO_ELEMENT' | 'MANY_ELEMENTS' | 'ENDLESS' | 'LIMIT';

export function typeError(code: TypeCode, message: string): TypeError {
  return Object.assign(new TypeError(message), { code });
}

export function rangeError(code: RangeCode, message: string): RangeError {
  return Object.assign(new RangeError(message), { code });
}

/** The error for a bad argument. It reads "`operation` needs `needs`, but got `got`; `fix`". */
export function invalid(operation: string, needs: string, got: unknown, fix?: string): TypeError {
  return typeError('INVALID_ARGUMENT', `${operation} needs ${needs}, but got ${describe(got)}${fix ? `; ${fix}` : ''}`);
}

export function frozen(operation: string, value: unknown): TypeError {
  return typeError(
    'FROZEN',
    `${operation} cannot change ${describe(value)} that is frozen or read-only; change a copy`,
  );
}

export function notComparable(left: unknown, right: unknown, fix: string = 'use values of one kind'): TypeError {
  return typeError('NOT_COMPARABLE', `Cannot compare ${describe(left)} with ${describe(right)}; ${fix}`);
}

/** The error for a method that was called without its object, or on an object of another class. */
export function detached(operation: Key, receiver: unknown): TypeError {
  return invalid(
    String(operation),
    'to be called on its object',
    receiver,
    'bind it, or call it from an arrow function',
  );
}
