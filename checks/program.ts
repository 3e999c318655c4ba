import { fixture } from './shell';

export const PROGRAM = fixture('program.ts');

export function expectProgramOutput(printed: string) {
  expect(JSON.parse(printed)).toEqual([
    [3, [1, 2, 3], [3, 1, 2], [4, 2, 3], true],
    [true, ['Amara', 'Ingrid'], 2, 'Amara'],
    [92, 100, [52, 9, 31, 8], 'Collection(4) [ 52, 9, 31, 8 ]'],
    [true, 2, 'wrapper', [2, 3]],
    [['findByName', 'x'], { prefix: 'findBy' }, ['a', 'b'], 4, 'hello'],
    [
      [2, 3],
      [3, 4],
      [4, 5],
    ],
    [[1], [8, 10], 'every([ 1 ])'],
    [
      [
        [0, 3],
        [6, 9],
      ],
      'a',
      ['b', 2],
    ],
    [
      [
        [1, 3],
        [9, 9],
      ],
      3,
    ],
    ['RewrapError CANNOT_REWRAP', 'NoMethodError NO_METHOD', 'TypeError FROZEN'],
    [
      [true, 'darts', [26, 60], ['26', '60'], 3],
      [true, 2, [2, 3]],
      [true, ['Air', 'Finale'], [3, 6], false],
    ],
    [
      [
        ['EUR', 'EUR'],
        ['USD', 'USD'],
        ['USD', 'USD'],
      ],
      ['a', 'b', 'c', 'd'],
      ['STATE_RESET', 'STATE_RESET', 'STRING_AS_SOURCE', 'ASYNC_GUARD'],
    ],
    [
      [7, 7, 8, 2],
      [5, 5, 2, 7, 4],
    ],
    [[1, 2], false, true],
  ]);
}
