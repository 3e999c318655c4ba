import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '..');

/** A user's project outside the checkout, with the tarball installed. */
export const project = () => process.env.RETINUE_PROJECT as string;

export const tool = (name: string) => join(__dirname, 'node_modules', '.bin', name);

export const fixture = (name: string) => readFileSync(join(__dirname, 'fixtures', name), 'utf8');

export const compilers = {
  '5.9': join(__dirname, 'node_modules/typescript-5.9/bin/tsc'),
  '6.0': join(ROOT, 'node_modules/typescript/bin/tsc'),
  '7': join(__dirname, 'node_modules/typescript-7/bin/tsc'),
};

const env = {
  ...process.env,
  // Jest sets this to 'test', which would give bundlers their development builds.
  NODE_ENV: undefined,
  NO_COLOR: '1',
  FORCE_COLOR: undefined,
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
};

export function attempt(command: string, args: string[], cwd = project()) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** What a command printed. It throws if the command fails. */
export function run(command: string, args: string[], cwd = project()) {
  const { status, stdout, stderr } = attempt(command, args, cwd);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}\n${stdout}${stderr}`);
  return stdout;
}

export const node = (...args: string[]) => run(process.execPath, args);

export function write(name: string, content: string | object) {
  const path = join(project(), name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return path;
}

/** A strict tsconfig.json for a folder of the project. Unlike most users', it checks our declarations too. */
export function configure(folder: string, options: object = {}) {
  const strict = {
    strict: true,
    target: 'es2022',
    lib: ['es2023', 'dom'],
    module: 'nodenext',
    types: [],
    skipLibCheck: false,
  };
  return write(`${folder}/tsconfig.json`, { compilerOptions: { ...strict, rootDir: '.', outDir: 'out', ...options } });
}
