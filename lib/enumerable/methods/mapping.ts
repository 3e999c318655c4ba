import { isOrdinaryArray, isPresent, isSequence } from '../../core/objects/values';
import { type Closable, closeAll, closing } from '../../core/reading/closing';
import { admit, type Feed, KEEP } from '../../core/reading/feed';
import { DONE, Puller } from '../../core/reading/pull';
import type { Source } from '../../core/reading/source';
import { sameSize } from '../../core/reading/stage';
import { answerOf, SKIP } from '../../core/reading/steps';
import type { Block } from '../../message/block';
import type { PropertyName, PropertyValue } from '../../message/types';
import { Flattened, nestedFeed } from '../algorithms/flatten';
import { bound, checkedKey, itself } from '../engine/blocks';
import { fold } from '../engine/fold';
import { feedOfArgument } from '../engine/receivers';
import { lazily, make, mapBy, unfinished, wrapValues } from '../engine/results';
import { isLazy, stateOf } from '../engine/state';
import type { Opened, Shape, Unfinished, Wrapped, Zipped } from '../shapes';

function keepAnswerIfPresent(_: unknown, answer: unknown, element: unknown, __: number, operation: string): unknown {
  const value = checkedKey(answer, element, operation);
  return value == null || value === false ? SKIP : value;
}

function spreadInto(values: unknown[], value: unknown): void {
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) if (isPresent(value, at)) values.push(value[at]);
  } else if (isSequence(value)) feedOfArgument('flatMap', value).run((part) => void values.push(part), KEEP);
  else values.push(value);
  admit(values.length, KEEP);
}

/** The other sources of a `zip`, opened for one pass. An array is read by index, and has nothing to close. */
interface ZipSources extends Closable {
  readonly readers: (Puller | unknown[])[];
}

function openZipSources(sources: unknown[], feeds: Feed[]): ZipSources {
  const pullers = feeds.map((feed) => new Puller(feed));
  return {
    readers: sources.map((source, position) => (isOrdinaryArray(source) ? source : pullers[position])),
    close: () => closeAll(pullers),
  };
}

function tupleOf({ readers }: ZipSources, _: unknown, element: unknown, index: number): unknown[] {
  const tuple = new Array<unknown>(readers.length + 1);
  tuple[0] = element;
  for (let position = 0; position < readers.length; position++) {
    const reader = readers[position];
    const value = Array.isArray(reader) ? reader.at(index) : reader.next();
    tuple[position + 1] = value === DONE ? undefined : value;
  }
  return tuple;
}

function map(sequence: unknown, block: unknown): unknown {
  return mapBy(sequence, 'map', answerOf, block, 'each');
}

/** The methods that make new values of the elements. */
export abstract class Mapping<T, S extends Shape> {
  static readonly via = ['map', 'flatMap', 'filterMap'] as const;

  /**
   * The block's result for each element. Without a block, an Enumerator that finishes the call.
   * @example
   * peeps.map('name');
   */
  map<U>(block: Block<T, U>, thisArg?: unknown): Wrapped<S, 'mapped', U>;
  map<Name extends PropertyName<T>>(name: Name): Wrapped<S, 'mapped', PropertyValue<T, Name>>;
  map(): Unfinished<T, S['gathering']>;
  map(block?: unknown, thisArg?: unknown): unknown {
    return arguments.length ? map(this, bound(block, thisArg)) : unfinished('map', this, (given) => map(this, given));
  }

  /**
   * Like `map`, with arrays and Sequences among the results opened one level.
   * @example
   * orders.flatMap((order) => order.lines);
   */
  flatMap<U>(block: Block<T, U>, thisArg?: unknown): Wrapped<S, 'mapped', Opened<U>>;
  flatMap<Name extends PropertyName<T>>(name: Name): Wrapped<S, 'mapped', Opened<PropertyValue<T, Name>>>;
  flatMap(given: unknown, thisArg?: unknown): unknown {
    const block = bound(given, thisArg);
    if (!isLazy(this)) return wrapValues(this, fold(this, 'flatMap', spreadInto, block, [], KEEP));
    return make.lazy(new Flattened(stateOf(mapBy(this, 'flatMap', answerOf, block, 'each')).feed, nestedFeed));
  }

  /**
   * Like `map`, without the results that are `null`, `undefined` or `false`.
   * @example
   * peeps.filterMap((peep) => peep.age >= 18 && peep.name);
   */
  filterMap<U>(block: Block<T, U>): Wrapped<S, 'mapped', Exclude<U, null | undefined | false>>;
  filterMap<Name extends PropertyName<T>>(
    name: Name,
  ): Wrapped<S, 'mapped', Exclude<PropertyValue<T, Name>, null | undefined | false>>;
  filterMap(block: unknown): unknown {
    return mapBy(this, 'filterMap', keepAnswerIfPresent, block, 'some');
  }

  /**
   * Each element with those at the same position in the sources, and `undefined` where one has ended.
   * @example
   * upto(1, 2).zip('a'); // [[1, 'a'], [2, undefined]]
   */
  zip<Sources extends Source<unknown>[]>(...sources: Sources): Wrapped<S, 'mapped', Zipped<T, Sources>> {
    const feeds = sources.map((source) => feedOfArgument('zip', source));
    const start = (): ZipSources => openZipSources(sources, feeds);
    if (isLazy(this)) return lazily(this, { operation: 'zip', step: tupleOf, start, size: sameSize });
    const opened = start();
    return wrapValues(
      this,
      closing([opened], () => fold(this, 'zip', tupleOf, itself, opened, KEEP, 'each')),
    );
  }
}

/** The result types of these methods when they are called through `via`, with a message that returns `A`. */
export interface MappingVia<S extends Shape, A> {
  map: Wrapped<S, 'mapped', A>;
  flatMap: Wrapped<S, 'mapped', Opened<A>>;
  filterMap: Wrapped<S, 'mapped', Exclude<A, null | undefined | false>>;
}
