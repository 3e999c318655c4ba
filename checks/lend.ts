import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { project, ROOT } from './shell';

/**
 * Installs pinned packages in a folder of the project, without the network. `name:source` installs one under another name.
 * Symbolic links will not do: Turbopack refuses those that leave the project, and a tool would find the wrong peers.
 */
export function lend(folder: string, packages: string[]) {
  const modules = join(project(), folder, 'node_modules');
  const seen = new Set<string>();

  function add(source: string, name: string) {
    if (seen.has(source)) return;
    seen.add(source);
    if (!existsSync(join(modules, name))) mirror(source, join(modules, name));
    const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
    for (const dependency of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const found = locate(dependency, source);
      if (!found) continue; // Another platform's binary.
      const isNested = found.startsWith(join(source, 'node_modules'));
      add(found, isNested ? join(name, relative(source, found)) : found.replace(/^.*?node_modules./, ''));
    }
  }

  for (const entry of packages) {
    const [name, source = name] = entry.split(':');
    add(locate(source, __dirname), name);
  }
}

function locate(name: string, from: string) {
  const path = join(from, 'node_modules', name);
  if (existsSync(path)) return path;
  return from === ROOT ? undefined : locate(name, dirname(from));
}

function mirror(source: string, copy: string) {
  mkdirSync(copy, { recursive: true });
  for (const entry of readdirSync(source, { withFileTypes: true })) {
    const [from, to] = [join(source, entry.name), join(copy, entry.name)];
    if (entry.isDirectory()) mirror(from, to);
    else if (entry.isFile()) linkOrCopy(from, to);
  }
}

// A hard link costs nothing, but cannot reach a temporary folder on another disk.
function linkOrCopy(from: string, to: string) {
  try {
    linkSync(from, to);
  } catch {
    copyFileSync(from, to);
  }
}
