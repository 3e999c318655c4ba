import { requireFunction } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { defineValue } from '../core/objects/members';
import { type AnyObject, isPlainObject } from '../core/objects/values';
import { Enumerator, Lazy } from '../enumerable/classes';
import { extensions, sequencePrototypes } from '../enumerable/engine/install';
import type { Sequence } from '../enumerable/sequence';
import { Collection } from './collection';

/**
 * Adds methods to every Enumerable, Lazy, Collection and ImmutableCollection, and to classes that mixed Enumerable in. A name that is taken
 * is refused, unless `extendEnumerable` itself added it, as happens in a hot reload.
 * Type the methods by augmenting `Sequence`.
 * @example
 * declare module 'retinue' { interface Sequence<T> { second(): T | undefined } }
 * extendEnumerable({ second() { return this.lazy().drop(1).first(); } });
 */
export function extendEnumerable(
  methods: Readonly<Record<string | symbol, (this: Sequence<unknown>, ...args: never[]) => unknown>>,
): void {
  if (!isPlainObject(methods)) throw invalid('extendEnumerable', 'an object of methods', methods);
  const added = Reflect.ownKeys(methods).map((name) => {
    if (!extensions.has(name) && [Enumerator, Lazy, Collection].some(({ prototype }) => name in prototype)) {
      throw invalid(
        'extendEnumerable',
        'a name that is not taken',
        name,
        'choose another, or override it in a subclass',
      );
    }
    return [name, requireFunction('extendEnumerable', (methods as AnyObject)[name])] as const;
  });
  for (const reference of sequencePrototypes) {
    const holder = reference.deref();
    if (!holder) sequencePrototypes.delete(reference);
    else for (const [name, method] of added) if (canDefine(holder, name)) defineValue(holder, name, method);
  }
  for (const [name, method] of added) extensions.set(name, method);
}

/** Whether an extension may take this name on a prototype: the name is free, or an earlier extension has it. */
function canDefine(holder: object, name: string | symbol): boolean {
  return !(name in holder) || (Object.hasOwn(holder, name) && (holder as AnyObject)[name] === extensions.get(name));
}
