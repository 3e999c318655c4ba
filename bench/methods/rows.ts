import { COLLECTION, type Line, OTHERS, SHARED } from './table';

/** A line of the table on one receiver, with its blocks filled in. */
export interface Row {
  readonly receiver: 'Collection' | 'Enumerable' | 'Chainable' | '';
  readonly label: string;
  /** The code of each contender that takes part. */
  readonly sources: Partial<Record<string, string>>;
}

/** The property that each block reads. */
const BLOCKS = { TEST: 'isAdult', KEY: 'age', GROUP: 'city', MOST: 'isNotLast', LAST: 'isLast', FIRST: 'isFirst' };
const PLACEHOLDER = new RegExp(Object.keys(BLOCKS).join('|'), 'g');

function fill(source: string | undefined, form: (property: string) => string): string | undefined {
  return source?.replace(PLACEHOLDER, (block) => form(BLOCKS[block as keyof typeof BLOCKS]));
}

const asFunction = (property: string): string => `(u) => u.${property}`;
const asName = (property: string): string => `'${property}'`;

/** The call as a reader would say it. */
function labelOf(source: string): string {
  if (source.includes('for (const')) return 'for…of';
  return source
    .replace(/\((\w+, )*\w+\) => (\{[^}]*\}|\[[^\]]*\]|[^,)]+)/g, 'fn')
    .replace(/void |\bxs\.|(\.length|\.id)? >=? 0$/g, '');
}

function rowsOf(receiver: Row['receiver'], [ours, handWritten, lodash, esToolkit]: Line): Row[] {
  return (ours.match(PLACEHOLDER) ? [asFunction, asName] : [asFunction]).map((form) => {
    const source = fill(ours, form) as string;
    // Inside a hand-written loop, a person would read the property and call no function.
    const sources = {
      retinue: source,
      'codegen off': source,
      'hand-written': fill(handWritten, asFunction)?.replace(/\(\(u\) => u(\.\w+)\)\(([^)]+)\)/g, '$2$1'),
      lodash: fill(lodash, form),
      'es-toolkit': fill(esToolkit, asFunction),
    };
    return { receiver, label: labelOf(source), sources };
  });
}

/** A Chainable runs Enumerable's code and then makes a new owner, so a few of its methods stand for the rest. */
const CHAINABLE_CALL = /^xs\.(select|sortBy|uniq|partition|groupBy|map|via)\(|^xs\.first\(5/;

export const rows: Row[] = [
  ...[...SHARED, ...COLLECTION].flatMap((line) => rowsOf('Collection', line)),
  ...SHARED.flatMap((line) => rowsOf('Enumerable', line)),
  ...SHARED.filter(([ours]) => CHAINABLE_CALL.test(ours)).flatMap((line) => rowsOf('Chainable', line)),
  ...OTHERS.flatMap((line) => rowsOf('', line)),
];

export function nameOf({ receiver, label }: Row): string {
  return receiver ? `${receiver}: ${label}` : label;
}
