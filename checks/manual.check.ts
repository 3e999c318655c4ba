import { cpSync, existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { blocksOf, guideSteps, textOf, withClaims } from './pages';
import { compilers, configure, node, project, ROOT, write } from './shell';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const examples = readdirSync(join(ROOT, 'examples')).map((name) => name.replace('.ts', ''));

// A line that ends in `// => text` must print as that text, and one that ends in `// throws CODE` must throw an error
// with that code or, if it has none, that name.
const HELPERS = `
const { inspect } = require('node:util');
const assert = require('node:assert');
globalThis.printsAs = (value, text) => assert.equal(inspect(value, { depth: null, breakLength: Infinity, compact: 9 }).replace(/\\s/g, ''), text.replace(/\\s/g, ''));
globalThis.throwsCode = (action, code) => assert.throws(action, (error) => (error.code ?? error.name) === code);
`;

// The blocks of a page are one program, but each step of the guide is its own. The recipes for frameworks, some of them for
// a browser, are run by frameworks.check.ts.
const programs = [
  ...pages
    .filter((page) => !['docs/guide.md', 'docs/frameworks.md'].includes(page))
    .map((page) => ({ name: page.replace('.md', ''), code: blocksOf(textOf(page)).join('\n') })),
  ...guideSteps().map((code, index) => ({ name: `docs/guide-${index + 1}`, code })),
].filter(({ code }) => code);

beforeAll(() => {
  for (const { name, code } of programs) write(`manual/${name}.mts`, withClaims(code));
  write(
    'manual/helpers.d.ts',
    'declare function printsAs(value: unknown, text: string): void;\ndeclare function throwsCode(action: () => unknown, code: string): void;',
  );
  cpSync(join(ROOT, 'examples'), join(project(), 'manual/examples'), { recursive: true });
  node(compilers['6.0'], '-p', configure('manual'));
});

test.each(programs)('the code in $name compiles, and does what it says', ({ name, code }) => {
  expect(withClaims(code)).not.toMatch(/\/\/ (=>|throws) /);
  node('--require', write('manual/helpers.cjs', HELPERS), `manual/out/${name}.mjs`);
});

/** The anchors that GitHub gives to the headings of a page. */
const anchorsIn = (page: string) =>
  [...textOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links in %s lead somewhere', (page) => {
  const links = [...textOf(page).matchAll(/\]\((?!https?:)([\w./-]*)(?:#([^)]+))?\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsIn(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(examples)('examples/%s.ts prints what it did', (name) => {
  expect(node(`manual/out/examples/${name}.js`)).toMatchSnapshot();
});
