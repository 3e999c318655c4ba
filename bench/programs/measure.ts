// Times one side of each program of a group in this process. report.ts starts it.
import { measure, printOutcomes } from '../timing';
import { groups, type Program } from './programs';

const [side, group, pattern] = process.argv.slice(2) as [keyof Program, string, string];
const programs = { ...groups.programs, ...groups[group] };

async function runnerOf(name: string): Promise<() => unknown> {
  const program = await programs[name]();
  return program[side] ?? program.byHand;
}

/** Runs the whole programs and the group's own first, since the classes of an application share the library's code. */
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
  return measure(work, { warmupTime: side === 'byHand' ? 120 : 350, time: 60 });
}

const wanted = Object.keys(groups[group]).filter((name) => name.match(pattern));
void runAll().then(() => printOutcomes(wanted, measureProgram));
