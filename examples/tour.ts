import { cached, Chainable, Collection, delegate, type Delegated, every, withEvery } from 'retinue';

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

@delegate('list', ['each', 'push'])
class Peeps extends Chainable<Peep> {
  constructor(protected list: Peep[] = []) {
    super();
  }

  adults(): this {
    return this.select((peep) => peep.age >= 18);
  }
}
interface Peeps extends Delegated<Peep[], 'push'> {}

const peeps = new Peeps([new Peep('Ingrid', 52, 'Oslo'), new Peep('Mateo', 9, 'Lima')]);
peeps.push(new Peep('Amara', 31, 'Lagos'), new Peep('Jonas', 24, 'Oslo'));

console.log("With @delegate('list', ['each', 'push']), a Peeps stays a Peeps through select and sortBy:");
console.log(peeps.adults().sortBy('age'));
console.log('\nevery calls one method, or reads one property, on each element:');
console.log(peeps.adults().sortBy('age').every.name());
console.log(withEvery([1.4, 2.4, 3.4]).every.floor());
console.log(every(['a', 1]).respondTo('toUpperCase'));
console.log('\nvia does the same for any method that takes a callback:');
console.log(peeps.via('select').olderThan(30).tally('city'));

class Cart extends Collection<number> {
  static rewrap = 'copy';

  constructor(
    readonly currency: string,
    prices: number[],
  ) {
    super(prices);
  }

  @cached get total(): string {
    return `${this.sum()} ${this.currency}`;
  }
}

const cart = new Cart('EUR', [12, 5, 30]);
console.log('\nA Collection is a whole list. This one keeps its currency, and caches its total until it changes:');
console.log([cart.total, cart.max(2).total, cart.push(3).total]);

console.log('\nMistakes say what came and what to do:');
try {
  every(peeps).proxySend('oldrThan', 30);
} catch (error) {
  console.log(String(error));
}
