import { Enumerable, forwarding, toEnum } from 'retinue';
import { reactive } from 'vue';
import { Forwarded } from '../support/forwarded';
import { plain } from '../support/kinds';

const nine = (block) => void block(9);

describe.each([
  [
    'overridden',
    (Class) =>
      new (class extends Class {
        each(block) {
          nine(block);
        }
      })([1, 2]),
  ],
  ['assigned', (Class) => Object.assign(new Class([1, 2]), { each: nine })],
  [
    'stubbed on the class',
    (Class) => (jest.spyOn(Class.prototype, 'each').mockImplementation(nine), new Class([1, 2])),
  ],
  ["the target's own", (Class) => new Class(Object.assign([1, 2], { each: nine }))],
  ['of a new target', (Class) => Object.assign(new Class([1, 2]), { target: new Set([9]) })],
])('an each that is %s', (_name, make) => {
  test.each([
    ['toArray', (xs) => xs.toArray()],
    ['the iterator', (xs) => [...xs]],
    ['map', (xs) => xs.map((n) => n)],
    ['a broadcast', (xs) => xs.every.abs()],
    ['via', (xs) => xs.via('select').abs()],
    ['sort', (xs) => xs.sort()],
    ['take', (xs) => xs.take(2)],
    ['drop', (xs) => xs.drop(0)],
    ['lazy', (xs) => xs.lazy()],
    ['toEnum', (xs) => toEnum(xs)],
    ['first', (xs) => [xs.first()]],
    ['sum', (xs) => [xs.sum()]],
    ['count', (xs) => [xs.count() * 9]],
    ['includes and indexOf', (xs) => [xs.includes(9) && xs.indexOf(9) + 9]],
  ])('is called by %s', (_label, read) => {
    class List extends forwarding(['each'], { extends: Enumerable, as: 'method' }) {}
    for (let use = 0; use < 3; use++) expect(plain(read(new List([9])))).toEqual([9]);
    expect(plain(read(make(List)))).toEqual([9]);
  });
});

test('a Lazy follows a target or an each that is replaced after it was made', () => {
  const list = new (forwarding(['each'], { extends: Enumerable }))([1]);
  const lazy = list.lazy();
  list.target = [2];
  expect(lazy.toArray()).toEqual([2]);
  list.target = new Set([3]);
  expect(lazy.toArray()).toEqual([3]);
  expect([...lazy]).toEqual([3]);
});

test.each([
  ['push', (array) => array.push(9)],
  ['pop', (array) => array.pop()],
  ['shift', (array) => array.shift()],
])('a block that calls %s sees what the forwarded each would give', (_label, change) => {
  const List = forwarding(['each'], { extends: Enumerable });
  const [byEach, byMap] = ['each', 'map'].map((name) => {
    const [array, seen] = [[1, 2, 3, 4], []];
    new List(array)[name]((n) => void (seen.push(n) < 3 && change(array)));
    return seen;
  });
  expect(byMap).toEqual(byEach);
});

test.each([3, 100])("indexOf among %i finds an object or Vue's proxy of it, whichever comes first", (size) => {
  const [sought, others] = [{ id: 0 }, Array.from({ length: size }, (_, id) => (id % 3 ? { id } : null))];
  // Three times, since a loop is generated only when it is used again.
  for (let round = 0; round < 3; round++) {
    expect(new Forwarded([...others, sought]).indexOf(sought)).toBe(size);
    expect(new Forwarded([...others, sought]).indexOf(reactive(sought))).toBe(size);
    expect(new Forwarded([...others, reactive(sought), sought]).indexOf(sought)).toBe(size);
    expect(new Forwarded([sought, ...others, reactive(sought)]).indexOf(sought, 1)).toBe(size + 1);
    expect(new Forwarded([...others, reactive({ id: 0 })]).indexOf(sought)).toBe(-1);
  }
});

test('eachSlice cuts the array as it is when the slices are read, with no holes', () => {
  const list = [1, 2];
  const slices = new Forwarded(list).eachSlice(2);
  list[3] = 4;
  expect(slices.toArray()).toStrictEqual([
    [1, 2],
    [undefined, 4],
  ]);
});

test('zip pairs by position with an array and with an iterator alike, after a stage that drops elements', () => {
  const odd = new Forwarded([1, 2, 3, 4, 5]).lazy().select((n) => n % 2);
  expect(odd.zip(['a', 'b'], ['a', 'b'].values()).toArray()).toStrictEqual([
    [1, 'a', 'a'],
    [3, 'b', 'b'],
    [5, undefined, undefined],
  ]);
});
