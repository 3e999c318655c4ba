// Each line that a re-wrapping error or warning suggests is pasted into the class that caused it, compiled, and run.
import { compilers, configure, node, write } from './shell';

const HOLDER = 'constructor(protected list: number[] = []) { super(); }';

/** Each declares a `Parent` whose constructor takes the elements. */
const parents = {
  'a Collection': 'class Parent extends Collection<number> {}',
  'a Chainable': `@delegate('list', ['each']) class Parent extends Chainable<number> { ${HOLDER} }`,
  'a Chainable with a function as its target': `@delegate((self: Parent) => self['list'], ['each'])
    class Parent extends Chainable<number> { ${HOLDER} }`,
  'a Chainable with its own each': `class Parent extends Chainable<number> { ${HOLDER}
    override each(block: (n: number) => void) { for (const n of this.list) block(n); } }`,
  'a Chainable over a Set': `class Parent extends Chainable<number> { protected set: Set<number>;
    constructor(items: number[] = []) { super(); this.set = new Set(items); }
    override each(block: (n: number) => void) { for (const n of this.set) block(n); } }`,
  'the rewrap option': "class Parent extends forwarding(['select', Symbol.iterator], { rewrap: true })<number[]> {}",
};

const KEEP = /add to Prices: (static rewrap = 'copy';|rebuild\(.*\})/;
const ALLOW = /put (static rewrap = 'construct';) in Prices/;

/** The body of a class, the arguments for one, the line to find in its complaint, and the `unit` of a derived list afterwards. */
const mistakes = {
  'a required first parameter': [
    'constructor(readonly unit: string, items: number[]) { super(items); }',
    "'EUR', [1, 2]",
    KEEP,
    'EUR',
  ],
  'a field to keep': [
    "constructor(items: number[], readonly unit = 'USD') { super(items); }",
    "[1, 2], 'EUR'",
    KEEP,
    'EUR',
  ],
  'a field to compute': ['unit = [...this].join();', '[1, 2]', ALLOW, '2'],
};

const cases = [
  ...Object.entries(parents).flatMap(([parent, declaration]) =>
    Object.entries(mistakes).map(([mistake, details]) => [`${parent} with ${mistake}`, declaration, ...details]),
  ),
  [
    'an ImmutableCollection with a field to compute',
    'class Parent extends ImmutableCollection<number> {}',
    ...mistakes['a field to compute'],
  ],
  [
    'a target with a field of its own',
    parents['the rewrap option'],
    "unit = 'EUR';",
    'Object.assign([1, 2], { totalPages: 4 })',
    ALLOW,
    'EUR',
  ],
].map(([title, parent, body, args, line, unit], index) => ({ title, parent, body, args, line, unit, index }));

function programOf({ parent, body, args }, pasted) {
  return `import { Chainable, Collection, configure, delegate, forwarding, ImmutableCollection } from 'retinue';
    configure({ warn: (warning) => { throw warning; } });
    ${parent}
    class Prices extends Parent { ${body}\n${pasted} }
    class Heir extends Prices {}
    try {
      const lists = [new Prices(${args}), new Heir(${args})].map((list) => list.select((n) => n > 1));
      console.log(JSON.stringify(lists.map((list) => [list.constructor.name, list.unit, ...list])));
    } catch (error) {
      console.log((error as Error).message);
    }`;
}

/** What each case prints, with a line pasted into it. */
function printedWith(folder, lines) {
  for (const one of cases) write(`${folder}/${one.index}.ts`, programOf(one, lines[one.index] ?? ''));
  node(compilers['6.0'], '-p', configure(folder, { noImplicitOverride: true, skipLibCheck: true }));
  return cases.map(({ index }) => node(`${folder}/out/${index}.js`));
}

let complaints;
let answers;

beforeAll(() => {
  complaints = printedWith('rewrap-advice/before', []);
  const lines = cases.map(({ line, index }) => line.exec(complaints[index])?.[1]);
  answers = printedWith('rewrap-advice/after', lines);
});

test.each(cases)('the line for $title cures it, and its subclass', ({ index, line, unit }) => {
  expect(complaints[index]).toMatch(line);
  expect(answers[index].trim()).toBe(JSON.stringify(['Prices', 'Heir'].map((name) => [name, unit, 2])));
});
