// Cases in which the cost could come from the rest of the program: other classes, other objects, or Vue.
import { cached, Collection, defDelegators, observe } from 'retinue';
import { compile, listOf, makeUsers, useElsewhere } from '../fixtures';
import type { Case, Contender } from './case';

const CALLS = 10_000;

/** Watches collections in each way that could leave a mark on the code that all of them share. */
function watchOthers(): void {
  const Team = cached(['ages'])(
    class extends Collection<{ age: number }> {
      get ages(): Collection<number> {
        return this.map('age');
      }
    },
  );
  const [team, plain] = [new Team(makeUsers(8)), new Collection(makeUsers(8))];
  for (const list of [team, plain]) observe(list, { read() {}, changing() {}, changed() {} });
  useElsewhere(() => () => [team.ages, team.push(team.pop()!), plain.push(plain.pop()!).at(0)], 200);
}

/** Times `body` on a bare subclass, after a dozen other bare subclasses have run it. */
function onBareClass(body: string, areOthersWatched: boolean): Contender {
  const work = (id: number, calls: number): (() => unknown) =>
    compile(`() => { let sum = 0; for (let n = 0; n < ${calls}; n++) { ${body} } return sum; } /* ${id} */`, {
      list: compile(`new (class extends Collection { /* ${id} */ })(users)`, { Collection, users: makeUsers(8) }),
      user: makeUsers(1)[0],
    });
  return () => {
    if (areOthersWatched) watchOthers();
    useElsewhere((variant) => work(variant, 8), 500);
    return work(-1, CALLS);
  };
}

function bareCase(calls: string, body: string): Case {
  return {
    name: `${calls} on a bare class, while others have caches and hooks`,
    units: CALLS,
    contenders: { retinue: onBareClass(body, true), 'with none anywhere': onBareClass(body, false) },
  };
}

interface Stack {
  readonly list: number[];
  push(n: number): number;
  pop(): number | undefined;
}

const OBJECTS = 100;

function manyObjects(make: (list: number[]) => Stack): Contender {
  return () => () =>
    listOf(OBJECTS, (n) => {
      const stack = make([]);
      return stack.push(n) + Number(stack.pop());
    });
}

interface Reducible {
  reduce(add: (sum: number, n: number) => number, start: number): number;
  push(n: number): unknown;
  pop(): unknown;
}

/** A change makes the computed value stale, so that Vue tracks its reads anew. */
function reducingInVue(wrap: (numbers: number[]) => Reducible): Contender {
  return async () => {
    const { computed, reactive } = await import('vue');
    const numbers = reactive(wrap(listOf(10_000, (_, below) => below(100))));
    const total = computed(() => numbers.reduce((sum, n) => sum + n, 0));
    return () => {
      numbers.pop();
      numbers.push(1);
      return total.value;
    };
  };
}

export const surroundingCases: Case[] = [
  bareCase('`push` and `pop`', 'list.push(user); sum += list.pop().age;'),
  bareCase('`at`', 'sum += list.at(n & 7).age;'),
  {
    name: '`defDelegators` on a new object, and two calls',
    units: OBJECTS,
    contenders: {
      retinue: manyObjects((list) => {
        const stack = { list };
        defDelegators(stack, 'list', ['push', 'pop']);
        return stack as Stack;
      }),
      'hand-written': manyObjects((list) => ({ list, push: (n) => list.push(n), pop: () => list.pop() })),
    },
  },
  {
    name: '`reduce` over 10,000 numbers in a Vue `computed`',
    contenders: {
      retinue: reducingInVue((numbers) => new Collection(numbers)),
      'a reactive array': reducingInVue((numbers) => numbers),
    },
  },
];
