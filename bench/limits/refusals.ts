// Work that could never end, and so must throw before it fills the heap.
import { permutations, product, range, toEnum } from 'retinue';
import type { Limit, Verdict } from './limit';

function refusal(name: string, code: string, read: () => unknown): Limit {
  const check = (): Verdict => {
    try {
      read();
      return { figure: 'no error', holds: false };
    } catch (error) {
      const thrown = (error as { code: string }).code;
      return { figure: `\`${thrown}\``, holds: thrown === code };
    }
  };
  return { name, check };
}

export const refusals: Limit[] = [
  refusal('gathering an infinite range', 'ENDLESS', () => range(0, Infinity).toArray()),
  refusal('gathering a lazy `map` over `cycle()`', 'ENDLESS', () => toEnum([1]).cycle().lazy().map(String).toArray()),
  refusal('gathering 10^12 tuples', 'LIMIT', () => product(range(0, 1e6), range(0, 1e6)).toArray()),
  refusal('gathering the permutations of 20', 'LIMIT', () => permutations(range(0, 20)).toArray()),
  refusal('a cursor over an endless `each`', 'LIMIT', () =>
    toEnum({
      each(block: (n: number) => void) {
        for (;;) block(0);
      },
    }).next(),
  ),
];
