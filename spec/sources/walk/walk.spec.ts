import fc from 'fast-check';
import { Collection, range, upto, visit, walk, withFields } from 'retinue';
import { expectError, thrownBy } from '../../support/errors';
import { watched } from '../../support/kinds';
import { check } from '../../support/properties';

const nest = (depth, wrap, inner) => range(0, depth).reduce(wrap, inner);

describe('walk', () => {
  test('agrees with Array#flat', () => {
    const { list } = fc.letrec((tie) => ({
      list: fc.sparseArray(fc.oneof({ maxDepth: 4 }, fc.option(fc.nat(), { nil: undefined }), tie('list')), {
        maxLength: 4,
      }),
    }));
    check(
      fc.property(list, fc.constantFrom(0, 1, 2, Infinity), (data, depth) => {
        expect(walk(data, { depth }).toArray()).toEqual(data.flat(depth));
        expect([...walk(data, { depth })]).toEqual(data.flat(depth));
        expect(walk(data, { depth }).mapLeaves((leaf) => leaf)).toStrictEqual(data);
      }),
    );
  });

  test('paths lead to their leaves', () => {
    check(
      fc.property(fc.jsonValue(), (data) => {
        for (const [leaf, path] of walk(data).withPaths())
          expect(path.reduce((node, key) => node[key], data)).toBe(leaf);
        expect(JSON.stringify(walk(data).mapLeaves((leaf) => leaf))).toBe(JSON.stringify(data));
      }),
    );
  });

  test('leaves closed what is neither a container nor a source', () => {
    class Point {
      x = 1;
    }
    const leaves = ['ab', new Date(0), Uint8Array.of(1), /x/, new Point(), null, Promise.resolve(), String];
    expect(walk(leaves).toArray()).toEqual(leaves);
  });

  test('takes a lone leaf', () => expect(walk(5).toArray()).toEqual([5]));

  describe('over containers and sources', () => {
    const data = [
      upto(1, 2),
      new Set([3]),
      new Map([['k', [4]]]),
      { a: Collection.of(5) },
      { each: (block) => block(6) },
    ];

    test('opens them all', () => expect(walk(data).toArray()).toEqual([1, 2, 3, 4, 5, 6]));

    test('maps each container to its like, and each source to an array', () => {
      expect(walk(data).mapLeaves((_, index) => index)).toStrictEqual([
        [0, 1],
        new Set([2]),
        new Map([['k', [3]]]),
        { a: [4] },
        [5],
      ]);
    });

    test("puts a Map's key in the path", () => {
      const leaves = walk(data).withPaths();
      expect(leaves.find(([leaf]) => leaf === 4)).toEqual([4, [2, 'k', 0]]);
    });
  });

  test('into decides what is opened', () => {
    expect(walk({ a: [1, { b: 2 }] }, { into: [Array] }).toArray()).toEqual([1, { b: 2 }]);
    expect(walk([{ a: [1] }], { into: [Object] }).toArray()).toEqual([[1]]);
  });

  test('walk.children decides what is opened', () => {
    class Folder {
      constructor(readonly files) {}
      [walk.children]() {
        return this.files;
      }
    }
    const file = new Folder(undefined);
    const root = new Folder([new Folder(new Set(['a'])), new Folder({ name: 'b' }), file]);
    expect(walk(root).toArray()).toEqual(['a', 'b', file]);
    expect(walk(root).mapLeaves(() => 0)).toEqual([[0], [0], 0]);
  });

  test('a key named __proto__ stays a key', () => {
    const copy = walk(JSON.parse('{"__proto__":{"n":1}}')).mapLeaves((n) => n + 1);
    expect(JSON.stringify(copy)).toBe('{"__proto__":{"n":2}}');
    expect(copy.n).toBeUndefined();
  });

  test('nests 100,000 deep', () => {
    const deep = nest(100_000, (inner) => ({ next: [inner] }), 1);
    expect(walk(walk(deep).mapLeaves((n) => n + 1)).toArray()).toEqual([2]);
    expect(walk(deep).withPaths().first()[1]).toHaveLength(200_000);
  });

  describe.each([0, 5, 23, 24, 25, 60])('at depth %i', (depth) => {
    test('a shared node is visited again', () => {
      const shared = [1];
      expect(walk(nest(depth, (inner) => [inner], [shared, shared])).toArray()).toEqual([1, 1]);
    });

    test('a cycle throws with its path', () => {
      const loop = { a: [] };
      loop.a.push(loop);
      const error = thrownBy(() => walk(nest(depth, (inner) => [inner], loop)).toArray());
      expect(error).toMatchObject({
        code: 'CYCLE',
        path: [...Array(depth).fill(0), 'a', 0],
        message: expect.stringContaining("'a', 0]"),
      });
    });
  });

  test('is lazy, and closes what it opened', () => {
    const source = watched();
    expect(walk({ a: [source] }).first(2)).toEqual([0, 1]);
    expect(source.pulled).toBe(2);
    expect(source.closed).toBe(1);
  });

  test('refuses what cannot be listed', () => {
    expectError(() => walk([range(0, Infinity)]).sum(), 'ENDLESS');
    expectError(() => walk([range(0, 1e12)]).toArray(), 'LIMIT');
  });

  test.each([
    ['a negative depth', { depth: -1 }],
    ['an into that is not a list', { into: Array }],
    ['an unknown option', { deep: 1 }],
  ])('refuses %s', (_label, options) => expectError(() => walk([], options), 'INVALID_ARGUMENT'));
});

