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

describe('a bundle', () => {
  /** The files of the package that an import brings. It also prints the size, minified and gzipped. */
  function filesFor(names) {
    const entry = write('size.js', `export ${names} from 'retinue';`);
    run(tool('esbuild'), [
      entry,
      '--bundle',
      '--minify',
      '--format=esm',
      '--outfile=size.out.js',
      '--metafile=size.json',
    ]);
    const size = gzipSync(readFileSync(join(project(), 'size.out.js')), { level: 9 }).length;
    process.stdout.write(`${names}: ${size} bytes\n`);
    const { inputs } = JSON.parse(readFileSync(join(project(), 'size.json'), 'utf8')).outputs['size.out.js'];
    return Object.keys(inputs)
      .filter((path) => inputs[path].bytesInOutput > 0)
      .map((path) => path.replace(/.*dist\/esm\//, ''));
  }

  const LISTS = ['enumerable/methods/', 'collection/', 'sources/'];
  const CHANGING = [
    'collection/change',
    'collection/collection',
    'collection/methods/changing',
    'collection/splice',
    'collection/key',
  ];
  const unusedBy = {
    delegate: [...LISTS, 'watching/', 'broadcast/', 'delegation/catch-all'],
    forwarding: [...LISTS, 'watching/', 'broadcast/', 'delegation/catch-all'],
    delegateMissingTo: [...LISTS, 'watching/', 'broadcast/'],
    nestedFunctor: [...LISTS, 'watching/', 'delegation/', 'rewrapping/'],
    every: [...LISTS, 'delegation/', 'rewrapping/', 'watching/cached'],
    Chainable: ['collection/', 'sources/', 'watching/cached', 'delegation/forwarder'],
    ImmutableCollection: [...CHANGING, 'sources/', 'watching/cached', 'watching/snapshot', 'delegation/forwarder'],
    Collection: ['collection/immutable', 'collection/key', 'sources/', 'watching/cached', 'delegation/forwarder'],
  };

  test.each(Object.entries(unusedBy))('of %s leaves out what it does not use', (name, unused) => {
    const files = filesFor(`{ ${name} }`);
    expect(files).toContain('core/errors/errors.js');
    expect(files.filter((file) => unused.some((start) => file.startsWith(start)))).toEqual([]);
  });

  test('of everything has each of those parts, so that none is left out only because it was renamed', () => {
    const files = filesFor('*');
    const parts = Object.values(unusedBy).flat();
    expect(parts.filter((start) => !files.some((file) => file.startsWith(start)))).toEqual([]);
  });

  test('of ImmutableCollection is smaller than one of Collection', () => {
    const [immutable, changing] = ['ImmutableCollection', 'Collection'].map((name) =>
      run(tool('esbuild'), [write('size.js', `export { ${name} } from 'retinue';`), '--bundle', '--minify']),
    );
    expect(gzipSync(immutable).length).toBeLessThan(gzipSync(changing).length);
  });
});

describe('the templates of generated code', () => {
  test.each(['cjs', 'esm'])('are all minified in dist/%s', (format) => {
    const folder = join(project(), 'node_modules/retinue/dist', format);
    const scripts = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
    const code = scripts.map((name) => readFileSync(join(folder, name), 'utf8')).join('');
    expect(new Set(code.match(/TEMPLATE = ./g))).toEqual(new Set(['TEMPLATE = "']));
  });

  // A template that does not compile turns code generation off without a word, so the program counts the compilations.
  test('compile once minified, and give the answers of the general code', () => {
    const source = `const counts = { asked: 0, compiled: 0 };
      globalThis.Function = new Proxy(Function, {
        construct(Real, args) { counts.asked++; const made = new Real(...args); counts.compiled++; return made; },
      });
      const { Collection, configure, Enumerable, every, forwarding, upto } = require('retinue');
      configure({ codegen: process.argv[2] === 'on' });
      class List extends forwarding(['each', 'push', 'size'], { extends: Enumerable }) {}
      const rows = upto(1, 40).map((n) => ({ n, twice: () => 2 * n }));
      const answers = [1, 2, 3].map(() => [
        new List([1]).push(2), new List([1]).size, new List(rows).sum('n'),
        every(rows).twice(), every([1.5]).floor(), Collection.from(rows).indexOf(rows[39]),
        upto(1, 99).lazy().map((n) => n * 3).select((n) => n % 2).drop(1).take(2).toArray(),
      ]);
      console.log(JSON.stringify({ answers, ...counts }));`;
    const [on, off] = ['on', 'off'].map((codegen) => JSON.parse(node(write('templates.js', source), codegen)));
    expect(on.answers).toEqual(off.answers);
    expect(on.asked).toBeGreaterThan(5);
    expect(on.compiled).toBe(on.asked);
  });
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
