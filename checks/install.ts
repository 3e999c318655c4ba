import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { project, ROOT, run, write } from './shell';

export default function install() {
  process.env.RETINUE_PROJECT = mkdtempSync(join(tmpdir(), 'retinue-'));
  const tarball = run('npm', ['pack', '--silent', '--pack-destination', project()], ROOT).trim().split('\n').at(-1);
  process.env.RETINUE_TARBALL = join(project(), tarball as string);
  write('package.json', { name: 'user', private: true });
  run('npm', ['install', '--no-audit', `./${tarball}`, `second-copy@file:${tarball}`]);
  cpSync(join(ROOT, 'node_modules/expect-type'), join(project(), 'node_modules/expect-type'), { recursive: true });
}
