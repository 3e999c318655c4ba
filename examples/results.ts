// A class that wraps an array: forward what callers need, and inherit the rest from one `each`.
import { delegate, type Delegated, Enumerable } from 'retinue';

interface Result {
  readonly test: string;
  readonly passed: boolean;
  readonly ms: number;
}

@delegate('list', ['each', 'push', 'length'])
class Results extends Enumerable<Result> {
  private list: Result[] = [];

  summary(): string {
    return `${this.count('passed')} of ${this.length} passed in ${this.sum('ms')} ms`;
  }
}
interface Results extends Delegated<Result[], 'push' | 'length'> {}

const results = new Results();
results.push({ test: 'login', passed: true, ms: 120 }, { test: 'checkout', passed: false, ms: 870 });
console.log(results.summary());
console.log(results.reject('passed'));
