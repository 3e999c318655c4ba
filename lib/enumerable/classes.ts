// Enumerable, Enumerator and Lazy return one another, so a bundle that has one needs all three. They are exported with
// `export import` because a bundler would skip a file that only re-exports, and so drop the other two classes.

import { make } from './engine/results';

import * as enumerable from './enumerable';
import * as enumerator from './enumerator/enumerator';
import * as lazy from './lazy';

export import Enumerable = enumerable.Enumerable;
export import Enumerator = enumerator.Enumerator;
export import Lazy = lazy.Lazy;

make.enumerator = enumerator.enumeratorOver;
make.lazy = lazy.lazyOver;
