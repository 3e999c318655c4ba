// Compares each call on a class with a `cached` member, and on one with a key index, with that call on a bare class.
import { compare, type Part, type Results } from '../compare';
import { type Cells, geometricMean, markdownTable, rounded, showTime } from '../figures';
import { watchedRows, WATCHERS } from './rows';

const MOST_RATIO = 3;
const MOST_EXTRA_NANOSECONDS = 100;
const CLASSES = { cached: '`cached`', keyed: 'a key index' };

interface Cost {
  readonly name: string;
  readonly bare: number;
  readonly watched: number;
  readonly ratio: number;
  readonly isMissed: boolean;
}

/** A row that changes the list and then undoes the change makes two calls. */
function callsIn(name: string): number {
  const source = watchedRows.find((row) => row.label === name)?.sources.bare;
  return source?.match(/\bxs\.(push|pop|shift|unshift|insert|delete|deleteAt)\(/g)?.length ?? 1;
}

/** The misses come first, and then the highest ratios. */
function costsOf(results: Results, watcher: string): Cost[] {
  const costs = [...results].map(([name, times]) => {
    const [bare, watched] = [Number(times.bare), Number(times[watcher])];
    const isMissed = watched > bare * MOST_RATIO && watched > bare + callsIn(name) * MOST_EXTRA_NANOSECONDS;
    return { name, bare, watched, ratio: watched / bare, isMissed };
  });
  return costs.sort((one, other) => Number(other.isMissed) - Number(one.isMissed) || other.ratio - one.ratio);
}

function describe({ name, bare, watched }: Cost): string {
  return `\`${name}\`, ${showTime(watched)} against ${showTime(bare)}`;
}

export const watchedPart: Part = ({ engines, rounds, pattern, isPublishing }) => {
  const summary: Cells[] = [];
  const details: Cells[] = [];
  for (const engine of engines) {
    const results = compare(engine, 'methods/measure', WATCHERS, ['1000', pattern], rounds);
    for (const [watcher, feature] of Object.entries(CLASSES)) {
      const costs = costsOf(results, watcher);
      const misses = costs.filter((cost) => cost.isMissed);
      const mean = rounded(geometricMean(costs.map((cost) => cost.ratio)));
      const worst = misses.slice(0, 1).map(describe).join();
      summary.push([engine.name, feature, mean, `${misses.length} of ${costs.length}`, worst]);
      for (const cost of costs.slice(0, misses.length + 8))
        details.push([engine.name, feature, describe(cost), rounded(cost.ratio), cost.isMissed ? 'missed' : '']);
    }
  }
  const watched = markdownTable(['engine', 'a class with', 'geometric mean', 'missed', 'the worst miss'], summary);
  const costliest = markdownTable(['engine', 'a class with', 'call', 'ratio', 'target'], details);
  return { watched: isPublishing ? watched : `${costliest}\n\n${watched}` };
};
