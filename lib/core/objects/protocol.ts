// These symbols are registered with `Symbol.for`, so that two copies of the package in a program understand each other.

/** On an iterator method: a function that gives a source's `Feed`, which is faster to read and may know its size. */
export const FEED: unique symbol = /* @__PURE__ */ Symbol.for('retinue.feed');

/** Marks an `each` that the library built on the class's iterator, or an iterator that it built on `each`. */
export const DERIVED: unique symbol = /* @__PURE__ */ Symbol.for('retinue.derived');

/** Marks a block whose caller may stop early, as `first` does, so that an endless source accepts it. */
export const STOPPABLE: unique symbol = /* @__PURE__ */ Symbol.for('retinue.stoppable');

/** Marks an iterator that can be read only once, when the library has begun to read it. */
export const STARTED: unique symbol = /* @__PURE__ */ Symbol.for('retinue.started');

/** Marks an iterator that the library made and that never ends. */
export const ENDLESS: unique symbol = /* @__PURE__ */ Symbol.for('retinue.endless');

/** Marks every Enumerable, Lazy and Collection. */
export const SEQUENCE: unique symbol = /* @__PURE__ */ Symbol.for('retinue.sequence');

/** A method of Collections and Chainables: wraps some of the receiver's elements in a new owner. */
export const REWRAP: unique symbol = /* @__PURE__ */ Symbol.for('retinue.rewrap');

/** On a method, getter or setter that stands in for a forwarded member: the Forwarder that made it. */
export const FORWARDER: unique symbol = /* @__PURE__ */ Symbol.for('retinue.forwarder');

/** A method of `delegateMissingTo` owners: says whether a name is forwarded. */
export const FORWARDS: unique symbol = /* @__PURE__ */ Symbol.for('retinue.forwards');

/** A method of `delegateMissingTo` owners: the target that this name is forwarded to, if any. */
export const TARGET: unique symbol = /* @__PURE__ */ Symbol.for('retinue.target');

/** A method of owners with the `protocols` option: says whether the target has a real method of this name. */
export const STANDS_IN: unique symbol = /* @__PURE__ */ Symbol.for('retinue.standsIn');

/** A static method of `forwarding` classes: what an instance passed to its parent's constructor. */
export const PARENT_ARGUMENTS: unique symbol = /* @__PURE__ */ Symbol.for('retinue.parentArguments');

/** A method of Stored lists: wraps new values that were made from the receiver's elements. */
export const WRAP_VALUES: unique symbol = /* @__PURE__ */ Symbol.for('retinue.wrapValues');

/** The name of the field in which a Stored list, of any version, keeps its array. */
export const ITEMS = '$retinueItems' as const;

/** A method that a Collection calls after each change, and that any copy may wrap. It also identifies a Collection. */
export const CHANGED: unique symbol = /* @__PURE__ */ Symbol.for('retinue.changed');

/** A method of Collections: runs the `read` hooks. */
export const READ: unique symbol = /* @__PURE__ */ Symbol.for('retinue.read');

/** A method of Collections and of classes with cached members: gives the receiver's `Store` to a copy of the same version. */
export const STORE: unique symbol = /* @__PURE__ */ Symbol.for('retinue.store');

/** On a function that makes cached values stale: the name under which it is listed in `until`. */
export const FORGETS: unique symbol = /* @__PURE__ */ Symbol.for('retinue.forgets');

/** A method that the delegating decorators call on a prototype after adding to it. */
export const EXTENDED: unique symbol = /* @__PURE__ */ Symbol.for('retinue.extended');

/** A method that answers `respondTo` for its object. If it returns `undefined`, the object's members decide. */
export const RESPONDS: unique symbol = /* @__PURE__ */ Symbol.for('retinue.responds');

/** A method of ranges and IntSets: the test that `grep` uses. */
export const MATCHES: unique symbol = /* @__PURE__ */ Symbol.for('retinue.matches');

/** On an `equals` method: gives the value that it compares, so that the receiver can be hashed. */
export const CONTENT: unique symbol = /* @__PURE__ */ Symbol.for('retinue.content');

/** Immer drafts the instances of a class only if they have this property. */
export const DRAFTABLE: unique symbol = /* @__PURE__ */ Symbol.for('immer-draftable');

/** The method that Node, Bun and Deno call to print an object. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
