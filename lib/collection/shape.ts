import type { Gathering } from '../broadcast/types';
import type { Enumerator } from '../enumerable/classes';
import type { Shape } from '../enumerable/shapes';
import type { Collection } from './collection';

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

export interface IntoCollection extends Gathering {
  readonly result: Collection<this['answer']>;
}
