import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { releases } from './releases';
import { attempt, compilers, fixture, node, project, ROOT, run, write } from './shell';

/** What went wrong, by the name of the test. */
type Failures = Map<string, string>;

const JEST = join(ROOT, 'node_modules/.bin/jest');

describe.each(Object.entries(releases))('the release %s', (commit, departures) => {
  const folder = `released/${commit}`;
  const home = () => join(project(), folder);
  const printedAtRelease = new Map<string, string>();

  const tsc = (...flags: string[]) => attempt(process.execPath, [compilers['6.0'], ...flags], home());
  const compiled = (example: string) => join('out', example.replace(/\.ts$/, '.js'));

  function checkOutAndBuild() {
    mkdirSync(home(), { recursive: true });
    run('git', ['archive', '--output', `${home()}.tar`, commit], ROOT);
    run('tar', ['-xf', `${home()}.tar`], home());
    symlinkSync(join(ROOT, 'node_modules'), join(home(), 'node_modules'));
    run('npm', ['run', 'build'], home());
    // The examples are compiled once, so that the very same files run before and after the upgrade.
    const compilerOptions = { noEmit: false, noCheck: true, noResolve: true, outDir: 'out' };
    tsc(
      '--project',
      write(`${folder}/tsconfig.examples.json`, { extends: './tsconfig.json', compilerOptions, include: ['examples'] }),
    );
  }

  /** Without a library of its own, the release finds today's package in the project around it, as a user's code does. */
  function upgrade() {
    for (const name of ['lib', 'dist', 'jest.config.ts']) rmSync(join(home(), name), { recursive: true });
    write(`${folder}/package.json`, {
      private: true,
      jest: { preset: 'ts-jest', testMatch: ['<rootDir>/spec/**/*.spec.ts'], testTimeout: 120_000 },
    });
    write(`${folder}/tsconfig.today.json`, { extends: './tsconfig.json', include: ['spec/types', 'examples'] });
  }

  /** The failures must be exactly the listed ones, so that the list cannot outlive its reasons. */
  function expectOnlyListed(kind: 'specs' | 'types' | 'examples', failures: Failures) {
    const listed = departures.flatMap((departure) => departure[kind] ?? []);
    expect({
      failingButNotListed: Object.fromEntries([...failures].filter(([name]) => !listed.includes(name))),
      listedButNotFailing: listed.filter((name) => !failures.has(name)),
    }).toEqual({ failingButNotListed: {}, listedButNotFailing: [] });
  }

  beforeAll(() => {
    checkOutAndBuild();
    for (const name of readdirSync(join(home(), 'examples')).map((file) => `examples/${file}`))
      printedAtRelease.set(name, run(process.execPath, [compiled(name)], home()));
    cpSync(join(home(), 'dist/cjs'), `${home()}-built`, { recursive: true });
    write(`${folder}-built/package.json`, { type: 'commonjs' });
    upgrade();
  });

  test("reads and compares today's lists in one program, and is never silently stale beside them", () => {
    const program = write(`${folder}-mixed.cjs`, fixture('mixed-versions.cjs'));
    expect(node(program, `./${commit}-built`)).toBe('done\n');
  });

  test('passes its specs', () => {
    const report = join(home(), 'report.json');
    attempt(JEST, ['--runInBand', '--json', '--outputFile', report], home());
    const { numPassedTests, testResults } = JSON.parse(readFileSync(report, 'utf8'));
    const failures: Failures = new Map();
    for (const { name, message, status, assertionResults } of testResults) {
      const file = relative(realpathSync(home()), name);
      const failed = assertionResults.filter((result) => result.status === 'failed');
      for (const { fullName, failureMessages } of failed)
        failures.set(`${file}: ${fullName}`, failureMessages[0].split('\n    at ')[0]);
      // A file that cannot be loaded fails without a failing test.
      if (status === 'failed' && !failed.length) failures.set(file, message);
    }
    expectOnlyListed('specs', failures);
    expect(numPassedTests).toBeGreaterThan(0);
  });

  test('passes its type tests, and its examples compile', () => {
    const { status, stdout } = tsc('--project', 'tsconfig.today.json', '--pretty', 'false', '--listFiles');
    // An error is named by its file and line, which cannot move in a released commit.
    const errors = [...stdout.matchAll(/^(?:(.+)\((\d+),\d+\): )?(error TS.*)/gm)];
    expectOnlyListed('types', new Map(errors.map(([, file = 'tsc', line = 0, error]) => [`${file}:${line}`, error])));
    expect(status === 0).toBe(errors.length === 0);
    expect(stdout).toMatch(/spec\/types\/.+\.types\.ts$/m);
  });

  test('prints the same from its examples', () => {
    const failures: Failures = new Map();
    for (const [name, printed] of printedAtRelease) {
      const { status, stdout, stderr } = attempt(process.execPath, [compiled(name)], home());
      if (status !== 0 || stdout !== printed) failures.set(name, `Released:\n${printed}\nToday:\n${stdout}${stderr}`);
    }
    expectOnlyListed('examples', failures);
    expect([...printedAtRelease.values()].join('')).not.toBe('');
  });
});
