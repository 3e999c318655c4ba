import { chains, reads } from './chains';
import { frameworks } from './frameworks';
import { keyOfLimits, keys } from './keys';
import type { Limit } from './limit';
import { memory } from './memory';
import { rewrapping } from './rewrapping';
import { sources } from './sources';
import { watching } from './watching';

export const limits: Record<string, Limit[]> = {
  'caches, hooks and snapshots': watching,
  'short lists derived from a long one': rewrapping,
  keys: [...keys, ...keyOfLimits],
  'chains built in a loop': chains,
  'small calls on long lists': reads,
  'IntSets, ranges, products and walks': sources,
  'Vue and Immer': frameworks,
  memory,
};
