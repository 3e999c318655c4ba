import collect from 'collect.js';
import { Seq } from 'immutable';
import LazyJs from 'lazy.js';
import lodash from 'lodash';
import { Collection, toEnum } from 'retinue';
import type { Case, Contender } from './case';
import { compile, makeUsers, otherBlocks, otherObjects, useElsewhere } from '../fixtures';

/** Times `source`, an expression in `array`, `List` and three blocks, after a dozen copies of it have run on other ones. */
function chain(size: number, source: string): Contender {
  const work = (array: object[], [test, key, other]: unknown[], id: number): (() => unknown) => {
    const List = compile(`class extends Collection { /* ${id} */ }`, { Collection });
    return compile(`() => ${source} /* ${id} */`, {
      array,
      test,
      key,
      other,
      List,
      toEnum,
      lodash,
      collect,
      LazyJs,
      Seq,
    });
  };
  return () => {
    useElsewhere((variant) => work(otherObjects(variant), otherBlocks(variant), variant), 1000);
    const blocks = compile<unknown[]>('[(user) => user.age >= 18, (user) => user.rating, (user) => user.city]');
    return work(makeUsers(size), blocks, -1);
  };
}

/** The other uses go through chains of other shapes too, as a program's would. */
function lazyChain(source: string, otherShapes: string[]): Contender {
  return () => {
    for (const shape of otherShapes) void chain(0, shape)();
    const numbers = makeUsers(50_000).map((user) => user.age);
    const bindings = { array: numbers, toEnum, lodash, LazyJs, Seq };
    return compile(`() => ${source}`, { ...bindings, double: (n: number) => n * 2, kept: (n: number) => n % 3 !== 0 });
  };
}

function lazyContender(start: string, select: string, end: string): Contender {
  const shapes = [`.map(other).${select}(test).take(9)`, `.${select}(test).map(key)`, `.take(15).map(key).map(other)`];
  return lazyChain(
    `${start}.map(double).${select}(kept).take(20000)${end}`,
    shapes.map((shape) => start + shape + end),
  );
}

export const chainCases: Case[] = [
  {
    name: 'select, sortBy, groupBy on 50,000 objects',
    contenders: {
      retinue: chain(50_000, 'new List(array).select(test).sortBy(key).groupBy(other)'),
      lodash: chain(50_000, 'lodash.groupBy(lodash.sortBy(lodash.filter(array, test), key), other)'),
      'collect.js': chain(50_000, 'collect(array).filter(test).sortBy(key).groupBy(other).all()'),
    },
  },
  {
    name: 'lazy map, select, take(20000), toArray',
    contenders: {
      retinue: lazyContender('toEnum(array).lazy()', 'select', '.toArray()'),
      lodash: lazyContender('lodash(array)', 'filter', '.value()'),
      'lazy.js': lazyContender('LazyJs(array)', 'filter', '.toArray()'),
      Immutable: lazyContender('Seq(array)', 'filter', '.toArray()'),
    },
  },
];
