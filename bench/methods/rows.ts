import { COLLECTION, type Line, OTHERS, SHARED, type Sort } from './table';

export const CONTENDERS = ['retinue', 'codegen off', 'hand-written', 'lodash', 'es-toolkit'] as const;
export type ContenderName = (typeof CONTENDERS)[number];

/** A line of the table on one receiver, with its blocks filled in. */
export interface Row {
  readonly receiver: 'Collection' | 'Enumerable' | '';
  readonly label: string;
  readonly sort: Sort;
  /** Such a row keeps its target without code generation. */
  readonly takesFunction: boolean;
  readonly sources: Partial<Record<ContenderName, string>>;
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

function rowsOf(receiver: Row['receiver'], [sort, ours, handWritten, lodash, esToolkit]: Line): Row[] {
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
    return { receiver, label: labelOf(source), sort, takesFunction: labelOf(source).includes('fn'), sources };
  });
}

export const rows: Row[] = [
  ...[...SHARED, ...COLLECTION].flatMap((line) => rowsOf('Collection', line)),
  ...SHARED.flatMap((line) => rowsOf('Enumerable', line)),
  ...OTHERS.flatMap((line) => rowsOf('', line)),
];

export function nameOf({ receiver, label }: Row): string {
  return receiver ? `${receiver}: ${label}` : label;
}
