import { requireKey, requireOptions } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { type ClassLike, prototypeOf } from '../core/objects/decorating';
import { defineAccessor, defineValue, findDescriptor, isPrototype, realMethod } from '../core/objects/members';
import { EXTENDED, ITEMS, STORE } from '../core/objects/protocol';
import { type Callable, isCollection, isFunction, isObject, isPlainObject, type Key } from '../core/objects/values';
import { requireNames } from '../delegation/options';
import { remembering } from './remembering';
import { ownStore } from './store';
import { forgetting, watchPrototype } from './until';

/** The options of `cached`. */
export interface CachedOptions {
  /** The methods and setters that make the remembered values stale. */
  readonly until?: readonly (string | symbol)[] | undefined;
}

/** `@cached` on a getter or an argument-less method, as a standard decorator or under `experimentalDecorators`. */
export interface CachedMember {
  <Member extends (this: never) => unknown>(member: Member, context: MemberContext): Member;
  (prototype: object, name: string | symbol, descriptor: object): void;
}

/** As much of a standard decorator's context as is used. */
interface MemberContext {
  readonly kind: 'getter' | 'method';
  readonly name: string | symbol;
  readonly static: false;
  addInitializer(initializer: (this: unknown) => void): void;
}

function untilIn(options: unknown): Key[] | undefined {
  const { until } = requireOptions('cached', options, [], ['until']);
  return until == null ? undefined : requireNames('until', until);
}

function unfit(name: Key, fix: string = 'put it on a getter of the class, and not on a field or a static'): TypeError {
  return invalid('cached', "an instance's getters or argument-less methods", name, fix);
}

function requireFit(name: Key, { get, value }: PropertyDescriptor = {}, until?: Key[]): void {
  if (!get && !isFunction(value)) throw unfit(name);
  if (!get && value.length) throw unfit(name, 'for a method with arguments, see docs/wrappers.md#caching-by-arguments');
  if (until?.includes(name)) throw unfit(name, 'take it out of until, since a member cannot clear its own value');
}

/** Gives a class's instances a store, and wraps the members in `until`, so that a use of one clears the cached values. */
function prepareClass(home: object, until?: Key[]): void {
  if (!until && !(ITEMS in home))
    throw invalid(
      'cached',
      'a Collection or { until }',
      home,
      'list the methods that change it in until, or pass { until: [] } to remember for good',
    );
  if (!(STORE in home) && !isCollection(home)) defineValue(home, STORE, ownStore);
  if (!until?.length) return;
  watchPrototype(home, until);
  // Another decorator may yet add one of those members, so they are looked for again each time that one does.
  const earlier = realMethod(home, EXTENDED);
  defineValue(home, EXTENDED, function (this: object): void {
    earlier?.call(this);
    watchPrototype(this, until);
  });
}

/** `cached` with a list of names, and on a member under `experimentalDecorators`. Both see the class. */
function rememberIn(home: object, names: Key[], until?: Key[]): void {
  const descriptors = names.map((name) => findDescriptor(home, name));
  names.forEach((name, index) => requireFit(name, descriptors[index], until));
  prepareClass(home, until);
  // The setter of one cached member may change what the others are computed from, so it clears them all.
  const common = { until: until ?? [], staleAfter: [...(until ?? []), ...names] };
  names.forEach((name, index) => {
    const { value, get, set } = descriptors[index] as { value: Callable; get?: Callable; set?: Callable };
    const standIn = remembering({ name, compute: get ?? value, ...common });
    if (get) defineAccessor(home, name, standIn, set && forgetting(name, set));
    else defineValue(home, name, standIn);
  });
}

/**
 * `cached` as a standard decorator of a member, which never sees the class. The class is prepared when its first instance is
 * initialised, or sooner if a parent's constructor reads the member.
 */
function rememberMember(compute: Callable, context: MemberContext, until?: Key[]): Callable {
  const { kind, name } = context;
  if (context.static || (kind !== 'getter' && kind !== 'method')) throw unfit(name);
  requireFit(name, { value: compute }, until);
  const prepared = new WeakSet<object>();
  const prepare = (owner: object): void => {
    const home = Object.getPrototypeOf(owner) as object;
    if (prepared.has(home)) return;
    prepareClass(home, until);
    for (let holder: object | null = home; holder; holder = Object.getPrototypeOf(holder) as object | null) {
      const { set } = Object.getOwnPropertyDescriptor(holder, name) ?? {};
      if (set) Object.defineProperty(holder, name, { set: forgetting(name, set) });
    }
    prepared.add(home);
  };
  context.addInitializer(function (this: unknown): void {
    prepare(this as object);
  });
  return remembering({ name, compute, until: until ?? [], staleAfter: [...(until ?? []), name], prepare });
}

function decorateMember(until: Key[] | undefined, subject: unknown, context?: unknown, descriptor?: unknown): unknown {
  if (isObject(context) && 'kind' in context && context.kind !== 'class')
    return rememberMember(subject as Callable, context as unknown as MemberContext, until);
  if (context === undefined || isObject(context))
    throw invalid('cached', 'an array of names', subject, "write cached(['total'])");
  const name = requireKey('cached', context);
  if (!isObject(subject) || !isPrototype(subject)) throw unfit(name);
  // Under `experimentalDecorators`, an inner decorator's work is so far in the descriptor alone.
  if (isObject(descriptor)) Object.defineProperty(subject, name, descriptor);
  rememberIn(subject, [name], until);
  return Object.getOwnPropertyDescriptor(subject, name);
}

/**
 * Remembers getters and argument-less methods: until the Collection changes, or until one of the methods in `until` is
 * called. Put it on each member, or list their names on the class.
 * @example
 * ```ts
 * class Cart extends Collection<{ price: number }> {
 *   @cached get total() { return this.sum('price'); }
 * }
 *
 * class Wallet {
 *   private coins: number[] = [];
 *   add(coin: number) { this.coins.push(coin); }
 *   @cached({ until: ['add'] }) balance() { return toEnum(this.coins).sum(); }
 * }
 *
 * cached(['total'])(Cart); // needs no decorator syntax
 * ```
 */
export function cached<Member extends (this: never) => unknown>(member: Member, context: MemberContext): Member;
export function cached(prototype: object, name: string | symbol, descriptor: object): void;
export function cached(options?: CachedOptions & { readonly length?: never }): CachedMember;
export function cached(
  names: readonly (string | symbol)[],
  options?: CachedOptions,
): <C extends ClassLike>(Class: C, context?: unknown) => C;
export function cached(subject?: unknown, second?: unknown, descriptor?: unknown): unknown {
  if (Array.isArray(subject) && !isPrototype(subject)) {
    const [names, until] = [requireNames('cached', subject), untilIn(second)];
    return (Class: unknown): unknown => {
      rememberIn(prototypeOf('cached', Class), names, until);
      return Class;
    };
  }
  if (second !== undefined || (subject !== undefined && !isPlainObject(subject)))
    return decorateMember(undefined, subject, second, descriptor);
  return decorateMember.bind(undefined, untilIn(subject));
}
