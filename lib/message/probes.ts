import { isForbidden } from '../core/objects/members';
import type { Key } from '../core/objects/values';

/**
 * The names that runtimes and libraries read to learn what an object is. No catch-all answers them.
 * @example
 * type Offered = Exclude<keyof Date, ProbeName>; // no toJSON
 */
export type ProbeName =
  | 'then'
  | 'toJSON'
  | 'asymmetricMatch'
  | 'nodeType'
  | 'tagName'
  | 'hasAttribute'
  | '_isMockFunction'
  | `$$${string}`
  | `@@${string}`
  | `__${string}`;

const PROBES: RegExp = /^(?:(?:then|toJSON|asymmetricMatch|nodeType|tagName|hasAttribute|_isMockFunction)$|\$\$|@@|__)/;

/** Whether a catch-all may answer a name by default: any string that is neither a probe nor a way to a prototype. */
export function isOpenName(name: Key): name is string {
  return typeof name === 'string' && !PROBES.test(name) && !isForbidden(name);
}
