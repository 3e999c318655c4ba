// Makes a cart whose class has a guard, gives it a listener, changes it nine times and sums it.
import { Collection, observe } from 'retinue';
import { listOf } from '../../fixtures';

const ITEMS = listOf(8, (id, below) => ({ id, cents: 100 + below(5000) }));
type Item = (typeof ITEMS)[number];

function checkPrice(item: Item): void {
  if (item.cents < 0) throw new RangeError('A price cannot be negative');
}

class Cart extends Collection<Item> {
  onChange(changed: () => void): void {
    observe(this as Cart, { changed });
  }

  total(): number {
    return this.sum('cents');
  }
}
observe(Cart, { changing: ({ added }) => added.forEach(checkPrice) });

class PlainCart {
  private items: Item[] = [];
  private listeners: ((change: { added: Item[]; removed: Item[] }) => void)[] = [];

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  push(item: Item): void {
    checkPrice(item);
    this.items.push(item);
    for (const listener of this.listeners) listener({ added: [item], removed: [] });
  }

  pop(): void {
    const item = this.items.pop();
    if (item) for (const listener of this.listeners) listener({ added: [], removed: [item] });
  }

  total(): number {
    return this.items.reduce((sum, item) => sum + item.cents, 0);
  }
}

function shop(cart: Cart | PlainCart): unknown {
  let changes = 0;
  cart.onChange(() => void changes++);
  for (const item of ITEMS) cart.push(item);
  cart.pop();
  return { changes, total: cart.total() };
}

export const withRetinue = (): unknown => shop(new Cart());
export const byHand = (): unknown => shop(new PlainCart());
