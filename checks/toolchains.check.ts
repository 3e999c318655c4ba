import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lend } from './lend';
import { blocksOf, textOf, withClaims } from './pages';
import { fixture, node, project, run, tool, write } from './shell';
import { next, rollup, type Starter, typeStripping, vite, vitest, webpack } from './starters';

const REPORT = 'export const report = JSON.stringify(answers);';
const TIMINGS = [2, 2, 87.1, [12, 87]];
const PLAYLIST = ['Air', 'Finale'];

/** The README's example without decorators, as a module whose answers are the values that it makes claims about. */
function readmeExample() {
  const block = blocksOf(textOf('README.md')).find((code) => code.includes('extends ImmutableCollection'));
  if (!block) throw new Error('README.md has no ts block that extends ImmutableCollection');
  // The page imports once, in its first block, and a starter may refuse an import that is not used.
  const code = withClaims(block.replace(/^import .*$/gm, ''));
  const exported = JSON.parse(node('-p', "JSON.stringify(Object.keys(require('retinue')))"));
  const used = exported.filter((name) => new RegExp(`(?<![.'\\w])${name}\\b`).test(code.replace(/\/\/.*/g, '')));
  return `import { ${used} } from 'retinue';
    export const answers: unknown[] = [];
    const printsAs = (value: unknown, _text: string) => answers.push(JSON.stringify(value));
    function throwsCode(action: () => unknown, _name: string) {
      try {
        action();
      } catch (error) {
        answers.push(String(error));
      }
    }
    ${code}`;
}

/** Makes a project from a starter, with the tarball and these sources, then builds and runs it. */
async function reportsOf(starter: Starter, name: string, options: object, sources: Record<string, string>) {
  const folder = `starters/${name.replace(/\W+/g, '-')}`;
  for (const [path, content] of Object.entries({ ...starter.files(options), ...sources })) {
    write(`${folder}/${path}`, content);
  }
  const cwd = join(project(), folder);
  run('npm', ['install', '--no-audit', '--offline', process.env.RETINUE_TARBALL], cwd);
  lend(folder, starter.packages);
  return new Set((await starter.reports(cwd)).map((report) => report.trim()));
}

const LEGACY = { experimentalDecorators: true };
const STANDARD = { target: 'es2022' };
const UNPARSED = /Invalid or unexpected token/;

// The last two columns are the table in docs/toolchains.md: how decorators fail at first, and each setting that mends it.
describe.each([
  ['webpack', webpack, /Unexpected character '@'/, [LEGACY, STANDARD]],
  ['Next.js with webpack', next('webpack'), /Expression expected/, [LEGACY]],
  ['Next.js with Turbopack', next('turbopack'), /needs a class/, [LEGACY]],
  ['Vite', vite, UNPARSED, [LEGACY]],
  ['Vitest', vitest, UNPARSED, [LEGACY]],
  ['Rollup', rollup, UNPARSED, [LEGACY, STANDARD]],
  ["Node's type stripping", typeStripping, UNPARSED, []],
])('%s', (name, starter, failure, settings) => {
  test("runs the main example and the README's, unconfigured", async () => {
    const readme = readmeExample();
    // manual.check.ts holds the README to its claims, so here it is enough to agree with another compiler.
    const reference = write('readme/reference.ts', `${readme}\nconsole.log(JSON.stringify(answers));`);
    const claimed = JSON.parse(node(write('readme/reference.mjs', run(tool('esbuild'), [reference]))));
    expect(claimed).not.toEqual([]);

    const reports = await reportsOf(
      starter,
      name,
      {},
      {
        'src/plain.ts': fixture('app/plain.ts'),
        'src/readme.ts': readme,
        'src/report.ts': `import * as plain from './plain${starter.extension}';
        import * as readme from './readme${starter.extension}';
        const answers = { ...plain.answers, readme: readme.answers };
        ${REPORT}`,
      },
    );
    expect([...reports].map((report) => JSON.parse(report))).toEqual([
      {
        peeps: [true, ['Amara', 'Ingrid']],
        timings: TIMINGS,
        stack: [3, 'c', 'b', 2],
        scores: [1, 60, 60, 2, 67, 2, 'darts'],
        laps: 2,
        playlist: PLAYLIST,
        reset: ['USD', ['STATE_RESET']],
        arrays: [1, 2],
        readme: claimed,
      },
    ]);
  });

  const decorated = (options: object) =>
    reportsOf(starter, `${name} decorated ${Object.keys(options)}`, options, {
      'src/report.ts': fixture('app/decorated.ts') + REPORT,
    });

  test('does not run decorators unconfigured', () => expect(decorated({})).rejects.toThrow(failure));

  for (const options of settings) {
    test(`runs decorators with ${JSON.stringify(options)}`, async () => {
      expect(await decorated(options)).toEqual(
        new Set([
          JSON.stringify({
            timings: TIMINGS,
            cart: [7, 7, 8, 2, true],
            basket: [7, 7, 8, 4],
            scores: [1, 60, 60, 2, 67, 6, 'darts'],
            playlist: PLAYLIST,
          }),
        ]),
      );
    });
  }
});

test("swc's minifier still empties a literal before a broadcast, as docs/pitfalls.md says", async () => {
  const { minifySync } = await import('@swc/core');
  expect(minifySync('f([1.4].every.floor(), every([1.4]).floor())').code).toBe(
    'f([].every.floor(),every([1.4]).floor());',
  );
});

test('webpack drops what is unused', () => {
  lend('shaken', ['webpack', 'webpack-cli']);
  const entries = { nothing: '{}', delegate: '{ delegate }', forwarding: '{ forwarding }', all: '*' };
  for (const [name, names] of Object.entries(entries)) write(`shaken/${name}.mjs`, `export ${names} from 'retinue';`);
  write(
    'shaken/webpack.config.js',
    `module.exports = ${JSON.stringify(Object.keys(entries))}.map((name) => ({
      mode: 'production',
      entry: { [name]: './' + name + '.mjs' },
      output: { library: { type: 'commonjs2' } },
    }));`,
  );
  run(process.execPath, ['node_modules/webpack/bin/webpack.js'], join(project(), 'shaken'));

  const bundle = (name: string) => readFileSync(join(project(), `shaken/dist/${name}.js`), 'utf8');
  expect(bundle('nothing').length).toBeLessThan(500);
  expect(bundle('all')).toContain('sliceWhen');
  for (const name of ['delegate', 'forwarding']) {
    expect(node('-p', `typeof require('./shaken/dist/${name}.js').${name}`)).toBe('function\n');
    expect(bundle(name)).not.toContain('sliceWhen');
    expect(bundle(name).length).toBeLessThan(bundle('all').length / 3);
  }
});
