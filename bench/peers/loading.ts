// Times the loading of one package. A module loads once, so each sample needs a process. report.ts starts it.
import { createRequire } from 'node:module';
import { printOutcomes } from '../timing';

const [contender, name] = process.argv.slice(2);

void printOutcomes([name], async () => {
  const start = performance.now();
  createRequire(__filename)(contender.toLowerCase());
  return { nanoseconds: (performance.now() - start) * 1e6, digest: '' };
});
