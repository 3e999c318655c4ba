import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { attempt, fixture, node, project, ROOT, run, tool, write } from './shell';

test('passes publint and Are the Types Wrong', () => {
  expect(run(tool('publint'), ['run', process.env.RETINUE_TARBALL, '--strict'])).toContain('All good');
  expect(run(tool('attw'), [process.env.RETINUE_TARBALL, '--no-definitely-typed'])).toContain('No problems found');
});

describe.each(['tarball', 'git'])('installed from %s', (origin) => {
  beforeAll(() => {
    if (origin === 'tarball') return mkdirSync(join(project(), origin));
    write('git/package.json', { name: 'git-user', private: true });
    run('npm', ['install', '--no-audit', `git+${pathToFileURL(ROOT)}`], join(project(), 'git'));
    expect(readdirSync(join(project(), 'git/node_modules/retinue'))).toContain('dist');
  });

  test('require and import share one copy', () => {
    const source = `import { createRequire } from 'node:module'; import { every, Collection } from 'retinue';
      console.log(every([1.5]).floor(), createRequire(import.meta.url)('retinue').Collection === Collection);`;
    expect(node(write(`${origin}/both.mjs`, source))).toBe('[ 1 ] true\n');
  });

  test("loads in a user's Jest", () => {
    write(
      `${origin}/user.test.js`,
      `const { Collection } = require('retinue');
      test('dates from outside the sandbox', () => {
        const { mtime } = require('node:fs').statSync(__filename);
        expect(Collection.of(mtime, new Date(mtime)).uniq()).toStrictEqual(Collection.of(mtime));
      });`,
    );
    const jest = [
      join(ROOT, 'node_modules/jest/bin/jest.js'),
      '--config',
      write(`${origin}/jest.config.json`, { transform: {} }),
    ];
    expect(attempt(process.execPath, jest).stderr).toMatch(/Tests: +1 passed, 1 total/);
  });
});

test('two copies work together', () => {
  const source = `const a = require('retinue'), b = require('second-copy');
    class Folder { [b.walk.children]() { return [1]; } }
    const Wrapper = b.delegateMissingTo('list')(class { list = null; });
    const codeOf = (action) => { try { action(); } catch (error) { return error.code; } };
    console.log(JSON.stringify([
      a.Collection !== b.Collection,
      a.Collection.of(1).equals(b.Collection.of(1)),
      a.Collection.of(a.Collection.of(1), b.Collection.of(1)).uniq().flat(),
      a.toEnum([1, 5, 9]).grep(b.range(0, 2)),
      new a.IntSet([b.upto(1, 1e15)]).equals(new b.IntSet(a.upto(1, 1e15))),
      a.walk(new Folder()).toArray(),
      a.product(b.orNone(b.range(0, 1e15))).at(-2),
      a.Enumerator.produce(1, () => { throw new b.StopIteration(); }).toArray(),
      codeOf(() => a.every(b.range(0, Infinity)).succ()),
      codeOf(() => a.send(new Wrapper(), 'push')),
    ]));`;
  expect(JSON.parse(node(write('copies.js', source)))).toEqual([
    true,
    true,
    [1],
    [1],
    true,
    [1],
    [1e15 - 1],
    [1],
    'ENDLESS',
    'NIL_TARGET',
  ]);
});

test.each([[[]], [['--frozen-intrinsics']]])('the decorators work in pairs under node %j', (flags) => {
  expect(node(...flags, write('pairs.cjs', fixture('decorator-pairs.cjs')))).toBe('60\n');
});

test('d3-array takes any Sequence', () => {
  const source = `import { median } from '${pathToFileURL(join(__dirname, 'node_modules/d3-array/dist/d3-array.mjs'))}';
    import { Collection, upto } from 'retinue';
    console.log([Collection.of(1, 2, 9), upto(1, 5), upto(1, 7).lazy(), upto(1, 9).toEnum()].map((xs) => median(xs)));`;
  expect(node(write('median.mjs', source))).toBe('[ 2, 3, 4, 5 ]\n');
});

describe.each([
  // What is imported, its ceiling in bytes, and its size while it is over that.
  ['{ delegate }', 5500, 6900],
  ['{ forwarding }', 5500, 7000],
  ['{ every }', 5500, 7400],
  ['{ Collection }', 16_000, 23_900],
  ['*', 30_000, 39_300],
])('importing %s, minified and gzipped,', (names, ceiling, over) => {
  let size;
  beforeAll(() => {
    const entry = write('size.js', `export ${names} from 'retinue';`);
    size = gzipSync(run(tool('esbuild'), [entry, '--bundle', '--minify', '--format=esm']), { level: 9 }).length;
    process.stdout.write(`${names}: ${size} bytes\n`);
  });

  // Jest reports it once a known miss is met, and its third number should then go.
  (over ? test.failing : test)(`is within ${ceiling} bytes${over ? ' (not met)' : ''}`, () => {
    expect(size).toBeLessThanOrEqual(ceiling);
  });

  if (over) test(`does not grow past ${over} bytes`, () => expect(size).toBeLessThanOrEqual(over));
});

test('each export works when it is all that a bundle imports', () => {
  const names = JSON.parse(node('-p', "JSON.stringify(Object.keys(require('retinue')))"));
  const entries = names.map((name, index) =>
    write(`alone/${index}.js`, `import { ${name} } from 'retinue'; console.log(typeof ${name});`),
  );
  run(tool('esbuild'), [...entries, '--bundle', '--outdir=alone/out']);
  expect(names.map((_, index) => node(`alone/out/${index}.js`))).toEqual(names.map(() => 'function\n'));
});

test('no public signature mentions any', () => {
  const folder = join(project(), 'node_modules/retinue/dist/cjs');
  const declarations = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.d.ts'));
  const code = (name) => readFileSync(join(folder, name), 'utf8').replace(/\/\*[^]*?\*\/|'.*?'|".*?"/g, '');
  expect(declarations).toContain('index.d.ts');
  expect(declarations.filter((name) => /\bany\b(?!<)/.test(code(name)))).toEqual([]);
});
