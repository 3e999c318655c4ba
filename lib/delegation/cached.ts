import { requireOptions } from '../core/arguments';
import { type ClassLike, prototypeOf } from '../core/decorating';
import { invalid } from '../core/errors';
import { defineAccessor, defineValue, findDescriptor, insertLayer } from '../core/members';
import { CHANGED } from '../core/protocol';
import { type Bag, type Callable, isFunction, type Key, tagOf, unwrap } from '../core/values';
import { requireNames } from './options';

/** The options of `cached`. */
export interface CachedOptions {
  /** The methods and setters that make the remembered values stale. */
  readonly until?: readonly (string | symbol)[];
}

/** Vue has to see the reads behind a value to track it, and an Immer draft can change without a call. */
function isObserved(owner: object): boolean {
  return unwrap(owner) !== owner || (owner as Bag)[Symbol.for('immer-state')] !== undefined;
}

/** The values that one `cached` remembers. They are kept beside their owners, where equality and JSON do not look. */
class Memory {
  private readonly values: WeakMap<object, Map<Key, unknown>> = new WeakMap();
  /** Each function that forgets maps to itself, and the function inside it maps to it. */
  private readonly forgetters: WeakMap<object, Callable> = new WeakMap();
  private readonly watched: WeakSet<object> = new WeakSet();

  constructor(private readonly until: Key[]) {}

  remember(home: object, name: Key, descriptor: PropertyDescriptor): void {
    const compute = (descriptor.get ?? descriptor.value) as Callable;
    const recall = (owner: object): unknown => this.recall(owner, name, compute);
    function remembered(this: unknown, ...args: unknown[]): unknown {
      return args.length ? compute.apply(this, args) : recall(this as object);
    }
    if (!descriptor.get) return defineValue(home, name, remembered);
    defineAccessor(home, name, remembered, (descriptor.set && this.forgetting(descriptor.set)) as Callable);
  }

  /** Makes the listed members of a prototype forget. An inherited one is wrapped behind it, where `delegate` can still override it. */
  watch(prototype: object): void {
    for (const name of this.until) {
      const { value, get, set } = (findDescriptor(prototype, name) ?? {}) as Record<string, Callable | undefined>;
      const current = value ?? set ?? get;
      if (!isFunction(current) || this.forgetters.get(current) === current) continue;
      const holder = Object.hasOwn(prototype, name) ? prototype : insertLayer(prototype);
      if (value) {
        defineValue(holder, name, this.forgetting(value));
        continue;
      }
      const show = (member: unknown): unknown => (isFunction(member) ? this.forgetting(member) : member);
      const read = function (this: unknown): unknown {
        return show(get?.call(this));
      };
      this.forgetters.set(read, read);
      defineAccessor(holder, name, read, (set && this.forgetting(set)) as Callable);
    }
  }

  private recall(owner: object, name: Key, compute: Callable): unknown {
    let values = this.values.get(owner);
    if (!values) {
      if (isObserved(owner)) return compute.call(owner);
      this.watchClassOf(owner);
      this.values.set(owner, (values = new Map<Key, unknown>()));
    }
    if (!values.has(name)) values.set(name, compute.call(owner));
    return values.get(name);
  }

  /** At the first read all decorators have run, in whatever order, and a subclass's overrides can be seen. */
  private watchClassOf(owner: object): void {
    const prototype = Object.getPrototypeOf(owner) as object;
    if (this.watched.has(prototype)) return;
    for (const name of this.until) {
      if (name in prototype) continue;
      if (Object.hasOwn(owner, name) || !isFunction((owner as Bag)[name])) {
        throw invalid('until', 'methods or setters of the class', name, 'a field cannot be watched');
      }
      // A catch-all answers it, and gets a real method in front to wrap.
      const behind = Object.getPrototypeOf(prototype) as object;
      defineValue(prototype, name, function (this: object, ...args: unknown[]): unknown {
        return (Reflect.get(behind, name, this) as Callable).apply(this, args);
      });
    }
    this.watch(prototype);
    this.watched.add(prototype);
  }

  private forgetting(method: Callable): Callable {
    const known = this.forgetters.get(method);
    if (known) return known;
    const { values } = this;
    // Before, as the method may read a statistic of its own changes; after, as that read was remembered.
    function forgetter(this: unknown, ...args: unknown[]): unknown {
      const forget = (): boolean => values.delete(unwrap(this) as object);
      forget();
      try {
        const result = method.apply(this, args);
        return tagOf(result) === 'Promise' ? (result as Promise<unknown>).finally(forget) : result;
      } finally {
        forget();
      }
    }
    this.forgetters.set(method, forgetter).set(forgetter, forgetter);
    return forgetter;
  }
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
    return Class;
  };
}
