import { invalid } from '../core/errors/errors';
import { defineAccessor, defineValue, findDescriptor, insertLayer, realMethod } from '../core/objects/members';
import { FORWARDS } from '../core/objects/protocol';
import { type Bag, type Callable, isFunction, type Key, tagOf, unwrap } from '../core/objects/values';

/** Vue has to see the reads behind a value to track it, and an Immer draft can change without a call. */
function isObserved(owner: object): boolean {
  return unwrap(owner) !== owner || (owner as Bag)[Symbol.for('immer-state')] !== undefined;
}

/** A real member in place of one that `delegateMissingTo` answers, so that there is something to wrap. */
function passingOn(prototype: object, name: Key): PropertyDescriptor {
  const behind = Object.getPrototypeOf(prototype) as object;
  return {
    get(): unknown {
      return Reflect.get(behind, name, this);
    },
    set(value: unknown): void {
      Reflect.set(behind, name, value, this);
    },
  };
}

/** The values that one `cached` remembers. They are kept beside their owners, where equality and JSON do not look. */
export class Memory {
  private readonly values: WeakMap<object, Map<Key, unknown>> = new WeakMap();
  /** Each function that forgets maps to itself, and the function inside it maps to it. */
  private readonly forgetters: WeakMap<object, Callable> = new WeakMap();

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

  /** Makes the listed members of a prototype forget. Those that are not its own are wrapped behind it, where `delegate` can still override them. */
  watch(prototype: object): void {
    for (const name of this.until) {
      const descriptor = findDescriptor(prototype, name) ?? (FORWARDS in prototype ? passingOn(prototype, name) : {});
      const { value, get, set } = descriptor as Record<string, Callable | undefined>;
      const current = value ?? set ?? get;
      if (!isFunction(current) || this.forgetters.get(current) === current) continue;
      const holder = Object.hasOwn(prototype, name) ? prototype : insertLayer(prototype);
      if (value) defineValue(holder, name, this.forgetting(value));
      else defineAccessor(holder, name, this.showingForgetters(get), (set && this.forgetting(set)) as Callable);
    }
  }

  private recall(owner: object, name: Key, compute: Callable): unknown {
    let values = this.values.get(owner);
    if (!values) {
      if (isObserved(owner) || !this.watchOwner(owner)) return compute.call(owner);
      this.values.set(owner, (values = new Map<Key, unknown>()));
    }
    if (!values.has(name)) values.set(name, compute.call(owner));
    return values.get(name);
  }

  /** Covers what no decorator could see: overrides in a subclass or on the owner. Says whether all of them could be wrapped. */
  private watchOwner(owner: object): boolean {
    const prototype = Object.getPrototypeOf(owner) as object;
    this.watch(prototype);
    return this.until.every((name) => {
      // A field's function may have been handed out already, and a call through that reference would go unseen.
      if (!(name in prototype)) throw invalid('until', 'methods or setters of the class', name);
      const own = Object.hasOwn(owner, name) && realMethod(owner, name);
      return !own || Reflect.defineProperty(owner, name, { value: this.forgetting(own) });
    });
  }

  /** The getter of a forwarded member, which may turn out to be a method. */
  private showingForgetters(get: Callable | undefined): Callable {
    const show = (member: unknown): unknown => (isFunction(member) ? this.forgetting(member) : member);
    function read(this: unknown): unknown {
      return show(get?.call(this));
    }
    this.forgetters.set(read, read);
    return read;
  }

  /** A Proxy, so that a spy stays a spy. */
  private forgetting(method: Callable): Callable {
    const forgetter =
      this.forgetters.get(method) ??
      new Proxy(method, {
        apply: (_, owner: object, args: unknown[]): unknown => this.callAndForget(method, owner, args),
      });
    this.forgetters.set(method, forgetter).set(forgetter, forgetter);
    return forgetter;
  }

  /** Forgets before, as the method may read a statistic of its own changes; and after, as that read was remembered. */
  private callAndForget(method: Callable, owner: object, args: unknown[]): unknown {
    const forget = (): boolean => this.values.delete(unwrap(owner));
    forget();
    try {
      const result = method.apply(owner, args) as Promise<unknown>;
      if (tagOf(result) !== 'Promise') return result;
      // An async function's promise is nobody else's, and replacing it keeps an unhandled rejection reported.
      if (tagOf(method) === 'AsyncFunction') return result.finally(forget);
      result.then(forget, forget);
      return result;
    } finally {
      forget();
    }
  }
}
