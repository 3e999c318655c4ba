import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf, textOf } from './pages';
import { expectProgramOutput, PROGRAM } from './program';
import { attempt, compilers, configure, fixture, node, project, ROOT, run, tool, write } from './shell';

const modes = [true, false].flatMap((legacy) => [true, false].map((defines) => ({ legacy, defines })));

describe.each(modes)('legacy decorators: $legacy, fields defined: $defines', ({ legacy, defines }) => {
  const folder = `program-${legacy}-${defines}`;
  const source = () => write(`${folder}/program.ts`, PROGRAM);
  const tsconfig = () => configure(folder, { experimentalDecorators: legacy, useDefineForClassFields: defines });

  test('tsc', () => {
    source();
    node(compilers['6.0'], '-p', tsconfig());
    expectProgramOutput(node(`${folder}/out/program.js`));
  });

  test.each([[[]], [['--minify']], [['--minify', '--keep-names', '--target=es2020']]])('esbuild %j', (flags) => {
    run(tool('esbuild'), [
      source(),
      '--bundle',
      '--target=es2022',
      `--tsconfig=${tsconfig()}`,
      `--outfile=${folder}/esbuild.js`,
      ...flags,
    ]);
    expectProgramOutput(node(`${folder}/esbuild.js`));
  });

  test('swc', async () => {
    const { transformSync } = await import('@swc/core');
    const decorators = legacy ? { legacyDecorator: true } : { decoratorVersion: '2023-11' };
    const jsc = {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: true },
      transform: { ...decorators, useDefineForClassFields: defines },
    };
    expectProgramOutput(
      node(write(`${folder}/swc.js`, transformSync(PROGRAM, { jsc, module: { type: 'commonjs' } }).code)),
    );
  });

  test('Babel', async () => {
    const { transformSync } = await import('@babel/core');
    const options = { cwd: __dirname, filename: 'program.ts', configFile: false, babelrc: false };
    const stripped = transformSync(PROGRAM, {
      ...options,
      presets: [['@babel/preset-typescript', { allowDeclareFields: true }]],
      parserOpts: { plugins: ['decorators'] },
    });
    const { code } = transformSync(stripped.code, {
      ...options,
      assumptions: { setPublicClassFields: !defines },
      plugins: [
        ['@babel/plugin-proposal-decorators', { version: legacy ? 'legacy' : '2023-11' }],
        '@babel/plugin-transform-class-static-block',
        '@babel/plugin-transform-class-properties',
        '@babel/plugin-transform-modules-commonjs',
      ],
    });
    expectProgramOutput(node(write(`${folder}/babel.js`, code)));
  });
});

