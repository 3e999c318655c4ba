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
  let editor: Editor;
  beforeAll(async () => {
    configure(`editor-${version}`);
    const file = write(`editor-${version}/navigation.ts`, source);
    editor = await (version === '7' ? protocolEditor : serviceEditor)(tsc, file);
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
});
