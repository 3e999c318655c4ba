// `npm run bench [-- part [pattern]] [--publish]`. docs/performance.md describes the parts and the settings.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Part } from './compare';
import { ENGINE_IDS, engineOf } from './engines';
import { publish } from './figures';
import { methodsPart } from './methods/report';
import { peersPart } from './peers/report';
import { groupPart } from './programs/report';

const PARTS: Record<string, Part> = {
  programs: groupPart('programs', { withRetinue: '' }),
  jobs: groupPart('jobs', { withRetinue: '' }),
  immutable: groupPart('immutable', { withRetinue: '', withList: 'List on ' }),
  methods: methodsPart,
  peers: peersPart,
};

const { values, positionals } = parseArgs({ options: { publish: { type: 'boolean' } }, allowPositionals: true });
const [part, pattern = ''] = positionals;
const isPublishing = values.publish ?? false;
if (part && !Object.hasOwn(PARTS, part))
  throw new Error(`There is no part "${part}". Choose from ${Object.keys(PARTS).join(', ')}.`);
if (isPublishing && pattern) throw new Error(`--publish needs a whole table. Leave out the pattern "${pattern}".`);

const isThorough = isPublishing || !part;
const engines = (process.env.ENGINES?.split(',') ?? (isThorough ? ENGINE_IDS : ['node'])).map(engineOf);
const versions = engines.map((engine) => engine.version).join(', ');
const conditions = `${versions}, on ${cpus().length} cores of ${cpus()[0].model}.`;
console.log(`${conditions}\n`);

for (const name of part ? [part] : Object.keys(PARTS)) {
  // A mean over hundreds of everyday calls needs fewer rounds than a single row does.
  const thoroughRounds = name === 'methods' ? 3 : 7;
  const rounds = Number(process.env.ROUNDS ?? (isThorough ? thoroughRounds : 1));
  if (!(rounds >= 1)) throw new Error(`ROUNDS is "${process.env.ROUNDS}". Give a number of at least 1.`);
  const table = PARTS[name]({ engines, rounds, pattern, isThorough });
  console.log(`${table}\n`);
  if (isPublishing && !process.exitCode) {
    publish(name, table);
    publish('conditions', conditions);
  }
}
