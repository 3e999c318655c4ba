import { walk } from 'retinue';

const tag = Symbol('tag');
class Row extends Array {}
class Registry extends Map {}

test.each([
  (n) => [n, , n, ,],
  (n) => Row.of(n, [n]),
  (n) => Object.assign([n], { unit: 'kg', [tag]: 'kept' }),
  (n) => ({ b: n, a: {}, c: [], [tag]: 'kept' }),
  (n) => Object.assign(Object.create(null), { a: n }),
  (n) => Object.defineProperty({ a: n }, 'hidden', { value: 'kept' }),
  (n) => JSON.parse(`{"__proto__": {"a": ${n}}, "constructor": ${n}}`),
  (n) => Object.assign(new Registry([['a', new Set([n])]]), { label: 'kept' }),
])('mapLeaves keeps the shape of %s', (make) => {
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
