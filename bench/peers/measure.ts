// Times one contender of one case in this process, and prints a Measurement. report.ts starts it.
import { configure } from 'retinue';
import { digestOf, type Measurement, medianNanoseconds } from '../timing';
import { cases } from './cases';

async function measure([caseName, contender, codegen]: string[]): Promise<Measurement> {
  configure({ codegen: codegen === 'on' });
  const { contenders, units = 1, isAsync } = cases.find(({ name }) => name === caseName) as (typeof cases)[number];
  const work = await contenders[contender]();
  const nanoseconds = await medianNanoseconds(work, { time: 500, warmupTime: 300 }, isAsync);
  return { nanoseconds: nanoseconds / units, digest: digestOf(await work()) };
}

void measure(process.argv.slice(2)).then((measurement) => console.log(JSON.stringify(measurement)));
