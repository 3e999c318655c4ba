import { defDelegators } from 'retinue';
import { expectError, thrownBy } from '../support/errors';

describe('forwarding from each of many objects', () => {
  const RealFunction = Function;
  afterEach(() => void (globalThis.Function = RealFunction));

  test.each([
    ['a field', () => 'list'],
    ['a closure', (list) => () => list],
  ])('to %s compiles nothing after the first', (_, targetFor) => {
    const make = (list) => defDelegators({ list }, targetFor(list), ['push', 'length', Symbol.iterator]);
    make([]);
    const construct = jest.fn((Real, args) => new Real(...args));
    globalThis.Function = new Proxy(RealFunction, { construct });
    const owners = [1, 2, 3].map((n) => make([n]));
    owners[1].push(9);
    expect([owners.map((owner) => [...owner]), construct.mock.calls]).toEqual([[[1], [2, 9], [3]], []]);
  });

  test('keeps their options, symbols and overrides apart', () => {
    const [one, other] = [Symbol('list'), Symbol('list')];
    const lists = { [one]: [1], [other]: [1, 2] };
    expect([one, other].map((field) => defDelegators({ ...lists }, field, ['length']).length)).toEqual([1, 2]);
    expect(defDelegators({ list: null }, 'list', ['at'], { optional: true }).at).toBeUndefined();
    expectError(() => defDelegators({ list: null }, 'list', ['at']).at, 'NIL_TARGET');

    const [stubbed, plain] = [1, 2].map((n) => defDelegators({ list: [n] }, 'list', ['at']));
    stubbed.at = () => 'stub';
    expect([stubbed.at(0), plain.at(0)]).toEqual(['stub', 2]);
  });
});

describe.each([
  ['an object', (...args) => defDelegators({}, ...args)],
  ['a class', (...args) => new (defDelegators(class {}, ...args))()],
])('a method that is taken off %s', (_, make) => {
  test('works if the target is found without the owner', () => {
    const list = [1];
    const { includes, first } = make(() => list, ['includes', 'first']);
    expect([includes(1), includes.call(null, 2), first()]).toEqual([true, false, 1]);
    const { call } = make(() => Math.abs, ['call']);
    expect(call(null, -1)).toBe(1);
    const { at } = make(() => null, ['at'], { optional: true, as: 'method' });
    expect(at(0)).toBeUndefined();
  });

  test.each(['list', (self) => self.list, (self) => self?.list])('says so if the target is %p', (target) => {
    const { at } = make(target, ['at'], { as: 'method' });
    expectError(() => at(0), 'INVALID_ARGUMENT', /called on its object/);
  });

  test('says so if it must make a new owner, and keeps the error of a function that fails', () => {
    const { slice } = make(() => [1], ['slice'], { rewrap: true });
    expectError(() => slice(), 'INVALID_ARGUMENT', /called on its object/);
    const { at } = make(() => JSON.parse('{'), ['at'], { as: 'method' });
    expect(thrownBy(() => at(0)).cause.name).toBe('SyntaxError');
  });
});
