// Registered symbols, so that two copies of the package in one program understand each other.

/** On an iterator method: gives the receiver's `Feed`, which reads faster and knows its size. */
export const FEED: unique symbol = /* @__PURE__ */ Symbol.for('retinue.feed');

/** On an `each` or iterator method that the library derived from the other one. */
export const DERIVED: unique symbol = /* @__PURE__ */ Symbol.for('retinue.derived');

/** On a block whose reader may stop early, so that it can be handed to an endless source. */
export const STOPPABLE: unique symbol = /* @__PURE__ */ Symbol.for('retinue.stoppable');

/** On a one-shot iterator that a pass has started. */
export const STARTED: unique symbol = /* @__PURE__ */ Symbol.for('retinue.started');

/** On an iterator of the library's that never ends. */
export const ENDLESS: unique symbol = /* @__PURE__ */ Symbol.for('retinue.endless');

/** On every Enumerable, Lazy and Collection. */
export const SEQUENCE: unique symbol = /* @__PURE__ */ Symbol.for('retinue.sequence');

/** A method of Collections and Chainables: wraps some of the receiver's elements in a new owner. */
export const REWRAP: unique symbol = /* @__PURE__ */ Symbol.for('retinue.rewrap');

/** A method of `delegateMissingTo` owners: is this name forwarded? */
export const FORWARDS: unique symbol = /* @__PURE__ */ Symbol.for('retinue.forwards');

/** A method of `delegateMissingTo` owners: the target that this name is forwarded to, if any. */
export const TARGET: unique symbol = /* @__PURE__ */ Symbol.for('retinue.target');

/** A static method of `forwarding` classes: what an instance passed to its parent's constructor. */
export const PARENT_ARGUMENTS: unique symbol = /* @__PURE__ */ Symbol.for('retinue.parentArguments');

/** A method that marks a Collection, which calls it on itself after each change that may be watched. */
export const CHANGED: unique symbol = /* @__PURE__ */ Symbol.for('retinue.changed');

/** A method of Collections: runs the `read` hooks. */
export const READ: unique symbol = /* @__PURE__ */ Symbol.for('retinue.read');

/** A method of Collections and of classes with cached members: gives the receiver's `Store`. */
export const STORE: unique symbol = /* @__PURE__ */ Symbol.for('retinue.store');

/** On a function that makes cached values stale: the name under which it is listed in `until`. */
export const FORGETS: unique symbol = /* @__PURE__ */ Symbol.for('retinue.forgets');

/** A method that the delegating decorators call on a prototype after adding to it. */
export const EXTENDED: unique symbol = /* @__PURE__ */ Symbol.for('retinue.extended');

/** A method of an object that knows better than its members whether it responds to a name. `undefined` leaves it to those. */
export const RESPONDS: unique symbol = /* @__PURE__ */ Symbol.for('retinue.responds');

/** A method of ranges and IntSets: the test that `grep` uses. */
export const MATCHES: unique symbol = /* @__PURE__ */ Symbol.for('retinue.matches');

/** On an `equals` method: gives the value that it compares, so that the receiver can be hashed. */
export const CONTENT: unique symbol = /* @__PURE__ */ Symbol.for('retinue.content');

export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
