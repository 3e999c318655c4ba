import { type Inspect, inspectAs } from '../../core/errors/describe';
import { defineData, defineValue } from '../../core/objects/members';
import { INSPECT } from '../../core/objects/protocol';
import { type AnyObject, isObject, isPlainObject, type Key } from '../../core/objects/values';
import { closeAll } from '../../core/reading/closing';
import { iteratorPrototype } from '../../core/reading/one-shot';
import { type ElementOf, feedOf, findFeed, type Source } from '../../core/reading/source';
import { type Choices, choicesBy, type Scheme } from './choices';
import { type Column, END, Factor } from './column';

const OR_NONE: unique symbol = Symbol.for('retinue.orNone');

/** The choice of leaving a factor out. It is not `undefined`, which a factor may hold. */
const NONE: unique symbol = Symbol('none');

/**
 * What `orNone` returns, for `product` to take.
 * @example
 * const proxy: OrNone<string> = orNone(['socks', 'http']);
 */
export interface OrNone<out T> {
  /** The source that was given to `orNone`. */
  readonly [OR_NONE]: Source<T>;
}

/**
 * A factor of `product` with a last choice of leaving it out: `undefined` in a tuple, no key in an object.
 * @example
 * product({ size: ['S'], colour: orNone(['red']) }).toArray(); // [{ size: 'S', colour: 'red' }, { size: 'S' }]
 */
export function orNone<S extends Source<unknown>>(factor: S): OrNone<ElementOf<S>> {
  feedOf('orNone', factor);
  const optional = { [OR_NONE]: factor as Source<ElementOf<S>> };
  defineValue(
    optional,
    INSPECT,
    (depth: number | null, options: object, inspect?: Inspect) =>
      `orNone(${inspectAs(factor, depth, options, inspect)})`,
  );
  return optional;
}

function isOptional(factor: unknown): factor is OrNone<unknown> {
  return isObject(factor) && OR_NONE in factor;
}

class OptionalFactor extends Factor {
  override open(forPass?: boolean): Column {
    const column = super.open(forPass);
    return {
      at(index) {
        const element = column.at(index);
        return element === END && BigInt(index) === column.length() ? NONE : element;
      },
      length() {
        const length = column.length();
        return length === undefined ? length : length + 1n;
      },
      close: () => column.close?.(),
    };
  }
}

/** The iterator of a product. Like an odometer, it turns its last column fastest. A generator would take several times as long. */
class Odometer implements Iterator<unknown> {
  private readonly positions: number[];
  private current?: unknown[];
  private isDone: boolean = false;

  constructor(
    private readonly scheme: ProductScheme,
    private readonly columns: Column[],
  ) {
    this.positions = columns.map(() => 0);
  }

  next(): IteratorResult<unknown> {
    try {
      if (!this.isDone && (this.current ? this.turn(this.current) : this.start())) {
        return { done: false, value: this.scheme.present(this.current as unknown[]) };
      }
    } catch (error) {
      this.finish(true);
      throw error;
    }
    return this.return();
  }

  return(): IteratorResult<unknown> {
    this.finish(false);
    return { done: true, value: undefined };
  }

  get [Symbol.toStringTag](): string {
    return 'Product Iterator';
  }

  private finish(hasFailed: boolean): void {
    this.isDone = true;
    closeAll(this.columns, hasFailed);
  }

  private start(): boolean {
    this.current = this.columns.map((column) => column.at(0));
    return !this.current.includes(END);
  }

  private turn(current: unknown[]): boolean {
    const { columns, positions } = this;
    for (let place = columns.length - 1; place >= 0; place--) {
      const element = columns[place].at(++positions[place]);
      if (element !== END) {
        current[place] = element;
        return true;
      }
      current[place] = columns[place].at((positions[place] = 0));
    }
    return false;
  }

  static {
    Object.setPrototypeOf(this.prototype, iteratorPrototype());
  }
}

class ProductScheme implements Scheme {
  readonly factors: Factor[];
  private readonly hasOptional: boolean;

  constructor(
    sources: unknown[],
    private readonly keys?: Key[],
  ) {
    this.hasOptional = sources.some(isOptional);
    this.factors = sources.map((source) =>
      isOptional(source) ? new OptionalFactor('product', source[OR_NONE]) : new Factor('product', source),
    );
  }

  count(columns: Column[]): bigint | undefined {
    const lengths = columns.map((column) => column.length());
    if (lengths.includes(0n)) return 0n;
    return lengths.includes(undefined)
      ? undefined
      : (lengths as bigint[]).reduce((total, length) => total * length, 1n);
  }

  pick(columns: Column[], position: bigint): unknown {
    const chosen: unknown[] = [];
    for (let place = columns.length - 1, rest = position; place >= 0; place--) {
      // An endless column never carries over.
      const length = columns[place].length() ?? rest + 1n;
      chosen.push(columns[place].at(rest % length));
      rest /= length;
    }
    return this.present(chosen.reverse());
  }

  iterate(columns: Column[]): Iterator<unknown> {
    return new Odometer(this, columns);
  }

  /** A fresh tuple or object of the chosen elements. */
  present(chosen: unknown[]): unknown {
    const { keys } = this;
    if (!keys)
      return this.hasOptional ? chosen.map((element) => (element === NONE ? undefined : element)) : chosen.slice();
    const named: AnyObject = {};
    keys.forEach((key, place) => chosen[place] !== NONE && defineData(named, key, chosen[place]));
    return named;
  }
}

type FactorLike = Source<unknown> | OrNone<unknown>;

type ChoiceOf<F> = F extends OrNone<infer T> ? T : ElementOf<F>;

type Tuple<Factors> = {
  -readonly [K in keyof Factors]: ChoiceOf<Factors[K]> | (Factors[K] extends OrNone<unknown> ? undefined : never);
};

type OptionalKeys<Factors> = { [K in keyof Factors]: Factors[K] extends OrNone<unknown> ? K : never }[keyof Factors];

// The outer mapping merges the two halves into one object, which is what a user should see on hovering.
type Named<Factors> = { [K in Exclude<keyof Factors, OptionalKeys<Factors>>]: ChoiceOf<Factors[K]> } & {
  [K in OptionalKeys<Factors>]?: ChoiceOf<Factors[K]>;
} extends infer Both
  ? { [K in keyof Both]: Both[K] }
  : never;

/**
 * Every way to take one element from each factor, as tuples or, from named factors, as objects. The last factor turns
 * fastest, and none is expanded up front.
 * @example
 * product([1, 2], 'ab').toArray(); // [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
 * product({ width: [320, 768], dark: [true, false] }).first(); // { width: 320, dark: true }
 */
export function product<Factors extends FactorLike[]>(...factors: Factors): Choices<Tuple<Factors>>;
export function product<Factors extends Record<keyof Factors, FactorLike>>(factors: Factors): Choices<Named<Factors>>;
export function product(...factors: unknown[]): Choices<unknown> {
  const [named] = factors;
  if (factors.length !== 1 || !isPlainObject(named) || isOptional(named) || findFeed(named)) {
    return choicesBy(new ProductScheme(factors));
  }
  const keys = Reflect.ownKeys(named).filter((key) => Object.prototype.propertyIsEnumerable.call(named, key));
  return choicesBy(
    new ProductScheme(
      keys.map((key) => named[key]),
      keys,
    ),
  );
}
