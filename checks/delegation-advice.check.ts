import { attempt, compilers, configure, node, write } from './shell';

/** A program that goes wrong, and the way to paste what its error suggests. */
interface Mistake {
  readonly title: string;
  readonly classes: string;
  /** An expression that meets the error, unless defining the classes does. */
  readonly use: string;
  /** Finds the suggested code in the message. */
  readonly suggestion: RegExp;
  /** Each piece of the program that is replaced, with `$1` for the suggestion. */
  readonly edits: Record<string, string>;
  /** What `use` gives once the advice is followed. */
  readonly answer: unknown;
}

const STATIC_BLOCK = /: (static \{.*\})$/;
const NAMES = /writing the names as (.*)$/;
const DELEGATE = /add to the class: (@delegate.*)$/;

const ASSIGNING_PARENT = `class Widget { declare name: string; constructor() { this.name = 'widget'; } }`;

const mistakes: Mistake[] = [
  {
    title: 'delegate to a #private field',
    classes: `@delegate('#lines', ['push', 'length', Symbol.iterator]) class Cart<T> { #lines: T[] = []; /* body */ }
      interface Cart<T> extends Delegated<T[], 'push' | 'length' | typeof Symbol.iterator> {}
      const cart = new Cart<string>();`,
    use: `[cart.push('tea'), cart.length, ...cart]`,
    suggestion: STATIC_BLOCK,
    edits: { "@delegate('#lines', ['push', 'length', Symbol.iterator])": '', '/* body */': '$1' },
    answer: [1, 1, 'tea'],
  },
  {
    title: 'defDelegators that renames, to a #private field',
    classes: `class Cart { #lines: string[] = []; /* body */ }
      defDelegators(Cart, '#lines', { add: 'push' });
      interface Cart extends Delegated<string[], { add: 'push' }> {}`,
    use: `new Cart().add('tea')`,
    suggestion: STATIC_BLOCK,
    edits: { "defDelegators(Cart, '#lines', { add: 'push' });": '', '/* body */': '$1' },
    answer: 1,
  },
  {
    title: 'delegateMissingTo a #private field',
    classes: `@delegateMissingTo('#lines') class Cart { #lines = ['tea', 'jam']; /* body */ }
      interface Cart extends Delegated<string[], 'join'> {}`,
    use: `new Cart().join('+')`,
    suggestion: STATIC_BLOCK,
    edits: { "@delegateMissingTo('#lines')": '', '/* body */': '$1' },
    answer: 'tea+jam',
  },
  {
    title: 'a method as the target',
    classes: `@delegate(/* target */ 'lines', ['length']) class Cart { private lines() { return ['tea']; } }
      interface Cart extends Delegated<string[], 'length'> {}`,
    use: `new Cart().length`,
    suggestion: /in TypeScript is (.*)$/,
    edits: { "/* target */ 'lines'": '$1' },
    answer: 1,
  },
  {
    title: "a parent's field that hides a member of forwarding",
    classes: `class Widget { name = 'widget'; }
      class Panel extends forwarding(['name', 'id'], { extends: Widget })<{ name: string; id: number }> {}
      const panel = new Panel({ name: 'target', id: 7 });`,
    use: `[panel.name, panel./* renamed */name, panel.id]`,
    suggestion: NAMES,
    edits: { "['name', 'id']": '$1', '/* renamed */name': 'targetName' },
    answer: ['widget', 'target', 7],
  },
  {
    title: "a parent's constructor that assigns a member of forwarding",
    classes: `${ASSIGNING_PARENT}
      class Panel extends forwarding(['name', 'id'], { extends: Widget })<{ name: string; id: number }> {}
      const panel = new Panel({ name: 'target', id: 7 });`,
    use: `[panel.name, panel./* renamed */name, panel.id]`,
    suggestion: NAMES,
    edits: { "['name', 'id']": '$1', '/* renamed */name': 'targetName' },
    answer: ['widget', 'target', 7],
  },
  {
    title: "a parent's constructor that assigns a member of delegate",
    classes: `${ASSIGNING_PARENT}
      @delegate('user', ['name']) class Panel extends Widget { user = { name: 'target' }; declare targetName: string; }`,
    use: `[new Panel().name, new Panel().targetName]`,
    suggestion: NAMES,
    edits: { "['name']": '$1' },
    answer: ['widget', 'target'],
  },
  {
    title: 'a name in only that catch-alls leave alone',
    classes: `/* decorators */ @delegateMissingTo('post', { only: ['id', '__typename'] })
      class View { post = { id: 7, __typename: 'Post' }; }
      interface View extends Delegated<{ id: number; __typename: string }, 'id' | '__typename'> {}`,
    use: `[new View().id, new View().__typename]`,
    suggestion: DELEGATE,
    edits: { ", '__typename']": ']', '/* decorators */': '$1' },
    answer: [7, 'Post'],
  },
  {
    title: "assigning a catch-all's length",
    classes: `/* decorators */ @delegateMissingTo('lines') class Cart { lines = ['tea', 'jam']; declare length: number; }
      const cart = new Cart();`,
    use: `(cart.length = 1, cart.lines)`,
    suggestion: DELEGATE,
    edits: { '/* decorators */': '$1' },
    answer: ['tea'],
  },
  {
    title: 'a target that may be missing',
    classes: `@delegate('user', ['name'] /* options */) class Order { user?: { name: string }; declare name?: string; }`,
    use: `new Order().name ?? 'nobody'`,
    suggestion: /add the option (.*)$/,
    edits: { '/* options */': ', $1' },
    answer: 'nobody',
  },
  {
    title: "forwarding the name of the target's field",
    classes: `class Click extends forwarding(['target'])<{ target: string }> {}`,
    use: `Reflect.get(new Click({ target: 'button' }), 'other')`,
    suggestion: /a map such as (.*)$/,
    edits: { "['target']": '$1' },
    answer: 'button',
  },
  {
    title: 'a path as a property name',
    classes: `const orders = Collection.of({ user: { name: 'Ada' } });`,
    use: `orders.map('user.name' as 'user').first()`,
    suggestion: /pass a function: (.*)$/,
    edits: { "'user.name' as 'user'": '$1' },
    answer: 'Ada',
  },
  {
    title: 'a method as a property name',
    classes: `const words = Collection.of(' tea ');`,
    use: `words.map('trim').first()`,
    suggestion: /or write (.*)$/,
    edits: { "map('trim')": '$1' },
    answer: 'tea',
  },
];

