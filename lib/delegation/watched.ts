import { READ } from '../core/objects/protocol';
import type { AnyObject, Callable } from '../core/objects/values';

/**
 * Flags on a class, set once something may be watching one of its instances. They are statics with string names, since
 * the engine folds a read of those into nothing; a WeakMap, a symbol or a #private field costs more than `at` itself.
 */
export interface Watched {
  readonly $retinueChangesWatched?: true;
  readonly $retinueReadsWatched?: true;
}

/** Sets a flag on the class of an instance or a prototype. A class that is frozen has its parent flagged instead. */
export function flagClass(holder: object, flag: keyof Watched): void {
  let Class = holder.constructor;
  while (!(flag in Class) && !Reflect.defineProperty(Class, flag, { value: true })) {
    Class = Object.getPrototypeOf(Class) as typeof Class;
  }
}

/** Runs the `read` hooks, if the owner may have any. */
export function reportRead(owner: object): void {
  if ((owner.constructor as Watched).$retinueReadsWatched) ((owner as AnyObject)[READ] as Callable).call(owner);
}
