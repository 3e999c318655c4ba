// Registered symbols, so that two copies of the package in one program understand each other.

/** On an iterator method: gives the receiver's `Feed`, which reads faster and knows its size. */
export const FEED: unique symbol = Symbol.for('retinue.feed');

/** On an `each` or iterator method that the library derived from the other one. */
export const DERIVED: unique symbol = Symbol.for('retinue.derived');

/** On every Enumerable, Lazy and Collection. */
export const SEQUENCE: unique symbol = Symbol.for('retinue.sequence');

/** A method of `delegateMissingTo` owners: is this name forwarded? */
export const FORWARDS: unique symbol = Symbol.for('retinue.forwards');

/** A method that a Collection calls on itself after each change. */
export const CHANGED: unique symbol = Symbol.for('retinue.changed');

/** A method that the delegating decorators call on a prototype after adding to it. */
export const EXTENDED: unique symbol = Symbol.for('retinue.extended');

/** A method of ranges and IntSets: the test that `grep` uses. */
export const MATCHES: unique symbol = Symbol.for('retinue.matches');

/** On an `equals` method: gives the value that it compares, so that the receiver can be hashed. */
export const CONTENT: unique symbol = Symbol.for('retinue.content');

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');
export const IMMER_DRAFTABLE: unique symbol = Symbol.for('immer-draftable');
