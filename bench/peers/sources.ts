import { IntSet, product, walk } from 'retinue';
import traverse from 'traverse';
import type { Case, Contender } from './case';
import { otherObjects, randomFrom, useElsewhere } from '../fixtures';

function tuples(load: () => Promise<(factors: unknown[][]) => Iterable<unknown[]>>): Contender {
  return async () => {
    const tuplesOf = await load();
    useElsewhere(
      (variant) => () => [...tuplesOf([otherObjects(variant).slice(0, 3), ['a', 'b'], [variant + 0.5]])],
      100,
    );
    const factors = Array.from({ length: 5 }, () => Array.from({ length: 12 }, (_, n) => n));
    return () => {
      let sum = 0;
      for (const tuple of tuplesOf(factors)) sum += (tuple[0] as number) * (tuple[4] as number);
      return sum;
    };
  };
}

/** Arrays and objects in turn, with a leaf beside the branches at each level. */
function tree(depth: number, random: () => number): unknown {
  if (!depth) return Math.floor(random() * 1000);
  const below = (): unknown => tree(depth - 1, random);
  return depth % 2
    ? [below(), below(), 'leaf', below(), below()]
    : { left: below(), id: depth, middle: below(), right: below() };
}

function leaves(load: () => Promise<(data: unknown) => unknown[]>): Contender {
  return async () => {
    const leavesOf = await load();
    useElsewhere((variant) => () => leavesOf({ [`key${variant}`]: [variant, { [`inner${variant}`]: 'a' }] }));
    const data = tree(8, randomFrom(1));
    return () => leavesOf(data);
  };
}

function leavesByTraverse(data: unknown): unknown[] {
  const found: unknown[] = [];
  traverse(data).forEach(function (node) {
    if (this.isLeaf) found.push(node);
  });
  return found;
}

function scattered(makeSet: () => { add(n: number): unknown; has(n: number): boolean }): Contender {
  const fill = (numbers: number[], probes: number[]): number => {
    const set = makeSet();
    for (const number of numbers) set.add(number);
    let found = 0;
    for (const number of probes) if (set.has(number)) found++;
    return found;
  };
  return () => {
    useElsewhere((variant) => () => fill([variant, variant + 1, 2 ** 40], [variant]));
    const random = randomFrom(7);
    const numbers = Array.from({ length: 100_000 }, () => Math.floor(random() * 1e12));
    const probes = numbers.map((number, index) => number + (index & 1));
    return () => fill(numbers, probes);
  };
}

export const sourceCases: Case[] = [
  {
    name: 'for…of over a product of five factors of 12',
    contenders: {
      retinue: tuples(async () => (factors) => product(...factors)),
      'big-cartesian': tuples(async () => (await import('big-cartesian')).default),
    },
  },
  {
    name: 'the leaves of nested arrays and objects',
    contenders: {
      retinue: leaves(async () => (data) => walk(data).toArray()),
      traverse: leaves(async () => leavesByTraverse),
      neotraverse: leaves(async () => {
        const { forEach } = await import('neotraverse');
        return (data) => {
          const found: unknown[] = [];
          forEach(data, (context, node) => void (context.isLeaf && found.push(node)));
          return found;
        };
      }),
    },
  },
  {
    name: '100,000 scattered adds and look-ups in an IntSet',
    contenders: { retinue: scattered(() => new IntSet()), 'native Set': scattered(() => new Set()) },
  },
];
