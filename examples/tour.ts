import { Collection, delegate, type Delegated, Enumerable, every, withEvery } from 'retinue';

class Peep {
  constructor(
    readonly name: string,
    readonly age: number,
    readonly city: string,
  ) {}

  olderThan(age: number): boolean {
    return this.age > age;
  }
}

class Peeps extends Collection<Peep> {
  adults(): this {
    return this.select((peep) => peep.age >= 18);
  }
}

const peeps = Peeps.of(
  new Peep('Ingrid', 52, 'Oslo'),
  new Peep('Mateo', 9, 'Lima'),
  new Peep('Amara', 31, 'Lagos'),
  new Peep('Jonas', 24, 'Oslo'),
);

console.log('A Collection stays in its class through a chain:');
console.log(peeps.adults().sortBy('age').take(2));
console.log('\nevery sends one message to each element:');
console.log(peeps.adults().sortBy('age').every.name());
console.log(withEvery([1.4, 2.4, 3.4]).every.floor());
console.log(every(['a', 1]).respondTo('toUpperCase'));
console.log('\nvia does the same for any method that takes a block:');
console.log(peeps.via('select').olderThan(30).tally('city'));

interface Result {
  readonly test: string;
  readonly ms: number;
}

@delegate('list', ['each', 'push', 'length'])
class Results extends Enumerable<Result> {
  private list: Result[] = [];
}
interface Results extends Delegated<Result[], 'push' | 'length'> {}

const results = new Results();
results.push({ test: 'login', ms: 120 }, { test: 'checkout', ms: 870 }, { test: 'search', ms: 310 });
console.log('\nOne decorator forwards to a field, and one each gives a whole Enumerable:');
console.log(results.length, results.sum('ms'), results.maxBy('ms'));

console.log('\nMistakes say what came and what to do:');
try {
  every(peeps).proxySend('oldrThan', 30);
} catch (error) {
  console.log(String(error));
}
