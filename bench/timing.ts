import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';

export interface Measurement {
  readonly nanoseconds: number;
  /** Of the result, which must be the same for all the contenders. */
  readonly digest: string;
}

export function digestOf(result: unknown): string {
  // Groups come as a Map or as an object.
  const json = JSON.stringify([result], (_, value: unknown) =>
    value instanceof Map ? Object.fromEntries(value) : value instanceof Set ? [...value] : value,
  );
  return createHash('sha256').update(json).digest('hex');
}

export async function medianNanoseconds(
  work: () => unknown,
  options: { warmupTime: number; time: number },
  isAsync: boolean = false,
): Promise<number> {
  const { Bench } = await import('tinybench');
  const bench = new Bench({ ...options, iterations: 16, warmupIterations: 8, throws: true }).add('work', work, {
    async: isAsync,
  });
  const [{ result }] = isAsync ? await bench.run() : bench.runSync();
  if (result.state !== 'completed') throw new Error(`A measurement ended as ${result.state}`);
  return result.latency.p50 * 1e6;
}

/** Runs a script of the benchmark in a process of its own, and gives the JSON that it prints. */
export function inOwnProcess<Printed>(script: string, ...args: string[]): Printed {
  return JSON.parse(
    execFileSync(process.execPath, [...process.execArgv, script, ...args], { encoding: 'utf8' }),
  ) as Printed;
}

export function rounded(number: number): number {
  return Number(number.toPrecision(2));
}

export function showTime(nanoseconds: number): string {
  const [unit, size] = nanoseconds >= 1e6 ? ['ms', 1e6] : nanoseconds >= 1e3 ? ['µs', 1e3] : ['ns', 1];
  return `${rounded(nanoseconds / size)} ${unit}`;
}

export function markdownTable(head: string[], lines: (string | number)[][]): string {
  return [head, head.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
