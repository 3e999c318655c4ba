// Loops that declare something, on many objects or on many classes.
import {
  cached,
  Collection,
  defDelegators,
  delegate,
  delegateMissingTo,
  enumerable,
  observe,
  withEvery,
  withFields,
} from 'retinue';
import { growth, type Limit } from './limit';
import { numbers } from './subjects';

/** All that is made stays alive, so that a table of earlier declarations would keep growing. */
function many(name: string, size: number, make: (n: number) => unknown): Limit {
  return growth(name, size, (count) => () => numbers(count).map(make));
}

export function stackOf(n: number): object {
  const stack = { list: [] };
  defDelegators(stack, 'list', ['push', 'pop', 'length']);
  (stack as object as number[]).push(n);
  return stack;
}

@delegateMissingTo('list')
class Wrapper {
  constructor(readonly list: number[]) {}
}

export const declaring: Limit[] = [
  many('`defDelegators` on many objects', 2000, stackOf),
  many('many wrappers with `delegateMissingTo`', 5000, (n) => (new Wrapper([n]) as object as number[]).at(0)),
  many('`withEvery` and `withFields` on many arrays', 2000, (n) => [
    withEvery([n]).every.succ(),
    withFields([n], ['id']).id,
  ]),
  many('`delegate` and `enumerable` on many classes', 100, () => {
    class Own {
      list = [1];
    }
    return enumerable(delegate('list', ['each'])(Own));
  }),
  many('`cached` and `observe` on many classes', 200, (n) => {
    @cached(['total'])
    class Own extends Collection<number> {
      get total(): number {
        return this.sum();
      }
    }
    observe(Own, { changed() {} });
    return [Own, new Own().push(n).total];
  }),
];
