// Flags on a class say that something may be watching one of its instances, so that an unwatched class pays for no look-up.
// They are statics with string names, because an engine reads those at almost no cost; a WeakMap costs more than `at` does.

import { unwrap } from '../core/frameworks/vue';
import { isPrototype } from '../core/objects/members';
import { READ } from '../core/objects/protocol';
import type { AnyObject, Callable } from '../core/objects/values';
import { existingStore } from './store';

type Flag = '$retinueChangesWatched' | '$retinueReadsWatched' | '$retinueProxied';

/** `$retinueX` covers a class and its subclasses. `$retinueXIn` holds one class, and applies to that class only. */
type Flags = { readonly [Name in Flag | `${Flag}In`]?: unknown };

/** Flags the class of a prototype, with its subclasses. A frozen class has its nearest parent flagged instead. */
function flagWithSubclasses(holder: object, flag: Flag): void {
  let Class = holder.constructor;
  while (!(flag in Class) && !Reflect.defineProperty(Class, flag, { value: true }))
    Class = Object.getPrototypeOf(Class) as typeof Class;
}

/** Flags the very class of an instance, and not its subclasses. */
export function flagClass(instance: object, flag: `${Flag}In`): void {
  const Class = instance.constructor;
  if ((Class as Flags)[flag] !== Class && !Reflect.defineProperty(Class, flag, { value: Class }))
    flagWithSubclasses(instance, flag.slice(0, -2) as Flag);
}

/**
 * Flags a Collection or a prototype. One from another copy of the package may not know the flags for a single class.
 */
export function flagOwner(collection: object, flag: `${Flag}In`): void {
  if (existingStore(collection) && !isPrototype(collection)) flagClass(collection, flag);
  else flagWithSubclasses(collection, flag.slice(0, -2) as Flag);
}

/** Whether a class or one of its parents may have hooks. */
export function mayHaveClassHooks(collection: object): boolean {
  return (collection.constructor as Flags).$retinueChangesWatched === true;
}

export function areChangesWatched(collection: object): boolean {
  const Class = collection.constructor as Flags;
  return Class.$retinueChangesWatched === true || Class.$retinueChangesWatchedIn === Class;
}

/**
 * `unwrap`, for a Collection. Asking one whether it is a proxy goes through its slow index Proxy, so a flag is checked
 * first.
 */
export function rawOf<C extends object>(collection: C): C {
  const Class = collection.constructor as Flags;
  return Class.$retinueProxied === true || Class.$retinueProxiedIn === Class ? unwrap(collection) : collection;
}

/** Runs the `read` hooks, if the owner may have any. */
export function reportRead(owner: object): void {
  const Class = owner.constructor as Flags;
  if (Class.$retinueReadsWatched === true || Class.$retinueReadsWatchedIn === Class)
    ((owner as AnyObject)[READ] as Callable).call(owner);
}
