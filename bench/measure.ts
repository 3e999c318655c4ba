// Times one contender in this process, and prints a Measurement. run.ts starts it.
import { createHash } from 'node:crypto';
import { configure } from 'retinue';
import { cases } from './cases';

export interface Measurement {
  readonly nanoseconds: number;
  readonly digest: string;
}

async function measure([caseName, contender, codegen]: string[]): Promise<Measurement> {
  configure({ codegen: codegen === 'on' });
  const { contenders, units = 1 } = cases.find(({ name }) => name === caseName) as (typeof cases)[number];
  const work = await contenders[contender]();

  const { Bench } = await import('tinybench');
  const bench = new Bench({ time: 500, iterations: 16, warmupTime: 300, warmupIterations: 8, throws: true });
  const [{ result }] = bench.add(contender, work, { async: false }).runSync();
  if (result.state !== 'completed') throw new Error(`${contender} ended as ${result.state}`);

  // Groups come as a Map or as an object.
  const json = JSON.stringify(work(), (_, value: unknown) =>
    value instanceof Map ? Object.fromEntries(value) : value,
  );
  return { nanoseconds: (result.latency.p50 * 1e6) / units, digest: createHash('sha256').update(json).digest('hex') };
}

void measure(process.argv.slice(2)).then((measurement) => console.log(JSON.stringify(measurement)));
