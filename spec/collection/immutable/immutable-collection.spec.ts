import assert from 'node:assert';
import { inspect } from 'node:util';
import { cached, Collection, every, extendEnumerable, ImmutableCollection, observe, snapshot, toEnum } from 'retinue';
import { expectError } from '../../support/errors';
import { FixedThings } from '../../support/kinds';

const of = (...elements) => FixedThings.of(...elements);
const from = (source) => FixedThings.from(source);

describe('making one', () => {
  test.each([
    ['new', (source) => new FixedThings(source)],
    ['from', from],
    ['of', (source) => of(...source)],
  ])('%s copies its source', (_name, make) => {
    const source = [1, 2];
    const list = make(source);
    source.push(3);
    expect(list.toArray()).toEqual([1, 2]);
  });

  test('without a source it is empty', () => expect(new ImmutableCollection().length).toBe(0));

  test('a value that is no source is refused', () =>
    expectError(() => new FixedThings(5), 'INVALID_ARGUMENT', /got 5/));

  test('a derived list does not keep the array that its constructor was given', () => {
    let given;
    class Keeper extends ImmutableCollection {
      constructor(items) {
        super(items);
        given = items;
      }
    }
    const derived = new Keeper([1, 2]).take(1);
    given.push(9);
    expect(derived.toArray()).toEqual([1]);
  });
});

describe('edits', () => {
  test('append adds at the end, and opens no array', () => expect(of(1).append([2], 3)).toStrictEqual(of(1, [2], 3)));

  test.each([0, 2, -1, -3, 1.9, -0.5])('with(%d) replaces what an array would', (index) => {
    expect(of(1, 2, 3).with(index, 9)).toStrictEqual(from([1, 2, 3].with(index, 9)));
  });

  test.each([3, -4, Infinity])('with(%d) is out of range', (index) => {
    expectError(() => of(1, 2, 3).with(index, 9), 'OUT_OF_RANGE', /append/);
  });

  test.each([[[1]], [[1, undefined]], [[-1, 5, [7]]], [[9, 0, 7, 8]], [[0, -1]], [[-9, 1.5]]])(
    'toSpliced with the arguments %j gives what an array would',
    (args) => expect(of(1, 2, 3).toSpliced(...args)).toStrictEqual(from([1, 2, 3].toSpliced(...args))),
  );

  test.each(['with', 'toSpliced'])('%s refuses an index that is no number', (name) => {
    expectError(() => of(1)[name]('0', 1), 'INVALID_ARGUMENT');
  });
});

test.each([
  ['map', (list) => list.map((n) => n + 1), [2, 3]],
  ['flatMap', (list) => list.flatMap((n) => of(n, n)), [1, 1, 2, 2]],
  ['flat', (list) => list.remap((n) => [n]).flat(), [1, 2]],
  ['filterMap', (list) => list.filterMap((n) => n > 1 && n), [2]],
  ['zip', (list) => list.first(1).zip('a'), [[1, 'a']]],
  ['a broadcast', (list) => list.every.succ(), [2, 3]],
  ['a broadcast to objects', (list) => list.remap((n) => ({ n })).every.n(), [1, 2]],
])('%s gives a plain array', (_name, call, values) => expect(call(of(1, 2))).toStrictEqual(values));

describe('nothing changes it', () => {
  const changing =
    'push unshift insert replace clear mapInPlace selectInPlace rejectInPlace sortInPlace pop shift deleteAt splice delete';

  test("it has all of a Collection's members but the changing ones", () => {
    const lacking = Object.getOwnPropertyNames(Collection.prototype).filter((name) => !(name in of()));
    expect(lacking.sort()).toEqual(changing.split(' ').sort());
  });

  test.each([
    ['an index', (list) => (list[0] = 9), 'FROZEN'],
    ['the index past the end', (list) => (list[2] = 9), 'FROZEN'],
    ['the length', (list) => (list.length = 0), 'FROZEN'],
    ["Array's sort", (list) => Array.prototype.sort.call(list), 'FROZEN'],
    ["Collection's push", (list) => Collection.prototype.push.call(list, 9), 'INVALID_ARGUMENT'],
  ])('a change through %s is refused', (_name, change, code) => {
    const list = of(2, 1);
    expectError(() => change(list), code);
    expect(list.toArray()).toEqual([2, 1]);
  });

  test.each(['toArray', 'toJSON', 'flat'])('%s does not hand out its array', (name) => {
    const list = of(1);
    list[name]().push(2);
    expect(list.toArray()).toEqual([1]);
  });

  test('it freezes neither itself nor its elements', () => {
    const list = of({});
    expect({ list: Object.isFrozen(list), element: Object.isFrozen(list[0]) }).toEqual({ list: false, element: false });
  });
});

