import { chains, reads } from './chains';
import { declaring } from './declaring';
import { frameworks } from './frameworks';
import { keyOfLimits, keys } from './keys';
import type { Limit } from './limit';
import { memory } from './memory';
import { refusals } from './refusals';
import { sources } from './sources';
import { watching } from './watching';

/** The manual has one line for each of these subjects. */
export const limits: Record<string, Limit[]> = {
  'caches, hooks and snapshots': watching,
  keys,
  'a change among 50,000 keys': keyOfLimits,
  'chains built in a loop': chains,
  'small calls on long lists': reads,
  'IntSets, ranges, products and walks': sources,
  'Vue and Immer': frameworks,
  'many objects and classes': declaring,
  memory,
  'endless work': refusals,
};
