import { join } from 'node:path';
import { lend } from './lend';
import { attempt, fixture, project, ROOT, run, tool, write } from './shell';

const spyOn = (library: string) => `(object, name, fake) => {
  const spy = ${library}.spyOn(object, name);
  if (fake) spy.mockImplementation(fake);
  return { calls: () => [...spy.mock.calls].map((call) => [...call]), restore: () => spy.mockRestore() };
}`;
const SINON = `(object, name, fake) => {
  const double = fake ? sinon.stub(object, name).callsFake(fake) : sinon.spy(object, name);
  return { calls: () => double.args, restore: () => double.restore() };
}`;
const NODE = `(object, name, fake) => {
  const method = mock.method(object, name, fake);
  return { calls: () => method.mock.calls.map((call) => call.arguments), restore: () => method.mock.restore() };
}`;

const NAMED = '[...realMethods, ...toldApartAtRunTime]';

/** Writes one tool's tests as one file, so that Jest needs no transform. The package and the tools stay outside it. */
function testFile(name: string, imports: string, watch: string, forms: string, format = 'cjs') {
  const source = write(
    `stubbing/${name}.source.mjs`,
    `${imports}
    import { caught, defineTests, realMethods, toldApartAtRunTime } from './cases.mjs';
    defineTests(test, ${watch}, ${forms});`,
  );
  const code = run(tool('esbuild'), [source, '--bundle', '--packages=external', `--format=${format}`]);
  return write(`stubbing/${name}.test.${format === 'cjs' ? 'js' : 'mjs'}`, code);
}

function printedBy(command: string, ...args: string[]) {
  const { stdout, stderr } = attempt(command, args, join(project(), 'stubbing'));
  return stdout + stderr;
}

beforeAll(() => {
  lend('stubbing', ['vitest', 'sinon']);
  write('stubbing/cases.mjs', fixture('stubbing.mjs'));
});

test('Jest stubs and spies on each form', () => {
  const file = testFile('jest', '', spyOn('jest'), `[...${NAMED}, ...caught]`);
  const config = write('stubbing/jest.config.json', { transform: {} });
  const jest = join(ROOT, 'node_modules/jest/bin/jest.js');
  expect(printedBy(process.execPath, jest, '--config', config, file)).toMatch(/Tests: +18 passed, 18 total/);
});

test('Vitest stubs and spies on each named member', () => {
  const file = testFile('vitest', "import { test, vi } from 'vitest';", spyOn('vi'), NAMED, 'esm');
  expect(printedBy(process.execPath, 'node_modules/vitest/vitest.mjs', 'run', file)).toMatch(/Tests +16 passed \(16\)/);
});

describe.each([
  ['this Node', process.execPath],
  ['the newest Node', tool('node')],
])('on %s', (_, runtime) => {
  test.each([
    ['Sinon', "import sinon from 'sinon'; import { test } from 'node:test';", SINON],
    ['node:test', "import { mock, test } from 'node:test';", NODE],
  ])('%s stubs and spies on a real method', (name, imports, watch) => {
    const file = testFile(name.replace(':', '-'), imports, watch, 'realMethods');
    expect(printedBy(runtime, '--test-reporter=tap', file)).toMatch(/# pass 8\n# fail 0\n/);
  });
});
