// The kinds of bound that `npm run limits` holds.
import { rounded, showTime } from '../figures';
import { nanosecondsUsed } from '../timing';

export interface Verdict {
  readonly figure: string;
  readonly holds: boolean;
  /** For a loop, how many times as long it took at ten times the size. */
  readonly growth?: number;
}

export interface Limit {
  readonly name: string;
  check(): Verdict | Promise<Verdict>;
}

/** Sets up a job of some size, and returns the part to time. */
export type Job = (size: number) => () => unknown;

/** Linear work grows 10 times and quadratic work 100 times. Data that outgrows the processor's caches lies between. */
const MOST_GROWTH = 40;

/** A loop that takes less than this for each step is not quadratic at these sizes, whatever noise does to the ratio. */
const NEGLIGIBLE_STEP_NANOSECONDS = 250;

const MOST_OVER_ARRAY = 5;

/** The best of as many runs as fit in a tenth of a second, and of two unless the first is very slow. */
function nanosecondsOf(job: Job, size: number): number {
  const times: number[] = [];
  const begun = nanosecondsUsed();
  while (nanosecondsUsed() - begun < (times.length < 2 ? 5e8 : 1e8)) {
    const work = job(size);
    const start = nanosecondsUsed();
    work();
    times.push(nanosecondsUsed() - start);
  }
  return times.reduce((best, time) => Math.min(best, time));
}

/**
 * A job whose data has survived garbage collection, as it has in a program that has run for a while. V8 shifts a long array
 * several times more slowly after that, and a job that allocates little would otherwise never get there.
 */
export function aged(job: Job): Job {
  return (size) => {
    const work = job(size);
    globalThis.gc?.();
    globalThis.gc?.();
    return work;
  };
}

/**
 * The job must take about ten times as long at ten times the size. Where an array's own cost grows faster, as that of
 * `shift` does, `onArray` is the same job on an array, and it is enough to stay near that.
 */
export function growth(name: string, size: number, job: Job, onArray?: Job): Limit {
  const check = (): Verdict => {
    // The small size runs twice, since cold code would make it look slow and so hide the growth. The large one does
    // too, since another process can spoil its few runs.
    const [cold, first, warm, second] = [size, size * 10, size, size * 10].map((count) => nanosecondsOf(job, count));
    const small = Math.min(cold, warm);
    const large = Math.min(first, second);
    const growth = large / small;
    const figure = `${showTime(small)} at ${size.toLocaleString('en')}; ${rounded(growth)} times that at ten times the size`;
    const holds = growth < MOST_GROWTH || large / (size * 10) < NEGLIGIBLE_STEP_NANOSECONDS;
    if (holds || !onArray) return { figure, holds, growth };
    const overArray = large / nanosecondsOf(aged(onArray), size * 10);
    return { figure: `${figure}, and ${rounded(overArray)} times an array's`, holds: overArray < MOST_OVER_ARRAY };
  };
  return { name, check };
}

/** A job that makes a subject of its size, and then takes as many steps on it. */
export function steps<T>(make: (size: number) => T, step: (subject: T, n: number, size: number) => unknown): Job {
  return (size) => {
    const subject = make(size);
    return () => {
      for (let n = 0; n < size; n++) step(subject, n, size);
    };
  };
}

/** The cost of one step must not depend on the size of its subject. */
export function constant<T>(
  name: string,
  make: (size: number) => T,
  step: (subject: T, n: number, size: number) => unknown,
): Limit {
  return growth(name, 1000, steps(make, step));
}
