// Times one side of each program in this process. report.ts starts it.
import { measure, printOutcomes } from '../timing';
import { programs } from './programs';

const [contender, pattern] = process.argv.slice(2);

async function runnerOf(name: string): Promise<() => unknown> {
  const program = await programs[name]();
  return contender === 'retinue' ? program.withRetinue : program.byHand;
}

/** Runs all the programs first, since the classes of an application share the library's code. */
async function runAll(): Promise<void> {
  const loaded = await Promise.allSettled(Object.keys(programs).map(runnerOf));
  for (let round = 0; round < 30; round++)
    await Promise.allSettled(loaded.map(async (runner) => runner.status === 'fulfilled' && runner.value()));
}

async function measureProgram(name: string): ReturnType<typeof measure> {
  const run = await runnerOf(name);
  const kept: unknown[] = [{}, {}];
  const work = (repeats: number): unknown => {
    for (let n = 0; n < repeats; n++) kept[n & 1] = run();
    return kept[0];
  };
  return measure(work, { warmupTime: contender === 'retinue' ? 350 : 120, time: 60 });
}

const wanted = Object.keys(programs).filter((name) => new RegExp(pattern).test(name));
void runAll().then(() => printOutcomes(wanted, measureProgram));
