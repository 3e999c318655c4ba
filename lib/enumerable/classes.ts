// Enumerable, Enumerator and Lazy each return the others, so whoever uses one needs all three. They are exported from here
// as aliases, which are real bindings: a bundler would skip a file that only re-exports, and with it the other two.

import { make } from './engine/results';

import * as enumerable from './enumerable';
import * as enumerator from './enumerator/enumerator';
import * as lazy from './lazy';

export import Enumerable = enumerable.Enumerable;
export import Enumerator = enumerator.Enumerator;
export import Lazy = lazy.Lazy;

make.enumerator = enumerator.enumeratorOver;
make.lazy = lazy.lazyOver;

/** Collection lies in a later layer, and enters itself here. */
export function makeCollectionsWith(around: (items: unknown[]) => unknown): void {
  make.collection = around;
}
