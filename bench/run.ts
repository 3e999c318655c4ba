// `npm run bench` measures everything and writes the figures into the manual. docs/performance.md has the other uses.
import { cpus } from 'node:os';
import type { Part } from './compare';
import { ENGINE_IDS, engineOf } from './engines';
import { publish } from './figures';
import { methodsPart } from './methods/report';
import { watchedPart } from './methods/watched';
import { peersPart } from './peers/report';
import { groupPart } from './programs/report';

const PARTS: Record<string, Part> = {
  programs: groupPart('programs', { withRetinue: '' }),
  jobs: groupPart('jobs', { withRetinue: '' }),
  immutable: groupPart('immutable', { withRetinue: '', withList: 'List, ' }),
  methods: methodsPart,
  watched: watchedPart,
  peers: peersPart,
};

const [part, pattern = ''] = process.argv.slice(2);
if (part && !Object.hasOwn(PARTS, part))
  throw new Error(`There is no part "${part}". Choose from ${Object.keys(PARTS).join(', ')}.`);

const { ENGINES, ROUNDS, RETINUE } = process.env;
const isPublishing = !part && !pattern && !ENGINES && !RETINUE;
const engines = (ENGINES?.split(',') ?? (part ? ['node'] : ENGINE_IDS)).map(engineOf);
const rounds = Number(ROUNDS ?? (part ? 1 : 2));
if (!(rounds >= 1)) throw new Error(`ROUNDS is "${ROUNDS}". Give a number of at least 1.`);

const versions = engines.map((engine) => engine.version).join(', ');
const places: Record<string, string> = { conditions: `${versions}, on ${cpus().length} cores of ${cpus()[0].model}.` };
console.log(`${places.conditions}\n`);

for (const measure of part ? [PARTS[part]] : Object.values(PARTS)) {
  const tables = measure({ engines, rounds, pattern, isPublishing });
  console.log(`${Object.values(tables).join('\n\n')}\n`);
  Object.assign(places, tables);
}
if (isPublishing && !process.exitCode) for (const [name, figures] of Object.entries(places)) publish(name, figures);
