import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { Collection, every, range, toEnum } from 'retinue';
import { expectError } from '../support/errors';

/** Lets every promise that can settle do so. */
async function drain() {
  for (let turn = 0; turn < 100; turn++) await undefined;
}

/** Jobs that answer when they are told to, and a record of a broadcast to them. */
function start(count, options, sourceOf = (jobs) => jobs) {
  const run = { sent: [], pulled: 0, closed: 0, outcome: undefined };
  const jobs = Array.from({ length: count }, (_, id) => ({
    save: () => new Promise((resolve, reject) => (run.sent[id] = { resolve, reject })),
  }));
  every(sourceOf(jobs, run), options)
    .save()
    .then(
      (answers) => (run.outcome = { answers }),
      (error) => (run.outcome = { error }),
    );
  run.finish = (id, how = 'resolve') => (run.sent[id][how](id), drain());
  return run;
}

function* pulling(jobs, run) {
  try {
    for (const job of jobs) yield (run.pulled++, job);
  } finally {
    run.closed++;
  }
}

async function* streaming(jobs, run) {
  yield* pulling(jobs, run);
}

describe.each([
  ['an array', (jobs) => jobs],
  ['a Collection', (jobs) => new Collection(jobs)],
  ['an each', (jobs) => ({ each: (block) => jobs.forEach(block) })],
  ['a generator', pulling],
  ['a Lazy', (jobs, run) => toEnum(pulling(jobs, run)).lazy().compact()],
  ['an async generator', streaming],
])('over %s', (name, sourceOf) => {
  const closes = Number(/generator|Lazy/.test(name));

  test('keeps the limit full, pulls only when there is room, and answers in order', async () => {
    const script = fc.tuple(fc.constantFrom(1, 2, 3, Infinity), fc.array(fc.nat(), { maxLength: 6 }));
    for (const [concurrency, picks] of fc.sample(script, { seed: 1, numRuns: 25 })) {
      const run = start(picks.length, { concurrency }, sourceOf);
      const waiting = picks.map((_, id) => id);
      await drain();
      for (const [done, pick] of picks.entries()) {
        const sent = Math.min(done + concurrency, picks.length);
        expect(run.sent.length).toEqual(sent);
        expect(run.pulled).toEqual(sent * closes);
        expect(run.outcome).toBeUndefined();
        await run.finish(waiting.splice(pick % (sent - done), 1)[0]);
      }
      expect(run.outcome).toEqual({ answers: [...picks.keys()] });
    }
  });

  test('after a failure sends no more, waits, closes, and rejects with the first error', async () => {
    const run = start(5, { concurrency: 3 }, sourceOf);
    await drain();
    await run.finish(1, 'reject');
    await run.finish(0, 'reject');
    expect(run.outcome).toBeUndefined();
    await run.finish(2);
    expect(run.outcome).toEqual({ error: 1 });
    expect(run.sent.length).toBe(3);
    expect(run.closed).toEqual(closes);
  });

  test.each([2, undefined])('with settle and concurrency %s goes on, and reports in order', async (concurrency) => {
    const run = start(3, { concurrency, settle: true }, sourceOf);
    await drain();
    for (const [id, how] of [[1, 'reject'], [2], [0, 'reject']]) await run.finish(id, how);
    expect(run.outcome.error).toMatchObject({ code: 'BROADCAST_FAILED', errors: [0, 1], indexes: [0, 1] });
  });

  test.each([false, true])('stops at an abort, with settle %s, and leaves no listener', async (settle) => {
    const controller = new AbortController();
    const run = start(5, { concurrency: 2, settle, signal: controller.signal }, sourceOf);
    await drain();
    controller.abort('enough');
    await run.finish(0);
    expect(run.outcome).toBeUndefined();
    await run.finish(1, 'reject');
    expect(run.outcome).toEqual({ error: 'enough' });
    expect(run.sent.length).toBe(2);
    expect(run.closed).toEqual(closes);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test.each([{ concurrency: 1 }, { settle: true }])('sends nothing once aborted, with %j', async (options) => {
    const run = start(2, { ...options, signal: AbortSignal.abort('early') }, sourceOf);
    await drain();
    expect(run.outcome).toEqual({ error: 'early' });
    expect(run.sent).toEqual([]);
  });
});

test('takes arguments, plain answers and optional elements', async () => {
  expect(await every([1, null, 2], { concurrency: 2, optional: true }).toFixed(1)).toEqual(['1.0', undefined, '2.0']);
});

test('reads a property of each element of a stream', async () => {
  expect(await every(Readable.from([{ id: 1 }, { id: 2 }]), { concurrency: 1 }).id()).toEqual([1, 2]);
});

test('resolves to no answers when there are no elements', async () => {
  await expect(every([], { concurrency: 1 }).abs()).resolves.toEqual([]);
});

test('a message that throws at once, or is not understood, is a failure like any other', async () => {
  const last = { save: jest.fn() };
  await expect(every([{}, last], { concurrency: 2 }).save()).rejects.toMatchObject({ code: 'NO_METHOD' });
  expect(last.save).not.toHaveBeenCalled();
});

test.each([false, true])("a source's error waits for those under way, with settle %s", async (settle) => {
  const run = start(1, { concurrency: 2, settle }, async function* (jobs) {
    yield* jobs;
    throw 'broken';
  });
  await drain();
  expect(run.outcome).toBeUndefined();
  await run.finish(0);
  expect(run.outcome).toEqual({ error: 'broken' });
});

test('a failure is not held up by a stalled source, nor hidden by its failing to close', async () => {
  const close = jest.fn().mockRejectedValue('closing');
  const run = start(1, { concurrency: 2 }, ([value]) => ({
    [Symbol.asyncIterator]: () => ({
      next: jest.fn(() => new Promise(() => {})).mockResolvedValueOnce({ value }),
      return: close,
    }),
  }));
  await drain();
  await run.finish(0, 'reject');
  expect(run.outcome).toEqual({ error: 0 });
  expect(close).toHaveBeenCalledTimes(1);
});

test('a spent source is refused', async () => {
  const all = every(streaming([1], {}), { concurrency: 1 });
  await all.abs();
  await expect(all.abs()).rejects.toMatchObject({ code: 'SPENT_ITERATOR' });
});

test('an endless source is refused', async () => {
  await expect(every(range(0, Infinity), { concurrency: 1 }).abs()).rejects.toMatchObject({ code: 'ENDLESS' });
});

test.each([0, -1, 1.5, NaN, '2', null])('a concurrency of %p is refused', (concurrency) => {
  expectError(() => every([], { concurrency }), 'INVALID_ARGUMENT');
});

test.each([
  ['a signal alone', [], { signal: AbortSignal.abort() }],
  ['a signal with settle turned off', [], { settle: false, signal: AbortSignal.abort() }],
  ['a controller in place of its signal', [], { concurrency: 1, signal: new AbortController() }],
  ['a misspelt option', [], { concurency: 1 }],
  ['an async source without options', streaming([], {}), undefined],
  ['an async source with only optional', streaming([], {}), { optional: true }],
])('%s is refused', (_label, source, options) => expectError(() => every(source, options), 'INVALID_ARGUMENT'));