describe('as a value', () => {
  class Other extends ImmutableCollection {}

  describe.each([
    ['equal elements', () => of([1], new Date(0)), true],
    ['other elements', () => of([2], new Date(0)), false],
    ['another class', () => Other.of([1], new Date(0)), false],
    ['a subclass', () => class extends FixedThings {}.of([1], new Date(0)), false],
    ['a Collection', () => Collection.of([1], new Date(0)), false],
  ])('beside a list with %s', (_name, make, isEqual) => {
    const list = of([1], new Date(0));

    test(`equals is ${isEqual}`, () => expect(list.equals(make())).toBe(isEqual));
    test('the other list agrees', () => expect(make().equals(list)).toBe(isEqual));
    test('includes agrees', () => expect(toEnum([list]).includes(make())).toBe(isEqual));
    test('uniq agrees', () => expect(toEnum([list, make()]).uniq()).toHaveLength(isEqual ? 1 : 2));
  });

  test('hashing follows a subclass that overrides equals', () => {
    class Unordered extends ImmutableCollection {
      equals(other) {
        return this.sum() === other.sum();
      }
    }
    expect(toEnum([Unordered.of(1, 2), Unordered.of(2, 1), Unordered.of(9)]).uniq()).toHaveLength(2);
  });

  test("Jest and Node's assert tell different lists apart", () => {
    expect(of(1)).not.toEqual(of(2));
    assert.notDeepStrictEqual(of(1), of(2));
    assert.deepStrictEqual(of(1, 2).first(1), of(1));
  });

  test('its JSON is the array of its elements', () => expect(JSON.stringify(of(1, of(2)))).toBe('[1,[2]]'));

  test('it prints as a Collection does', () => {
    expect(inspect(of(1))).toBe('FixedThings(1) [ 1 ]');
    expect(String(ImmutableCollection.of(1))).toBe('ImmutableCollection(1) [ 1 ]');
  });

  test('neither class is an instance of the other', () => {
    expect(of()).not.toBeInstanceOf(Collection);
    expect(Collection.of()).not.toBeInstanceOf(ImmutableCollection);
  });
});

describe('with the rest of the library', () => {
  test('cached needs no until, also on a frozen list', () => {
    class Names extends ImmutableCollection {
      @cached get sorted() {
        return this.sort();
      }
    }
    const names = Object.freeze(Names.of('b', 'a'));
    expect(names.sorted).toBe(names.sorted);
    expect(names.append('c').sorted).toStrictEqual(Names.of('a', 'b', 'c'));
  });

  test('proxySet clears its cached values', () => {
    class Lines extends ImmutableCollection {
      @cached get total() {
        return this.sum('price');
      }
    }
    const lines = Lines.of({ price: 1 });
    expect(lines.total).toBe(1);
    expect(lines.every.proxySet('price', 2).total).toBe(2);
  });

  test('it is its own snapshot', () => {
    const list = of(1);
    expect(snapshot(list)).toBe(list);
  });

  test.each([
    ['a list', of(1)],
    ['its class', FixedThings],
  ])('observe refuses %s', (_name, subject) =>
    expectError(() => observe(subject, {}), 'INVALID_ARGUMENT', /never changes/),
  );

  test.each([
    ['concat', (list) => Collection.of().concat(list)],
    ['flat', (list) => Collection.of(list).flat()],
    ['every', (list) => every(list).abs()],
    ['toEnum', toEnum],
  ])('it is a source for %s, by its stored elements', (_name, read) => {
    class Odd extends ImmutableCollection {
      each(block) {
        block(9);
      }
    }
    expect([...read(Odd.of(1, 2))]).toEqual([1, 2]);
  });

  test('an extension named like one of its own methods is still accepted, and leaves that method alone', () => {
    extendEnumerable({ append: () => 'extension' });
    expect(Collection.of().append()).toBe('extension');
    expect(of().append(1)).toStrictEqual(of(1));
  });
});
