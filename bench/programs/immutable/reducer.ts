// Runs 30 actions through the reducer of a short cart, whose constructor checks the lines and computes their total.
import { List } from 'immutable';
import { ImmutableCollection } from 'retinue';
import { listOf } from '../../fixtures';

const LINES = listOf(13, (id, below) => ({ id, cents: 100 + below(5000), quantity: 1 + below(4) }));
type Line = (typeof LINES)[number];
type Action = { type: 'add' | 'change' | 'remove'; line: Line };

const ACTIONS = LINES.slice(3).flatMap((line, index): Action[] => [
  { type: 'add', line },
  { type: 'change', line: { ...line, quantity: 5 } },
  { type: index % 2 ? 'remove' : 'change', line },
]);

class Cart extends ImmutableCollection<Line> {
  static rewrap = 'construct';
  readonly total: number;

  constructor(lines: Iterable<Line>) {
    super(lines);
    if (this.any((line) => line.quantity < 1)) throw new RangeError('A line needs a quantity');
    this.total = this.sum((line) => line.cents * line.quantity);
  }

  after({ type, line }: Action): Cart {
    if (type === 'add') return this.append(line);
    if (type === 'remove') return this.reject(({ id }) => id === line.id);
    const index = this.findIndex(({ id }) => id === line.id);
    return this.with(index, line);
  }
}

class PlainCart {
  readonly #lines: Line[];
  readonly total: number;

  constructor(lines: Iterable<Line>) {
    this.#lines = [...lines];
    if (this.#lines.some((line) => line.quantity < 1)) throw new RangeError('A line needs a quantity');
    this.total = this.#lines.reduce((sum, line) => sum + line.cents * line.quantity, 0);
  }

  after({ type, line }: Action): PlainCart {
    if (type === 'add') return new PlainCart([...this.#lines, line]);
    if (type === 'remove') return new PlainCart(this.#lines.filter(({ id }) => id !== line.id));
    const index = this.#lines.findIndex(({ id }) => id === line.id);
    return new PlainCart(this.#lines.with(index, line));
  }
}

class ListCart {
  readonly #lines: List<Line>;
  readonly total: number;

  constructor(lines: Iterable<Line>) {
    this.#lines = List(lines);
    if (this.#lines.some((line) => line.quantity < 1)) throw new RangeError('A line needs a quantity');
    this.total = this.#lines.reduce((sum, line) => sum + line.cents * line.quantity, 0);
  }

  after({ type, line }: Action): ListCart {
    if (type === 'add') return new ListCart(this.#lines.push(line));
    if (type === 'remove') return new ListCart(this.#lines.filter(({ id }) => id !== line.id));
    const index = this.#lines.findIndex(({ id }) => id === line.id);
    return new ListCart(this.#lines.set(index, line));
  }
}

function totals(cart: Cart | PlainCart | ListCart): number[] {
  return ACTIONS.map((action) => (cart = cart.after(action)).total);
}

export const withRetinue = (): unknown => totals(new Cart(LINES.slice(0, 3)));
export const byHand = (): unknown => totals(new PlainCart(LINES.slice(0, 3)));
export const withList = (): unknown => totals(new ListCart(LINES.slice(0, 3)));
