import { type Editor, protocolEditor, serviceEditor } from './editor';
import { compilers, configure, fixture, write } from './shell';

const source = fixture('navigation.ts');

const uses = [...source.matchAll(/\.\/\*(.+?)\*\/ (\w+)/g)].map(({ 0: whole, 1: label, 2: name, index }) => ({
  label,
  name,
  at: index + whole.length - name.length,
  declared: source.indexOf(`\n  ${name}`) + '\n  '.length,
}));

/** Linking it would make `super.title` an error in a subclass of the owner. */
const UNLINKED = 'Delegated, a field';

describe.each(Object.entries(compilers))('TypeScript %s', (version, tsc) => {
  const open = (folder: string, text: string) => {
    configure(`${folder}-${version}`);
    return (version === '7' ? protocolEditor : serviceEditor)(tsc, write(`${folder}-${version}/program.ts`, text));
  };

  let editor: Editor;
  beforeAll(async () => {
    editor = await open('navigation', source);
  });
  afterAll(() => editor.close());

  test.each(uses)('renaming the member reaches $label', async ({ at, declared }) => {
    expect(await editor.renamed(declared)).toContain(at);
  });

  test.each(uses.filter(({ label }) => label !== UNLINKED))(
    '$label leads back to the member',
    async ({ name, at, declared }) => {
      expect(await editor.definitions(at)).toContain(declared);
      expect(await editor.documentation(at)).toContain(`About ${name}.`);
      expect(await editor.renamed(at)).toContain(declared);
    },
  );

  test('strikes out a string that is given as a source, and nothing else', async () => {
    const calls = fixture('deprecations.ts');
    const marked = calls.split('\n').flatMap((line, index) => (line.endsWith('// deprecated') ? [index] : []));
    const other = await open('deprecations', calls);
    try {
      expect(await other.deprecatedLines()).toEqual(marked);
    } finally {
      other.close();
    }
  });
});
