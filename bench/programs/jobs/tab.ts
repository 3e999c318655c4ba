// A list with a cached total, for the two jobs that fill one and read one.
import { cached, Collection } from 'retinue';
import { listOf } from '../../fixtures';
import type { Program } from '../programs';

const CHARGES = listOf(300, (id, below) => ({ id, cents: 100 + below(5000) }));
type Charge = (typeof CHARGES)[number];

@cached(['total'])
class Tab extends Collection<Charge> {
  get total(): number {
    return this.sum('cents');
  }
}

class PlainTab {
  private charges: Charge[] = [];
  private knownTotal: number | undefined;

  get total(): number {
    return (this.knownTotal ??= this.charges.reduce((sum, charge) => sum + charge.cents, 0));
  }

  push(charge: Charge): void {
    this.charges.push(charge);
    this.knownTotal = undefined;
  }
}

function fill(tab: Tab | PlainTab): number[] {
  const totals = [];
  for (const charge of CHARGES) {
    tab.push(charge);
    if (charge.id % 100 === 99) totals.push(tab.total);
  }
  return totals;
}

/** The reads go to eight tabs in turn, so that an engine cannot move them out of the loop. */
function readerOf(Class: typeof Tab | typeof PlainTab): () => number {
  const tabs = listOf(8, () => new Class());
  for (const charge of CHARGES.slice(0, 80)) tabs[charge.id & 7].push(charge);
  return () => {
    let sum = 0;
    for (let n = 0; n < 1000; n++) sum += tabs[n & 7].total;
    return sum;
  };
}

export const filling: Program = { withRetinue: () => fill(new Tab()), byHand: () => fill(new PlainTab()) };
export const reading: Program = { withRetinue: readerOf(Tab), byHand: readerOf(PlainTab) };
