// What a measuring process needs. compare.ts starts such processes and reads what they print.
import { createHash } from 'node:crypto';

export interface Measurement {
  readonly nanoseconds: number;
  /** A hash of the result, which must be the same for all the contenders. */
  readonly digest: string;
}

export type Outcome = Measurement | { readonly error: string };

/** In milliseconds. */
interface Durations {
  readonly warmupTime: number;
  readonly time: number;
}

/** Does a job some number of times, and returns the result of one. */
export type Work = (repeats: number) => unknown;

export function digestOf(result: unknown): string {
  // Groups come as a Map or as an object.
  const json = JSON.stringify([result], (_, value: unknown) =>
    value instanceof Map ? Object.fromEntries(value) : value instanceof Set ? [...value] : value,
  );
  return createHash('sha256').update(json).digest('hex');
}

/** The processor's time for this process, which a busy machine distorts far less than the clock's. */
export function nanosecondsUsed(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

export async function medianNanoseconds(
  work: () => unknown,
  durations: Durations,
  isAsync: boolean = false,
): Promise<number> {
  const { Bench } = await import('tinybench');
  // On a busy machine, a warm-up by the clock would end before the engine had optimised the work.
  for (const end = nanosecondsUsed() + durations.warmupTime * 1e6; nanosecondsUsed() < end;) await work();
  const bench = new Bench({ time: durations.time, iterations: 9, warmup: false, throws: true }).add('work', work, {
    async: isAsync,
  });
  const [{ result }] = isAsync ? await bench.run() : bench.runSync();
  if (result.state !== 'completed') throw new Error(`A measurement ended as ${result.state}`);
  return result.latency.p50 * 1e6;
}

/** How many repeats make one sample long enough for the clock. */
function repeatsFor(work: Work): number {
  let repeats = 2;
  for (let start = performance.now(); repeats < 4096; repeats *= 2, start = performance.now()) {
    work(repeats);
    if (performance.now() - start > 0.2) break;
  }
  return repeats;
}

export async function measure(work: Work, durations: Durations): Promise<Measurement> {
  const digest = digestOf(work(1));
  // The first count is too low, since the code is still cold.
  repeatsFor(work);
  const repeats = repeatsFor(work);
  return { nanoseconds: (await medianNanoseconds(() => work(repeats), durations)) / repeats, digest };
}

/** Prints, as JSON, the measurement of each row or the error that stopped it. */
export async function printOutcomes(
  names: string[],
  measureRow: (name: string) => Promise<Measurement>,
): Promise<void> {
  const outcomes: Record<string, Outcome> = {};
  for (const name of names) outcomes[name] = await measureRow(name).catch((error) => ({ error: String(error) }));
  process.stdout.write(JSON.stringify(outcomes));
}
