import { cached } from 'retinue';

/** An object with these fields, whose getter `value` is cached for good. */
function remembering(compute, fields = {}) {
  class Owner {
    get value() {
      return compute();
    }
  }
  return Object.assign(new (cached(['value'], { until: [] })(Owner))(), fields);
}

/** A query as database libraries make them: it is no native promise, and runs each time that it is awaited. */
const queryOf = (run) => ({ then: (onAnswer, onError) => run().then(onAnswer, onError) });

/** A client for remote calls, which has a method of every name. */
const remoteClient = () => new Proxy({}, { get: (_, name) => (name === 'then' ? undefined : () => name) });

describe('a program for cafda92', () => {
  test('asks once for what a foreign promise brings', async () => {
    const fetchRate = jest.fn(async () => 1.25);
    const rates = remembering(() => {
      const request = fetchRate();
      return queryOf(() => request);
    });
    expect(await rates.value).toBe(1.25);
    expect(await rates.value).toBe(1.25);
    expect(fetchRate).toHaveBeenCalledTimes(1);
  });

  test('keeps a lazy query without running it', () => {
    const run = jest.fn(async () => []);
    const table = remembering(() => queryOf(run));
    expect(table.value).toBe(table.value);
    expect(run).not.toHaveBeenCalled();
  });

  test.each([
    ['iterable', { *[Symbol.iterator]() {} }],
    ['async iterable', { async *[Symbol.asyncIterator]() {} }],
  ])('keeps an %s that has a next method, but is no iterator', (_kind, iterable) => {
    const book = remembering(() => ({
      ...iterable,
      page: 1,
      next() {
        this.page++;
      },
    }));
    book.value.next();
    expect(book.value.page).toBe(2);
  });

  test('keeps a Proxy that answers every name', () => {
    const service = remembering(remoteClient);
    expect(service.value === service.value).toBe(true);
  });

  test('keeps the values of an owner that holds such a Proxy', () => {
    const service = remembering(() => [], { client: remoteClient() });
    expect(service.value).toBe(service.value);
  });
});

describe('a program for 1fe631c', () => {
  test('tries again after a foreign promise was rejected', async () => {
    const fetchRate = jest.fn(async () => 1.25).mockRejectedValueOnce('offline');
    const rates = remembering(() => {
      const request = fetchRate();
      return queryOf(() => request);
    });
    await expect(Promise.resolve(rates.value)).rejects.toBe('offline');
    expect(await rates.value).toBe(1.25);
  });

  test('runs a lazy query only when it awaits it', async () => {
    const run = jest.fn(async () => 'rows');
    expect(await remembering(() => queryOf(run)).value).toBe('rows');
    expect(run).toHaveBeenCalledTimes(1);
  });

  test('gets a whole iterator at each read', () => {
    const days = remembering(() => ['Sat', 'Sun'].values());
    expect([...days.value]).toEqual(['Sat', 'Sun']);
    expect([...days.value]).toEqual(['Sat', 'Sun']);
  });
});
