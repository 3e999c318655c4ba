import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf, textOf, withClaims } from './pages';
import { compilers, configure, node, project, ROOT, write } from './shell';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const examples = readdirSync(join(ROOT, 'examples')).map((name) => name.replace('.ts', ''));

// A line that ends in `// => text` must print as that text, and one that ends in `// throws CODE` must throw that.
const HELPERS = `
const { inspect } = require('node:util');
const assert = require('node:assert');
globalThis.printsAs = (value, text) => assert.equal(inspect(value, { depth: null, breakLength: Infinity, compact: 9 }).replace(/\\s/g, ''), text.replace(/\\s/g, ''));
globalThis.throwsCode = (action, code) => assert.throws(action, { code });
`;

/** The blocks of a page, as one program. */
const programOf = (page) => withClaims(blocksOf(textOf(page)).join('\n'));

// The recipes for frameworks are separate programs, some of them for a browser, which frameworks.check.ts runs.
const withCode = pages.filter((page) => page !== 'docs/frameworks.md' && programOf(page));
const fileFor = (page) => page.replace('.md', '.mts');

beforeAll(() => {
  for (const page of withCode) write(`manual/${fileFor(page)}`, programOf(page));
  write(
    'manual/helpers.d.ts',
    'declare function printsAs(value: unknown, text: string): void;\ndeclare function throwsCode(action: () => unknown, code: string): void;',
  );
  cpSync(join(ROOT, 'examples'), join(project(), 'manual/examples'), { recursive: true });
  node(compilers['6.0'], '-p', configure('manual'));
});

test.each(withCode)('the code in %s compiles, and does what it says', (page) => {
  expect(programOf(page)).not.toMatch(/\/\/ (=>|throws) /);
  node('--require', write('manual/helpers.cjs', HELPERS), `manual/out/${page.replace('.md', '.mjs')}`);
});

test.each(examples)('examples/%s.ts prints what it did', (name) => {
  expect(node(`manual/out/examples/${name}.js`)).toMatchSnapshot();
});
