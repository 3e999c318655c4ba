import type { Gathering, IntoArray } from '../broadcast/types';
import type { Enumerator } from '../enumerable/classes';
import type { Shape } from '../enumerable/shapes';
import type { Collection } from './collection';
import type { ImmutableCollection } from './immutable-collection';

/**
 * The results of a Collection. The same elements come back in the receiver's class, and new values in a plain
 * Collection. A narrowed result is both, with the narrower Collection first so that calls use its signatures.
 */
export interface CollectionShape extends Shape {
  readonly own: this['self'];
  readonly kept: this['self'];
  readonly narrowed: Collection<this['element']> & this['self'];
  readonly mapped: Collection<this['element']>;
  readonly grouped: Enumerator<this['element']>;
  readonly gathering: IntoCollection;
}

/** Gathers a broadcast's answers in a Collection. */
export interface IntoCollection extends Gathering {
  readonly result: Collection<this['answer']>;
}

/** The results of an ImmutableCollection. They are those of a Collection, except that new values come in an array. */
export interface ImmutableShape extends Shape {
  readonly own: this['self'];
  readonly kept: this['self'];
  readonly narrowed: ImmutableCollection<this['element']> & this['self'];
  readonly mapped: this['element'][];
  readonly grouped: Enumerator<this['element']>;
  readonly gathering: IntoArray;
}
