import { walk } from 'retinue';

const tag = Symbol('tag');
class Row extends Array {}
class Registry extends Map {}

test.each([
  ['a sparse array', (n) => [n, , n, ,]],
  ['a subclass of Array', (n) => Row.of(n, [n])],
  ['an array with extra properties', (n) => Object.assign([n], { unit: 'kg', [tag]: 'kept' })],
  ['an object with empty branches and a symbol key', (n) => ({ b: n, a: {}, c: [], [tag]: 'kept' })],
  ['an object without a prototype', (n) => Object.assign(Object.create(null), { a: n })],
  ['an object with a hidden property', (n) => Object.defineProperty({ a: n }, 'hidden', { value: 'kept' })],
  [
    'an object with keys named __proto__ and constructor',
    (n) => JSON.parse(`{"__proto__": {"a": ${n}}, "constructor": ${n}}`),
  ],
  [
    'a subclass of Map with an extra property',
    (n) => Object.assign(new Registry([['a', new Set([n])]]), { label: 'kept' }),
  ],
])('mapLeaves keeps the shape of %s', (_label, make) => {
  const shapeOf = (value) =>
    typeof value !== 'object'
      ? value
      : [
          Object.getPrototypeOf(value)?.constructor,
          Reflect.ownKeys(value).map((key) => [
            key,
            Object.getOwnPropertyDescriptor(value, key).enumerable,
            shapeOf(value[key]),
          ]),
          value instanceof Map || value instanceof Set ? [...value].map(shapeOf) : [],
        ];
  const original = Object.freeze(make(1));
  expect(shapeOf(walk(original).mapLeaves((n) => n + 1))).toEqual(shapeOf(make(2)));
  expect(shapeOf(original)).toEqual(shapeOf(make(1)));
});

test('a subclass of Map whose constructor needs arguments becomes a plain Map', () => {
  class Named extends Map {
    constructor(name) {
      super([[name.toUpperCase(), 1]]);
    }
  }
  expect(walk(new Named('a')).mapLeaves((n: number) => n + 1)).toStrictEqual(new Map([['A', 2]]));
});
