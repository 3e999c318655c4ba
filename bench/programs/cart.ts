// Makes a cart whose class refuses a bad quantity, keeps a badge in step with it, and changes it nine times.
import { type Change, Collection, observe } from 'retinue';
import { listOf } from '../fixtures';

const ITEMS = listOf(7, (id, below) => ({ id, cents: 100 + below(5000), quantity: 1 + below(4) }));
type Item = (typeof ITEMS)[number];
type Listener = (change: Change<Item>) => void;

function checkQuantities({ added }: Change<Item>): void {
  if (added.some((item) => item.quantity < 1)) throw new RangeError('A quantity must be at least 1');
}

class Cart extends Collection<Item> {
  subscribe(changed: Listener): () => void {
    return observe(this as Cart, { changed });
  }

  total(): number {
    return this.sum((item) => item.cents * item.quantity);
  }
}
observe(Cart, { changing: checkQuantities });

class PlainCart {
  private items: Item[] = [];
  private listeners = new Set<Listener>();

  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  push(item: Item): void {
    this.change({ added: [item], removed: [] }, () => this.items.push(item));
  }

  splice(start: number, count: number, ...added: Item[]): void {
    const removed = this.items.slice(start, start + count);
    this.change({ added, removed }, () => this.items.splice(start, count, ...added));
  }

  delete(item: Item): void {
    const index = this.items.indexOf(item);
    if (index >= 0) this.splice(index, 1);
  }

  total(): number {
    return this.items.reduce((sum, item) => sum + item.cents * item.quantity, 0);
  }

  private change(change: Change<Item>, apply: () => void): void {
    checkQuantities(change);
    apply();
    for (const listener of this.listeners) listener(change);
  }
}

function shop(cart: Cart | PlainCart): unknown {
  let badge = 0;
  const stop = cart.subscribe(({ added, removed }) => {
    for (const item of added) badge += item.quantity;
    for (const item of removed) badge -= item.quantity;
  });
  for (let n = 0; n < 6; n++) cart.push(ITEMS[n]);
  cart.splice(2, 1, { ...ITEMS[2], quantity: 9 });
  cart.delete(ITEMS[4]);
  cart.push(ITEMS[6]);
  stop();
  return { badge, total: cart.total() };
}

export const withRetinue = (): unknown => shop(new Cart());
export const byHand = (): unknown => shop(new PlainCart());
