// Checks one limit in this process, and prints its Verdict. run.ts starts it.
import type { Limit } from './limit';
import { limits } from './limits';

async function check(name: string): Promise<void> {
  const limit = Object.values(limits)
    .flat()
    .find((one) => one.name === name) as Limit;
  try {
    console.log(JSON.stringify(await limit.check()));
  } catch (error) {
    console.log(JSON.stringify({ figure: String(error), holds: false }));
  }
}

void check(process.argv[2]);
