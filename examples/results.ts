// A class that wraps an array, with no decorator: forward what callers need, and inherit the rest from one `each`.
import { Chainable, forwarding } from 'retinue';

interface Result {
  readonly test: string;
  readonly passed: boolean;
  readonly ms: number;
}

class Results extends forwarding(['each', 'push', 'length'], { extends: Chainable })<Result[]> {
  summary(): string {
    return `${this.count('passed')} of ${this.length} passed in ${this.sum('ms')} ms`;
  }
}

const results = new Results([]);
results.push({ test: 'login', passed: true, ms: 120 }, { test: 'checkout', passed: false, ms: 870 });
console.log(results.summary());
console.log(results.reject('passed').summary());
