import { inOwnProcess, type Measurement } from '../timing';
import { CONTENDERS, type ContenderName, nameOf, type Row, rows } from './rows';

/** Nanoseconds for one call. */
export type Times = Record<'retinue' | 'codegen off' | 'hand-written', number> & Partial<Record<ContenderName, number>>;

export interface Result {
  readonly row: Row;
  readonly short: Times;
  readonly long: Times;
}

function timesAt(size: number, rounds: number, wanted: string): (Times | undefined)[] {
  // The contenders take turns, so that a slow spell of the machine falls on all of them.
  const runs = Array.from({ length: rounds }, () =>
    CONTENDERS.map((contender) =>
      inOwnProcess<(Measurement | null)[]>(`${__dirname}/measure.ts`, contender, `${size}`, wanted),
    ),
  );
  return rows.map((row, index) => {
    const byContender = CONTENDERS.map((_, column) => runs.flatMap((round) => round[column][index] ?? []));
    const digests = new Set(byContender.flat().map(({ digest }) => digest));
    if (digests.size > 1) throw new Error(`The results differ in: ${nameOf(row)}`);
    const times = byContender.flatMap((all, column) =>
      all.length ? [[CONTENDERS[column], Math.min(...all.map((one) => one.nanoseconds))]] : [],
    );
    return digests.size ? (Object.fromEntries(times) as Times) : undefined;
  });
}

export function measureMethods(rounds: number, wanted: string): Result[] {
  const [short, long] = [10, 1000].map((size) => timesAt(size, rounds, wanted));
  return rows.flatMap((row, index) => (long[index] ? { row, short: short[index] as Times, long: long[index] } : []));
}

export function ratioOf(times: Times, contender: 'retinue' | 'codegen off' = 'retinue'): number {
  return times[contender] / times['hand-written'];
}

/** The most that our time over the hand-written one should be. */
export function targetOf({ row, long }: Result): number {
  return row.sort !== 'other' ? 2.5 : long['hand-written'] < 10 ? 10 : 5;
}
