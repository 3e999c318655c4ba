import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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
function programOf(page) {
  const blocks = [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);
  return blocks
    .join('\n')
    .replace(/^(.+); \/\/ => (.+)$/gm, (_, code, text) => `printsAs(${code}, ${JSON.stringify(text)});`)
    .replace(/^(.+); \/\/ throws (\w+).*$/gm, (_, code, name) => `throwsCode(() => ${code}, '${name}');`);
}

const withCode = pages.filter(programOf);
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
