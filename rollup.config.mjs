import { writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

// Under the package's "type": "commonjs", webpack would parse the ES modules as scripts. Bundlers read `sideEffects`
// from the nearest manifest, so it is said again here.
const markModules = {
  name: 'mark-modules',
  buildStart: () => writeFileSync('dist/esm/package.json', '{ "type": "module", "sideEffects": false }\n'),
};

/** The literals that a module's constants named `…TEMPLATE` hold, except those that have a `${…}` in them. */
function templatesIn(program) {
  return program.body
    .flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])
    .filter(({ id, init }) => id.name?.endsWith('TEMPLATE') && init?.type === 'TemplateLiteral')
    .map(({ init }) => init)
    .filter(({ expressions }) => expressions.length === 0);
}

// The source of generated code is text, which a user's minifier cannot shorten. A template must be whole statements, or
// the build fails. esbuild keeps the names that it declares at the top level and those that it takes from outside, so
// templates can still be joined to each other.
const minifyTemplates = {
  name: 'minify-templates',
  transform(code, path) {
    for (const { start, end, quasis } of templatesIn(this.parse(code)).reverse()) {
      const minified = transformSync(quasis[0].value.cooked, { minify: true, target: 'es2022' }).code.trim();
      if (!minified) this.error('A template must be statements that do something', start);
      code = code.slice(0, start) + JSON.stringify(minified) + code.slice(end);
    }
    // Bundlers read the ES modules where they lie, so those get the shorter text too.
    writeFileSync(path, code);
    return code;
  },
};

// Node drops nothing that is unused, and loads one file much faster than many.
export default {
  input: 'dist/esm/index.js',
  treeshake: false,
  output: { file: 'dist/cjs/index.js', format: 'cjs', esModule: true, generatedCode: { constBindings: true } },
  plugins: [markModules, minifyTemplates],
};
