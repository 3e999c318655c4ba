import { every, range } from 'retinue';

test.each([{ settle: true }, { settle: true, concurrency: 1 }])(
  '%j gives the answers beside the errors',
  async (options) => {
    const jobs = [{ run: async () => 'a' }, { run: () => Promise.reject('no') }, { run: () => 'c' }];
    const error = await every(jobs, options)
      .run()
      .catch((reason) => reason);
    expect(error.answers).toStrictEqual(['a', undefined, 'c']);
    expect(error.errors).toStrictEqual(['no']);
    expect(error.indexes).toStrictEqual([1]);
  },
);

describe.each([{ settle: true }, { concurrency: 2 }])('with %j', (options) => {
  const fail = () => {
    throw new Error('broken source');
  };

  test.each([
    ['an each', { each: fail }],
    ['an iterator method', { [Symbol.iterator]: fail }],
    ['an iterator', { [Symbol.iterator]: () => ({ next: fail }) }],
    ['an async iterator method', { [Symbol.asyncIterator]: fail }],
    ["an array's getter", Object.defineProperty([1], 0, { get: fail })],
  ])('%s that throws gives a rejection', (_, source) =>
    expect(every(source, options).succ()).rejects.toThrow('broken source'),
  );

  test('an endless source gives a rejection', async () => {
    await expect(every(range(0, Infinity), options).succ()).rejects.toMatchObject({ code: 'ENDLESS' });
  });

  test('a spent source gives a rejection', async () => {
    const once = every([1].values(), options);
    await once.succ();
    await expect(once.succ()).rejects.toMatchObject({ code: 'SPENT_ITERATOR' });
  });

  test('an aborted signal leaves the source unread', async () => {
    await expect(every({ each: fail }, { ...options, signal: AbortSignal.abort('stop') }).succ()).rejects.toBe('stop');
  });
});