describe('visit', () => {
  test('enters and leaves branches, and can skip one', () => {
    const tree = {
      id: 'root',
      kids: [{ id: 'a' }, { id: 'skip', kids: [{ id: 'x' }] }, { id: 'b', kids: new Set([{ id: 'c', kids: [] }]) }],
    };
    const log = [];
    const note = (event) => (node, depth) => log.push(`${event} ${node.id} ${depth}`) && node.id !== 'skip';
    visit(tree, { children: 'kids', enter: note('enter'), leaf: note('leaf'), leave: note('leave') });
    expect(log).toEqual([
      'enter root 0',
      'leaf a 1',
      'enter skip 1',
      'enter b 1',
      'leaf c 2',
      'leave b 1',
      'leave root 0',
    ]);
  });

  test('nests 100,000 deep', () => {
    const leaf = jest.fn();
    visit(0, { children: (n) => (n < 100_000 ? [n + 1] : null), leaf });
    expect(leaf.mock.calls).toEqual([[100_000, 100_000]]);
  });

  test('finds a cycle', () => expectError(() => visit(0, { children: (n) => [(n + 1) % 3] }), 'CYCLE'));

  test.each([
    ['a missing visitor', undefined],
    ['a visitor without children', {}],
    ['children that are not a source', { children: () => 5 }],
    ['an unknown hook', { children: () => [], exit() {} }],
  ])('refuses %s', (_label, visitor) => expectError(() => visit(0, visitor), 'INVALID_ARGUMENT'));
});

describe('withFields', () => {
  let values, row;
  beforeEach(() => {
    values = ['ada', 36];
    row = withFields(values, ['name', 'age']);
    row.age++;
    row[0] = 'Ada';
  });

  test('gives an array', () => expect(Array.isArray(row)).toBe(true));

  test('keeps each name in step with its position', () => {
    expect(row).toStrictEqual(['Ada', 37]);
    expect(row.name).toBe('Ada');
  });

  test('valuesAt picks values by name', () => expect(row.valuesAt('age', 'name')).toStrictEqual([37, 'Ada']));

  test('valuesAt refuses an unknown name, and lists the known', () => {
    expectError(() => row.valuesAt('nme'), 'INVALID_ARGUMENT', /name, age/);
  });

  test('toObject gives each name with its value', () => expect(row.toObject()).toStrictEqual({ name: 'Ada', age: 37 }));

  test('leaves the given array as it was', () => expect(values).toEqual(['ada', 36]));

  test.each(['length', 'map', '__proto__', 'toObject', '5', 'a'])('refuses the taken name %p', (name) => {
    expectError(() => withFields([1, 2], ['a', name]), 'INVALID_ARGUMENT');
  });
});
