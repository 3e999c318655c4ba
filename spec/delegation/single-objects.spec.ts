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
    expect(owners.map((owner) => [...owner])).toEqual([[1], [2, 9], [3]]);
    expect(construct).not.toHaveBeenCalled();
  });

  test('keeps apart two symbols with the same description', () => {
    const [one, other] = [Symbol('list'), Symbol('list')];
    const lists = { [one]: [1], [other]: [1, 2] };
    expect(defDelegators({ ...lists }, one, ['length']).length).toBe(1);
    expect(defDelegators({ ...lists }, other, ['length']).length).toBe(2);
  });

  test('keeps their options apart', () => {
    expect(defDelegators({ list: null }, 'list', ['at'], { optional: true }).at).toBeUndefined();
    expectError(() => defDelegators({ list: null }, 'list', ['at']).at, 'NIL_TARGET');
  });

  test('keeps their overrides apart', () => {
    const [stubbed, plain] = [1, 2].map((n) => defDelegators({ list: [n] }, 'list', ['at']));
    stubbed.at = () => 'stub';
    expect(stubbed.at(0)).toBe('stub');
    expect(plain.at(0)).toBe(2);
  });
});

describe.each([
  ['an object', (...args) => defDelegators({}, ...args)],
  ['a class', (...args) => new (defDelegators(class {}, ...args))()],
])('a method that is taken off %s', (_, make) => {
  test('works if the target is found without the owner', () => {
    const list = [1];
    const { includes, first } = make(() => list, ['includes', 'first']);
    expect(includes(1)).toBe(true);
    expect(includes.call(null, 2)).toBe(false);
    expect(first()).toBe(1);
  });

  test('works if that target is a function', () => {
    const { call } = make(() => Math.abs, ['call']);
    expect(call(null, -1)).toBe(1);
  });

  test('gives undefined if that target is nil and optional', () => {
    const { at } = make(() => null, ['at'], { optional: true, as: 'method' });
    expect(at(0)).toBeUndefined();
  });

  test.each([
    ['a field', 'list'],
    ['a function that reads the owner', (self) => self.list],
    ['a function that allows for no owner', (self) => self?.list],
  ])('says so if the target is %s', (_name, target) => {
    const { at } = make(target, ['at'], { as: 'method' });
    expectError(() => at(0), 'INVALID_ARGUMENT', /called on its object/);
  });

  test('says so if it must make a new owner', () => {
    const { slice } = make(() => [1], ['slice'], { rewrap: true });
    expectError(() => slice(), 'INVALID_ARGUMENT', /called on its object/);
  });

  test('keeps the error of a target function that fails', () => {
    const { at } = make(() => JSON.parse('{'), ['at'], { as: 'method' });
    expect(thrownBy(() => at(0)).cause.name).toBe('SyntaxError');
  });
});
