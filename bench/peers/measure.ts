// Times one contender of one case in this process. report.ts starts it.
import { configure } from 'retinue';
import { digestOf, medianNanoseconds, printOutcomes } from '../timing';
import type { Case } from './case';
import { cases } from './cases';

const [contender, name] = process.argv.slice(2);

void printOutcomes([name], async () => {
  configure({ codegen: contender !== 'codegen off' });
  const { contenders, units = 1, isAsync } = cases.find((one) => one.name === name) as Case;
  const work = await (contenders[contender] ?? contenders.retinue)();
  const nanoseconds = await medianNanoseconds(work, { time: 120, warmupTime: 200 }, isAsync);
  return { nanoseconds: nanoseconds / units, digest: digestOf(await work()) };
});
