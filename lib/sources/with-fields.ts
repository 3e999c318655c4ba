import { invalid } from '../core/errors/errors';
import { defineAccessor, defineValue } from '../core/objects/members';
import { isIndex } from '../core/objects/values';
import { gather } from '../core/reading/feed';
import { feedOf } from '../core/reading/source';

type ValueAt<Values extends readonly unknown[], Position> = Position extends keyof Values
  ? Values[Position]
  : number extends Values['length']
    ? Values[number]
    : undefined;

type Fields<Values extends readonly unknown[], Names extends readonly string[]> = number extends Names['length']
  ? Record<Names[number], Values[number]>
  : { -readonly [P in keyof Names as P extends `${number}` ? Names[P] & string : never]: ValueAt<Values, P> };

/** The methods of an array with fields. */
export interface FieldMethods<F> {
  /**
   * The values of some fields, in the order asked for.
   * @example
   * withFields(['ada', 36], ['name', 'age']).valuesAt('age', 'name'); // [36, 'ada']
   */
  valuesAt<Names extends (keyof F)[]>(...names: Names): { [P in keyof Names]: F[Names[P]] };
  /**
   * A plain object of the fields.
   * @example
   * withFields(['ada', 36], ['name', 'age']).toObject(); // { name: 'ada', age: 36 }
   */
  toObject(): F;
}

/**
 * What `withFields` returns.
 * @example
 * const row: WithFields<[string, number], ['name', 'age']> = withFields(['ada', 36], ['name', 'age']);
 */
export type WithFields<Values extends readonly unknown[], Names extends readonly string[]> = [...Values] &
  Fields<Values, Names> &
  FieldMethods<Fields<Values, Names>>;

/**
 * A real array, copied from `values`, whose positions also answer to names.
 * @example
 * const row = withFields(['ada', 36], ['name', 'age']);
 * row.age += 1; // row[1] is 37
 */
export function withFields<Values extends readonly unknown[] | [], const Names extends readonly string[]>(
  values: Values,
  names: Names,
): WithFields<Values, Names>;
export function withFields(values: unknown, names: unknown): unknown {
  if (!Array.isArray(names)) throw invalid('withFields', 'an array of names', names);
  const fields = [...(names as unknown[])];
  const row = gather(feedOf('withFields', values));

  // These members use `this` and not `row`, so that a proxy of the row sees each read and write.
  defineValue(row, 'valuesAt', function (this: unknown[], ...wanted: unknown[]): unknown[] {
    return wanted.map((name) => {
      if (!fields.includes(name)) throw invalid('valuesAt', `names among ${fields.join(', ')}`, name);
      return this[fields.indexOf(name)];
    });
  });
  defineValue(row, 'toObject', function (this: unknown[]): unknown {
    return Object.fromEntries(fields.map((name, position) => [name, this[position]]));
  });
  fields.forEach((name, position) => {
    if (typeof name !== 'string' || name in row || isIndex(name)) {
      throw invalid('withFields', 'distinct names that arrays do not already have', name);
    }
    defineAccessor(
      row,
      name,
      function (this: unknown): unknown {
        return (this as unknown[])[position];
      },
      function (this: unknown, value: unknown): void {
        (this as unknown[])[position] = value;
      },
    );
  });
  return row;
}
