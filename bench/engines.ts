// Finds the engines, and prepares scripts that any of them can run without a loader.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export interface Engine {
  readonly id: string;
  /** Such as "Node 20". */
  readonly name: string;
  readonly version: string;
  readonly path: string;
}

const ROOT = resolve(__dirname, '..');

function toolOfChecks(name: string): string {
  const path = join(ROOT, 'checks/node_modules/.bin', name);
  if (!existsSync(path)) throw new Error(`The benchmark needs ${path}. Run \`npm ci\` in checks/.`);
  return path;
}

/** `node` is the one that runs this script. The checks install the other two. */
export const ENGINE_IDS = ['node', 'newest', 'bun'];

export function engineOf(id: string): Engine {
  if (!ENGINE_IDS.includes(id)) throw new Error(`ENGINES has "${id}". Choose from ${ENGINE_IDS.join(',')}.`);
  const path = id === 'node' ? process.execPath : toolOfChecks(id === 'bun' ? 'bun' : 'node');
  const version = execFileSync(path, ['--version'], { encoding: 'utf8' }).trim().replace(/^v/, '');
  return id === 'bun'
    ? { id, path, name: 'Bun', version: `Bun ${version}` }
    : { id, path, name: `Node ${parseInt(version)}`, version: `Node ${version}` };
}

/** A folder in which `retinue` is the built package, and each other package is one of this repository's. */
function makeProject(): string {
  if (!process.env.RETINUE) execSync('npm run --silent build', { cwd: ROOT, stdio: 'inherit' });
  const outer = mkdtempSync(join(tmpdir(), 'retinue-bench-'));
  process.on('exit', () => rmSync(outer, { recursive: true }));
  const folder = join(outer, 'project');
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(outer, 'node_modules'), 'junction');
  symlinkSync(resolve(process.env.RETINUE ?? ROOT), join(folder, 'node_modules/retinue'), 'junction');
  return folder;
}

let project: string | undefined;

/** Compiles a script of bench/ into one file, which loads its packages as a user's program would. */
export function compiled(script: string): string {
  const file = join((project ??= makeProject()), `${script.replace('/', '-')}.cjs`);
  // The empty tsconfig keeps esbuild from following `paths` to lib/.
  const options = '--bundle --packages=external --platform=node --target=es2022 --tsconfig-raw={} --log-level=error';
  if (!existsSync(file))
    execFileSync(toolOfChecks('esbuild'), [
      join(__dirname, `${script}.ts`),
      `--outfile=${file}`,
      '--banner:js="use strict";',
      ...options.split(' '),
    ]);
  return file;
}
