import { join } from 'node:path';
import { browse, files } from './browser';
import { lend } from './lend';
import { blocksOf, guideSteps, textOf } from './pages';
import { compilers, configure, node, project, run, tool, write } from './shell';

const [introduction, ...sections] = textOf('docs/frameworks.md').split(/^## /m);

function recipe(heading: string, language = 'ts') {
  const [code] = blocksOf(
    sections.find((section) => section.startsWith(heading)),
    language,
  );
  return code;
}

const [CART] = blocksOf(introduction);
const GUIDE_CART = guideSteps()
  .at(-1)
  .replace(/^.*\/\/ => .*$/gm, '');
const [GUIDE_VIEW] = blocksOf(textOf('docs/guide.md'), 'tsx');
const COUNTING = `
export const counts = { sums: 0 };
const { sum } = Cart.prototype;
Cart.prototype.sum = function (...args) { counts.sums++; return sum.apply(this, args); };`;

/** Bundled for a browser, since in Node both Svelte and Solid resolve to builds in which nothing is reactive. */
function bundle(folder: string, entry: string, cart = CART) {
  write(`frameworks/${folder}/cart.ts`, cart + COUNTING);
  write(`frameworks/${folder}/tsconfig.json`, { compilerOptions: { experimentalDecorators: true } });
  const source = write(`frameworks/${folder}/main.tsx`, entry);
  const flags = ['--bundle', '--jsx=automatic', '--conditions=development,module', '--target=es2022'];
  run(tool('esbuild'), [source, ...flags, `--outfile=frameworks/${folder}/main.js`]);
  return join(project(), 'frameworks', folder);
}

/** All that is logged when `more` runs after a recipe. A framework's warnings count, so that they fail the check. */
function logged(folder: string, heading: string, more = '') {
  const entry = `import { counts } from './cart';
    import { refresh } from 'retinue';
    console.warn = console.error = console.log;
    ${recipe(heading)}
    ${more}`;
  return node(join(bundle(folder, entry), 'main.js'))
    .trim()
    .split('\n');
}

/** Clicks a page's button, and gives its text before and after, the lines logged, and how often the total was summed. */
function clicked(folder: string, entry: string, cart = CART) {
  const built = bundle(
    folder,
    `import { counts } from './cart';
    const lines = [];
    console.log = console.warn = console.error = (...words) => lines.push(words.join(' '));
    window.outcome = () => ({ lines, ...counts });
    ${entry}`,
    cart,
  );
  write(`frameworks/${folder}/index.html`, '<!doctype html><main></main><script src="/main.js"></script>');
  return browse(
    files((path) => join(built, path)),
    async (page, address) => {
      await page.goto(address);
      const before = await page.textContent('button');
      await page.click('button');
      // Both frameworks finish a click's updates in a microtask, and so before this is read.
      const after = await page.textContent('button');
      return { before, after, ...(await page.evaluate<object>('outcome()')) };
    },
  );
}

beforeAll(() => {
  const react = ['react', 'react-dom', '@types/react'];
  lend('frameworks', [...react, 'zustand', 'mobx', '@preact/signals-core', 'svelte', 'solid-js', 'vue', 'immer']);
  lend('frameworks', ['valtio', 'class-transformer', '@reduxjs/toolkit']);
  lend('frameworks/solid-2', ['solid-js:solid-js-2']);
});

test("every block compiles under the options of Vite's starter", () => {
  write('frameworks/typed/cart.ts', CART);
  for (const [index, section] of sections.entries()) {
    const [code] = blocksOf(section, '(?:tsx?|svelte)');
    const script = /<script.*>([^]*)<\/script>/.exec(code)?.[1];
    // The markup is not compiled here, and it alone uses `items`.
    write(`frameworks/typed/${index}.tsx`, script ? `${script}\nexport { items };` : code);
  }
  // Only the earlier steps of the guide use Collection.
  write('frameworks/typed/guide/cart.ts', GUIDE_CART.replace(' Collection,', ''));
  write('frameworks/typed/guide/basket.tsx', GUIDE_VIEW);
  const options = {
    experimentalDecorators: true,
    module: 'esnext',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    types: ['svelte'],
    verbatimModuleSyntax: true,
    erasableSyntaxOnly: true,
    noUnusedLocals: true,
    skipLibCheck: true,
    noEmit: true,
  };
  const compiled = node(compilers['7'], '-p', configure('frameworks/typed', options), '--listFiles');
  expect(compiled.match(/typed\/\d+\.tsx/g)).toHaveLength(11);
});

test.each([
  ['Zustand', ['3 8'], 1],
  ['valtio', ['3 8'], 1],
  ['MobX', ['0 0', '3 8'], 2],
  ['Preact signals', ['0 0', '3 8'], 2],
  ['NestJS', ['{"cart":[{"price":5},{"price":2},{"price":1}]}'], 0],
  ['An ImmutableCollection in a store', ['5 EUR', '6 EUR', '2 EUR', '7 EUR'], 0],
  ['Vue and Immer', ['0 0', '3 8', '8'], 3],
])('%s logs what its recipe says', (heading, lines, sums) => {
  expect(recipe(heading).match(/(?<=\/\/ logs ).*/g)).toEqual(lines);
  expect(logged('logs', heading, "console.log('sums', counts.sums);")).toEqual([...lines, `sums ${sums}`]);
});

test('without its recipe, valtio misses a push', () => {
  const more = `const bare = proxy({ cart: new Cart() });
    subscribe(bare, () => console.log('heard'), true);
    bare.cart.push(...items);`;
  expect(logged('bare', 'valtio', more)).toEqual(['3 8']);
});

test('without its recipe, class-transformer shows the internal field', () => {
  const more = 'console.log(JSON.stringify(instanceToPlain({ cart: new Cart() })));';
  expect(logged('bare', 'NestJS', more).at(-1)).toBe('{"cart":{"$retinueItems":[]}}');
});

test.each(['Zustand', 'valtio', 'MobX', 'Preact signals'])('%s hears of a refresh', (heading) => {
  expect(logged('refresh', heading, 'cart[0].price = 9; refresh(cart);').slice(-2)).toEqual(['3 8', '3 12']);
});

test.each([
  ['MobX', 'autorun'],
  ['Preact signals', 'effect'],
  ['Vue', 'watchSyncEffect'],
])('in %s, an effect that pushes does not come to depend on the cart', (heading, effect) => {
  const more = `${effect}(() => { cart.push({ price: 1 }); }); cart.clear();`;
  expect(logged('pushing', heading, more).slice(recipe(heading).match(/\/\/ logs/g).length)).toEqual(['4 9', '0 0']);
});

test.each([
  ['1', '() => console.log(cart.length, cart.total)', ''],
  ['2', '() => [cart.length, cart.total], (seen) => console.log(...seen)', 'solid.flush();'],
])('Solid %s runs an effect once', (version, effect, flush) => {
  const more = `import * as solid from 'solid-js';
    import { items } from './cart';
    solid.createRoot(() => solid.createEffect(${effect}));
    ${flush}
    cart.push(...items);
    ${flush}
    console.log('sums', counts.sums);`;
  expect(logged(`solid-${version}`, 'Solid', more)).toEqual(['0 0', '3 8', 'sums 2']);
});

const ONE_UPDATE = { before: '0 for 0', after: '3 for 8', sums: 2 };

/** Mounts the Basket of basket.tsx, and logs each time that React renders it. */
const mounting = (props = '') => `import { Profiler } from 'react';
  import { createRoot } from 'react-dom/client';
  import { Basket } from './basket';
  import { Cart } from './cart';
  createRoot(document.querySelector('main')).render(
    <Profiler id="basket" onRender={(_, phase) => console.log(phase)}><Basket ${props} /></Profiler>,
  );`;

test('React renders once for a click in Chromium', async () => {
  write('frameworks/react/basket.tsx', recipe('React', 'tsx'));
  expect(await clicked('react', mounting())).toEqual({ ...ONE_UPDATE, lines: ['mount', 'update'] });
});

test('React holds an ImmutableCollection with a #private field in useState', async () => {
  write('frameworks/immutable/basket.tsx', recipe('An ImmutableCollection in React', 'tsx'));
  expect(await clicked('immutable', mounting())).toMatchObject({
    before: '0 EUR',
    after: '5 EUR',
    lines: ['mount', 'update'],
  });
});

test("the guide's view renders once for a click in Chromium, and keeps its currency", async () => {
  write('frameworks/guide/basket.tsx', GUIDE_VIEW);
  expect(await clicked('guide', mounting("cart={new Cart('EUR')}"), GUIDE_CART)).toEqual({
    before: '0 EUR',
    after: '8 EUR',
    sums: 2,
    lines: ['mount', 'update'],
  });
});

test('Svelte runs an effect once for a click in Chromium', async () => {
  const compile = `process.stdout.write(require('svelte/compiler').compile(process.argv[2], {}).js.code);`;
  const component = node(write('frameworks/svelte/compile.cjs', compile), recipe('Svelte 5', 'svelte'));
  write('frameworks/svelte/basket.js', component);
  const entry = `import { mount } from 'svelte';
    import Basket from './basket';
    mount(Basket, { target: document.querySelector('main') });`;
  expect(await clicked('svelte', entry)).toEqual({ ...ONE_UPDATE, lines: ['0 0', '3 8'] });
});
