import { isDate } from '../objects/values';

/** Names the kind of a value that `<` and `>` can compare with others of that kind, or gives `undefined`. */
export function scalarKind(value: unknown): string | undefined {
  const type = typeof value;
  if (type === 'number' || type === 'bigint') return 'number';
  if (type === 'string' || type === 'boolean') return type;
  return isDate(value) ? 'Date' : undefined;
}

export function compareScalars(left: unknown, right: unknown): number {
  return (left as number) < (right as number) ? -1 : (left as number) > (right as number) ? 1 : 0;
}
