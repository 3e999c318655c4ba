import { requireOptions } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { type ClassLike, prototypeOf } from '../core/objects/decorating';
import { defineValue, findDescriptor, realMethod } from '../core/objects/members';
import { CHANGED, EXTENDED } from '../core/objects/protocol';
import { isFunction } from '../core/objects/values';
import { Memory } from './memory';
import { requireNames } from './options';

/** The options of `cached`. */
export interface CachedOptions {
  /** The methods and setters that make the remembered values stale. */
  readonly until?: readonly (string | symbol)[];
}

/**
 * A class decorator that remembers getters and argument-less methods: until the Collection changes, or until one of
 * the methods in `until` is called.
 * @example
 * @cached(['total'])
 * class Cart extends Collection<{ price: number }> { get total() { return this.sum('price'); } }
 */
export function cached(
  names: readonly (string | symbol)[],
  options?: CachedOptions,
): <C extends ClassLike>(Class: C, context?: unknown) => C {
  const remembered = requireNames('cached', names);
  const { until } = requireOptions('cached', options, [], ['until']);
  const listed = requireNames('until', until ?? []);

  return <C extends ClassLike>(Class: C): C => {
    const home = prototypeOf('cached', Class);
    const isCollection = CHANGED in home;
    if (!isCollection && !until)
      throw invalid('cached', 'a Collection or { until }', home, '{ until: [] } remembers for good');
    const descriptors = remembered.map((name) => {
      const descriptor = findDescriptor(home, name);
      const method: unknown = descriptor?.value;
      const fits = descriptor?.get ?? (isFunction(method) && !method.length);
      if (!descriptor || !fits || listed.includes(name))
        throw invalid('cached', 'getters or argument-less methods', name);
      return descriptor;
    });
    const memory = new Memory(isCollection ? [...listed, CHANGED] : listed);
    remembered.forEach((name, index) => memory.remember(home, name, descriptors[index]));
    memory.watch(home);
    // Decorators run in either order, so the listed members may be yet to come.
    const earlier = realMethod(home, EXTENDED);
    defineValue(home, EXTENDED, function (this: object): void {
      earlier?.call(this);
      memory.watch(this);
    });
    return Class;
  };
}
