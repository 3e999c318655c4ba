import { browse } from './browser';
import { expectProgramOutput, PROGRAM } from './program';
import { run, tool, write } from './shell';

const compile = (entry, ...flags) => run(tool('esbuild'), [entry, '--target=es2022', ...flags]);

describe.each([
  ['Bun', 'bun', []],
  ['Deno', 'deno', ['run', '--allow-read']],
  ['the newest Node', 'node', []],
  ['Node without code generation', 'node', ['--disallow-code-generation-from-strings']],
])('%s', (_, runtime, flags) => {
  test('runs the program', () => {
    const program = write('runtimes/program.mjs', compile(write('runtimes/program.ts', PROGRAM), '--format=esm'));
    expectProgramOutput(run(tool(runtime), [...flags, program]));
  });

  test('prints without calling a catch-all', () => {
    const source = `import { Collection, dynamic, every, functor, IntSet } from 'retinue';
      const fail = (name) => { throw new Error(name); };
      console.log(dynamic({ methodMissing: fail }), functor(fail), Collection.of(functor(fail)).every);
      console.log(Collection.of(1), every([1]), new IntSet([1]));`;
    const printed = run(tool(runtime), [...flags, write('runtimes/print.mjs', source)]);
    expect(printed).toContain('Collection(1) [ 1 ] every([ 1 ]) IntSet(1) { 1 }');
  });
});

test("the list classes leave Bun's arrays in their fast layout", () => {
  const source = `import { jscDescribe } from 'bun:jsc';
    import * as retinue from 'retinue';
    for (const Parent of [retinue.Collection, retinue.KeyedCollection, retinue.ImmutableCollection]) (class extends Parent {}).of(1).select(Boolean)[0];
    console.log(/ArrayWith\\w+/.exec(jscDescribe([{}]))[0]);`;
  expect(run(tool('bun'), [write('runtimes/layout.mjs', source)])).toBe('ArrayWithContiguous\n');
});

describe('Chromium', () => {
  const STRICT = "script-src 'self'";

  test.each([
    ['unsafe-eval allowed', "script-src 'self' 'unsafe-eval'", true, 0],
    ['a policy without unsafe-eval', STRICT, true, 1],
    ['that policy, and codegen off', STRICT, false, 0],
  ])('runs the program with %s', async (_, policy, codegen, violations) => {
    write('browser/program.ts', PROGRAM);
    write(
      'browser/setup.js',
      `import { configure } from 'retinue'; configure({ codegen: ${codegen} });
      window.blocked = []; addEventListener('securitypolicyviolation', (event) => blocked.push(event.blockedURI));`,
    );
    const script = compile(
      write('browser/main.js', "import './setup.js'; import './program.ts';"),
      '--bundle',
      '--minify',
    );
    const site = (request, response) => {
      const isScript = request.url === '/main.js';
      response.writeHead(200, {
        'content-type': isScript ? 'text/javascript' : 'text/html',
        'content-security-policy': policy,
      });
      response.end(isScript ? script : '<!doctype html><script src="/main.js"></script>');
    };
    await browse(site, async (page, address) => {
      const printed = page.waitForEvent('console', (message) => message.type() === 'log');
      await page.goto(address);
      expectProgramOutput((await printed).text());
      // Reports arrive in order, so once this deliberate one is in, all of the library's are.
      const blocked = await page.evaluate(`new Promise((resolve) => {
        addEventListener('securitypolicyviolation', (event) => event.blockedURI === 'inline' && resolve(blocked));
        document.head.append(Object.assign(document.createElement('script'), { text: '0' }));
      })`);
      expect(blocked).toEqual([...Array(violations).fill('eval'), 'inline']);
    });
  });
});