describe.each(Object.entries(compilers))('TypeScript %s', (version, tsc) => {
  test('types the decorators under experimentalDecorators', () => {
    write(`legacy-${version}/decorators.ts`, readFileSync(join(ROOT, 'spec/types/decorators.types.ts'), 'utf8'));
    expect(node(tsc, '-p', configure(`legacy-${version}`, { experimentalDecorators: true, noEmit: true }))).toBe('');
  });

  test("passes the type specs, and emits a user's own declarations from them", () => {
    cpSync(join(ROOT, 'spec/types'), join(project(), `types-${version}`), { recursive: true });
    node(tsc, '-p', configure(`types-${version}`, { declaration: true, emitDeclarationOnly: true }));
    const emitted = readFileSync(join(project(), `types-${version}/out/sequences.types.d.ts`), 'utf8');
    expect(emitted).toContain('class Peeps extends Collection<Peep>');
    expect(emitted).not.toMatch(/dist\/|\bany\b/);
    expect(emitted.length).toBeLessThan(6000);
    const immutable = readFileSync(join(project(), `types-${version}/out/immutable.types.d.ts`), 'utf8');
    expect(immutable).toContain('class Lines extends ImmutableCollection<Line>');
    expect(immutable).not.toMatch(/dist\/|\bany\b/);
  });

  test('accepts undefined for every option under exactOptionalPropertyTypes', () => {
    for (const name of readdirSync(join(ROOT, 'spec/types')).filter((name) => name.endsWith('options.types.ts')))
      write(`exact-${version}/${name}`, readFileSync(join(ROOT, 'spec/types', name), 'utf8'));
    const tsconfig = configure(`exact-${version}`, { exactOptionalPropertyTypes: true, noEmit: true });
    expect(node(tsc, '-p', tsconfig)).toBe('');
  });

  test("emits the manual's subclass of forwarding under isolatedDeclarations", () => {
    const folder = `isolated-${version}`;
    const [example] = blocksOf(textOf('docs/toolchains.md')).filter((block) => block.includes('ForwardingClass'));
    write(`${folder}/stack.ts`, example);
    node(tsc, '-p', configure(folder, { isolatedDeclarations: true, declaration: true, emitDeclarationOnly: true }));
    write(`${folder}-user/stack.d.ts`, readFileSync(join(project(), folder, 'out/stack.d.ts'), 'utf8'));
    write(
      `${folder}-user/user.ts`,
      `import { expectTypeOf } from 'expect-type';
      import { Stack } from './stack';
      expectTypeOf(new Stack([1]).pop()).toEqualTypeOf<number | undefined>();`,
    );
    expect(node(tsc, '-p', configure(`${folder}-user`, { noEmit: true, skipLibCheck: true }))).toBe('');
  });

  test.each(['es2022', 'esnext'])('types the iterators with lib %s', (lib) => {
    const folder = `iterators-${version}-${lib}`;
    write(`${folder}/overrides.ts`, readFileSync(join(ROOT, 'spec/types/iterators.types.ts'), 'utf8'));
    if (lib === 'esnext') write(`${folder}/helpers.ts`, fixture('iterator-helpers.ts'));
    expect(node(tsc, '-p', configure(folder, { lib: [lib], declaration: true, emitDeclarationOnly: true }))).toBe('');
  });

  test.each([
    ['Collection', 'Collection<Item>', ''],
    ['ImmutableCollection', 'ImmutableCollection<Item>', ''],
    ['KeyedCollection', 'KeyedCollection<Item, number>', 'protected keyOf(item: Item) { return item.id; }'],
  ])('checks 50 subclasses of %s that call of and from in under 40,000 instantiations', (name, parent, body) => {
    const subclass = `interface Item { id: number; field#: string }
      class List extends ${parent} { ${body} }
      List.from(List.of({ id: 1, field#: '' }));`;
    const classes = Array.from({ length: 50 }, (_, n) => subclass.replace(/\b(Item|List)\b|#/g, `$1${n}`));
    write(`cost-${version}/classes.ts`, [`import { ${name} } from 'retinue';`, ...classes].join('\n'));
    const tsconfig = configure(`cost-${version}`, { noEmit: true, skipLibCheck: true });
    const count = Number(/Instantiations: +(\d+)/.exec(node(tsc, '-p', tsconfig, '--extendedDiagnostics'))[1]);
    process.stdout.write(`TypeScript ${version}, ${name}: ${count} instantiations\n`);
    expect(count).toBeLessThan(40_000);
  });

  test.each([
    ["@delegate('list', ['psuh']) class A { list = [1]; }", 'psuh'],
    ['every([1]).flor();', 'flor'],
    ['Collection.of({ age: 1 }).every.agee();', 'agee'],
    ["Collection.of({ age: 1 }).sortBy('agee');", 'agee'],
  ])('says what is misspelt in %s', (line, name) => {
    write(`misspelt-${version}/line.ts`, `import { Collection, delegate, every } from 'retinue';\n${line}`);
    const { stdout } = attempt(process.execPath, [
      tsc,
      '-p',
      configure(`misspelt-${version}`, { noEmit: true, skipLibCheck: true }),
    ]);
    expect(stdout).toContain(name);
    expect(stdout.length).toBeLessThan(400);
  });
});
