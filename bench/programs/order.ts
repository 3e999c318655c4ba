// Fills an order, and shows its total several times after every tenth line.
import { cached, Collection } from 'retinue';
import { listOf } from '../fixtures';

const LINES = listOf(40, (id, below) => ({ id, cents: 100 + below(5000), quantity: 1 + below(4) }));
type Line = (typeof LINES)[number];

@cached(['total'])
class Order extends Collection<Line> {
  get total(): number {
    return this.sum((line) => line.cents * line.quantity);
  }

  dearest(): Line | undefined {
    return this.maxBy('cents');
  }
}

class PlainOrder {
  private lines: Line[] = [];
  private knownTotal: number | undefined;

  get length(): number {
    return this.lines.length;
  }

  get total(): number {
    return (this.knownTotal ??= this.lines.reduce((sum, line) => sum + line.cents * line.quantity, 0));
  }

  push(line: Line): void {
    this.lines.push(line);
    this.knownTotal = undefined;
  }

  pop(): Line | undefined {
    this.knownTotal = undefined;
    return this.lines.pop();
  }

  dearest(): Line | undefined {
    return this.lines.reduce((best, line) => (line.cents > best.cents ? line : best), this.lines[0]);
  }
}

function fill(order: Order | PlainOrder): unknown {
  const summaries = [];
  for (const line of LINES) {
    order.push(line);
    if (order.length % 10 === 0)
      summaries.push({ net: order.total, tax: Math.round(order.total / 5), shipsFree: order.total > 100_000 });
  }
  order.pop();
  return { summaries, total: order.total, dearest: order.dearest() };
}

export const withRetinue = (): unknown => fill(new Order());
export const byHand = (): unknown => fill(new PlainOrder());
