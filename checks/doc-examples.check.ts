import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, compilers, configure, fixture, ROOT, write } from './shell';

interface Example {
  file: string;
  /** The line of the `@example` tag. */
  line: number;
  code: string;
}

const sourceOf = (file: string) => readFileSync(join(ROOT, file), 'utf8');

const files = readdirSync(join(ROOT, 'lib'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => `lib/${name}`);

const exportedNames = [...sourceOf('lib/index.ts').matchAll(/^export (?:type )?\{([^}]+)\}/gm)].flatMap(([, list]) =>
  list.replaceAll('type ', '').match(/\w+/g),
);

/** An example runs from its tag to the next example, or to the end of the comment. */
function examplesIn(file: string, source: string): Example[] {
  return [...source.matchAll(/^ *\* @example\b(.*?)(?=\*\/|^ *\* @example\b)/gms)].map(({ 1: text, index }) => ({
    file,
    line: source.slice(0, index).split('\n').length,
    code: text.replace(/^ *\* ?(```\w*)?/gm, ''),
  }));
}

/** The code keeps the line numbers that it has in lib/, so that an error points there. That is why the import comes last. */
function moduleOf({ line, code }: Example) {
  const words: string[] = code.match(/\w+/g) ?? [];
  const imported = exportedNames.filter((name) => words.includes(name));
  return `${'\n'.repeat(line - 1)}${code}\nimport { ${imported.join(', ')} } from 'retinue';\n`;
}

function compile(tsc: string, folder: string, examples: Example[]) {
  write(`${folder}/shared-names.mts`, fixture('example-names.ts'));
  for (const example of examples) write(`${folder}/${example.file}.${example.line}.mts`, moduleOf(example));
  const { status, stdout, stderr } = attempt(process.execPath, [tsc, '-p', configure(folder, { noEmit: true })]);
  return { status, errors: (stdout + stderr).replaceAll(`${folder}/`, '').replace(/\.\d+\.mts/g, '') };
}

const examples = files.flatMap((file) => examplesIn(file, sourceOf(file)));

test('every @example tag in lib/ is found', () => {
  const tags = files.flatMap((file) =>
    sourceOf(file)
      .split('\n')
      .flatMap((text, index) => (text.includes('@example') ? `${file}:${index + 1}` : [])),
  );
  expect(tags).not.toEqual([]);
  expect(examples.map(({ file, line }) => `${file}:${line}`)).toEqual(tags);
});

test('no @example is empty', () => {
  expect(examples.filter(({ code }) => !code.trim())).toEqual([]);
});

describe.each(Object.entries(compilers))('TypeScript %s', (version, tsc) => {
  test('compiles every @example', () => {
    expect(compile(tsc, `doc-examples-${version}`, examples)).toEqual({ status: 0, errors: '' });
  });

  test('names the file and line of an @example that is wrong', () => {
    const comment = ['/**', ' * @example', " * peeps.sortBy('age');", ' * peeps.every.agee();', ' */'].join('\n');
    const { errors } = compile(tsc, `wrong-example-${version}`, examplesIn('lib/wrong.ts', comment));
    expect(errors).toMatch(/^lib\/wrong\.ts\(4,\d+\): error .*agee/);
  });
});
