import { writeFileSync } from 'node:fs';

// Under the package's "type": "commonjs", webpack would parse the ES modules as scripts. Bundlers read `sideEffects`
// from the nearest manifest, so it is said again here.
const markModules = {
  name: 'mark-modules',
  buildStart: () => writeFileSync('dist/esm/package.json', '{ "type": "module", "sideEffects": false }\n'),
};

// Node drops nothing that is unused, and loads one file much faster than many.
export default {
  input: 'dist/esm/index.js',
  treeshake: false,
  output: { file: 'dist/cjs/index.js', format: 'cjs', esModule: true, generatedCode: { constBindings: true } },
  plugins: [markModules],
};
