export { configure, type Settings } from './core/configure';
export { DelegationError, NoMethodError, RewrapError, StopIteration } from './core/errors/errors';
export type { ElementOf, Source } from './core/reading/source';

export type { Block } from './message/block';
export type { ProbeName } from './message/probes';
export { send } from './message/send';
export type { PropertyName, Selector } from './message/types';
export { respondTo } from './message/vocabulary';

export type { Around, ForwardedCall, Next } from './delegation/around';
export type { DelegateOptions } from './delegation/options';
export { defDelegator, defDelegators, delegate } from './delegation/delegate';
export { type DelegateMissingOptions, delegateMissingTo } from './delegation/delegate-missing';
export type { Delegated } from './delegation/delegated';
export type { MemberKind } from './delegation/options';
export { dynamic, type Dynamic } from './delegation/dynamic';

export { elementwise } from './broadcast/elementwise';
export { every } from './broadcast/every';
export { functor, type Functor } from './broadcast/functor';
export { type NestedApi, nestedFunctor } from './broadcast/nested-functor';
export type { Elementwise, Every, EveryArray, EveryOptions } from './broadcast/types';
export { withEvery } from './broadcast/with-every';

export { Chainable } from './enumerable/chainable';
export { Enumerable, Enumerator, Lazy } from './enumerable/classes';
export { forwarding, type ForwardingOptions } from './enumerable/forwarding';
export { enumerable, type EnumerableOptions } from './enumerable/mixin';
export type { Sequence } from './enumerable/sequence';
export type { Unfinished } from './enumerable/shapes';
export { toEnum } from './enumerable/enumerator/to-enum';

export { cached, type CachedOptions } from './watching/cached';
export type { Change } from './watching/difference';
export { type Hooks, observe, refresh } from './watching/observe';
export { snapshot } from './watching/snapshot';

export { Collection } from './collection/collection';
export { ImmutableCollection } from './collection/immutable-collection';
export { KeyedCollection } from './collection/keyed-collection';
export { extendEnumerable } from './collection/extend';

export { combinations, permutations } from './sources/choices/arrangements';
export type { Choices } from './sources/choices/choices';
export { IntSet } from './sources/int-set/int-set';
export { orNone, type OrNone, product } from './sources/choices/product';
export { NumberRange, range, type RangeOptions, upto } from './sources/range/range';
export { visit, type Visitor } from './sources/walk/visit';
export { walk, type Walk } from './sources/walk/walk';
export type { WalkOptions } from './sources/walk/walk-types';
export { withFields, type WithFields } from './sources/with-fields';

// No program needs to write these. They are the names that a compiler needs to emit a declaration for an inferred type.
export type { ClassLike } from './core/objects/decorating';
export type { IsAssignable, PropertyValue, ResultOf } from './message/types';
export type { CachedMember } from './watching/cached';
export type { Checked } from './delegation/checked-types';
export type { ArrayEvery, BroadcastOf, IntoArray } from './broadcast/types';
export type {
  AnyShape,
  ArrayShape,
  ChainableShape,
  Comparator,
  Directions,
  Guard,
  Into,
  IntoAny,
  IntoLazy,
  LazyShape,
  Matching,
  Opened,
  SequenceEvery,
  WithHelpers,
} from './enumerable/shapes';
export type { Adds, ForwardingClass, Holder, Sets, Sorts } from './enumerable/forwarding-types';
export type { IntoVia, Via, ViaArguments, ViaMethod } from './enumerable/via-types';
export type { CollectionShape, ImmutableShape, IntoCollection } from './collection/shape';
export type { Leaf, WithLeaves } from './sources/walk/walk-types';
