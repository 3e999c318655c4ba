import { inspect, isDeepStrictEqual } from 'node:util';
import { reactive } from 'vue';
import { Collection, delegateMissingTo, every, nestedFunctor, send } from 'retinue';
import { expectError } from '../support/errors';

const echo = () => nestedFunctor<any>((path, args) => ({ path, args }));

describe('nestedFunctor', () => {
  test('gives its function the names and the arguments', () => {
    expect(echo().users.get(7, 'full')).toEqual({ path: ['users', 'get'], args: [7, 'full'] });
  });

  test('follows names to any depth', () => {
    const names = Array.from({ length: 1500 }, (_, index) => `step${index}`);
    expect(names.reduce((path, name) => path[name], echo())().path).toEqual(names);
  });

  test('gives no names when it is called itself', () => {
    expect(echo()().path).toEqual([]);
  });

  test('gives a new array of names at each call', () => {
    const { get } = echo().users;
    get().path.pop();
    expect(get().path).toEqual(['users', 'get']);
  });

  test('calls nothing when a path is read', () => {
    const answer = jest.fn();
    void nestedFunctor<any>(answer).users.get;
    expect(answer).not.toHaveBeenCalled();
  });

  test('lets a path be kept and followed again', () => {
    const { users } = echo();
    users.get(1);
    expect(users.list().path).toEqual(['users', 'list']);
  });

  test('gives the same function for two reads of a path', () => {
    const api = echo();
    expect(api.users.get).toBe(api.users.get);
  });

  test('keeps a path working after thousands of other names', () => {
    const api = echo();
    const { users } = api;
    for (let id = 0; id < 3000; id++) users[id].get();
    expect(users[7].get().path).toEqual(['users', '7', 'get']);
  });

  test.each(['name', 'length', 'prototype', 'hasOwnProperty', 'arguments', 'size'])('takes %s as a step', (name) => {
    expect(echo()[name][name]().path).toEqual([name, name]);
  });

  test.each(['then', 'toJSON', 'asymmetricMatch', '$$typeof', '@@iterator', '__v_raw', Symbol.iterator])(
    'leaves %s alone',
    (name) => expect(echo().users[name]).toBeUndefined(),
  );

  test.each(['toString', 'valueOf', 'constructor', 'call', 'apply', 'bind'])("has a function's %s", (name) => {
    expect(echo().users[name]).toBe(Function.prototype[name]);
  });

  test.each([
    ['call', (get) => get.call(null, 7)],
    ['apply', (get) => get.apply(null, [7])],
    ['bind', (get) => get.bind(null, 7)()],
    ['a callback', (get) => Promise.resolve(7).then(get)],
  ])('can be called through %s', async (_, use) => {
    expect(await use(echo().users.get)).toEqual({ path: ['users', 'get'], args: [7] });
  });

  test('can be awaited', async () => {
    const { users } = echo();
    expect(await users).toBe(users);
  });

  test('shows its names to the inspector', () => {
    expect(inspect(echo().users.get)).toContain('nestedFunctor(…).users.get');
  });

  test('has a string, as a function does', () => {
    expect(`${echo().users}`).toMatch(/^function/);
  });

  test('is told from another path by Jest', () => {
    const api = echo();
    expect(() => expect(api.users).toEqual(api.posts)).toThrow(/toEqual/);
  });

  test('is told from another path by Node', () => {
    const api = echo();
    expect(isDeepStrictEqual(api.users, api.posts)).toBe(false);
  });

  test("is told from another path by the library's uniq", () => {
    const api = echo();
    expect(Collection.of(api.users, api.posts, api.users).uniq().size).toBe(2);
  });

  test('answers send', () => {
    expect(send(echo().users, 'first', 2)).toEqual({ path: ['users', 'first'], args: [2] });
  });

  test('answers a broadcast', () => {
    const api = echo();
    expect((every([api.users, api.posts]) as any).count().map(({ path }) => path[0])).toEqual(['users', 'posts']);
  });

  test("works inside Vue's reactive", () => {
    expect(reactive({ api: echo() }).api.users.get().path).toEqual(['users', 'get']);
  });

  test('refuses an assignment', () => {
    expectError(() => (echo().users.get = () => 1), 'INVALID_ARGUMENT', /not assigned to, but got 'get'/);
  });

  test('needs a function', () => {
    expectError(() => nestedFunctor({} as any), 'INVALID_ARGUMENT', /nestedFunctor needs a function/);
  });
});

describe('a catch-all wrapper of a nestedFunctor', () => {
  @delegateMissingTo('api', { around: (_, next) => ({ hooked: next() }) })
  class Client {
    api = echo();
  }

  test('runs its hook for a call of the first step', () => {
    expect((new Client() as any).ping().hooked.path).toEqual(['ping']);
  });

  test('hands out longer paths, which no hook sees', () => {
    expect((new Client() as any).users.get(7)).toEqual({ path: ['users', 'get'], args: [7] });
  });
});