/** Prints the answer, or else the message of the first error or warning. */
const programOf = ({ classes, use }: Mistake) => `
import { Collection, configure, defDelegators, delegate, type Delegated, delegateMissingTo, forwarding } from 'retinue';
configure({ warn: (warning) => { throw warning; } });
try {
  ${classes}
  console.log(JSON.stringify({ answer: ${use} }));
} catch (error) {
  console.log(JSON.stringify({ message: (error as Error).message }));
}`;

function withAdviceFollowed(mistake: Mistake, message: string = 'There was no error') {
  const suggested = mistake.suggestion.exec(message)?.[1];
  if (!suggested) throw new Error(`The message for ${mistake.title} suggests nothing: ${message}`);
  return Object.entries(mistake.edits).reduce(
    (program, [piece, replacement]) => program.replace(piece, () => replacement.replace('$1', () => suggested)),
    programOf(mistake),
  );
}

describe.each([false, true])('with experimentalDecorators: %s', (experimentalDecorators) => {
  const [wrong, mended] = ['wrong', 'mended'].map((stage) => `advice-${stage}-${experimentalDecorators}`);
  const outcomeOf = (folder: string, index: number) => JSON.parse(node(`${folder}/out/${index}.js`));
  const tsconfig = (folder: string, options = {}) =>
    configure(folder, { experimentalDecorators, skipLibCheck: true, ...options });

  beforeAll(() => {
    mistakes.forEach((mistake, index) => write(`${wrong}/${index}.ts`, programOf(mistake)));
    node(compilers['6.0'], '-p', tsconfig(wrong, { noCheck: true }));
    mistakes.forEach((mistake, index) => {
      write(`${mended}/${index}.ts`, withAdviceFollowed(mistake, outcomeOf(wrong, index).message));
    });
    node(compilers['6.0'], '-p', tsconfig(mended, { noCheck: true }));
  });

  test.each(Object.entries(compilers))('the pasted advice compiles with TypeScript %s', (_, tsc) => {
    expect(attempt(process.execPath, [tsc, '-p', tsconfig(mended, { noEmit: true })]).stdout).toBe('');
  });

  test.each(mistakes)('the advice for $title cures it', (mistake) => {
    expect(outcomeOf(mended, mistakes.indexOf(mistake))).toEqual({ answer: mistake.answer });
  });
});

const UNDEFINED_OPTIONS = `
import { defDelegators, delegate, delegateMissingTo, forwarding } from 'retinue';
const shared = { rewrap: undefined, around: undefined };
const listing = { ...shared, prefix: undefined, optional: undefined, as: undefined };
@delegate('list', ['pop'], listing)
@delegateMissingTo('list', { ...shared, only: undefined, except: undefined, write: undefined, protocols: undefined })
class Decorated { list = [1]; declare pop: () => number; }
class Stack extends forwarding(['pop'], { ...listing, extends: undefined })<number[]> {}
const single = defDelegators({ list: [3] }, 'list', ['pop'], { ...listing, as: { pop: undefined } });
const popped: (number | undefined)[] = [new Decorated().pop(), new Stack([2]).pop(), single.pop()];
console.log(popped.join());`;

test.each(Object.entries(compilers))(
  'every option accepts undefined under exactOptionalPropertyTypes, with TypeScript %s',
  (version, tsc) => {
    const folder = `undefined-options-${version}`;
    write(`${folder}/program.ts`, UNDEFINED_OPTIONS);
    node(tsc, '-p', configure(folder, { exactOptionalPropertyTypes: true, skipLibCheck: true }));
    expect(node(`${folder}/out/program.js`)).toBe('1,2,3\n');
  },
);
