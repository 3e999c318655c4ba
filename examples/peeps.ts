// Besides Chainable, two ways to a list that keeps its class: inherit from Collection, or forward everything to an array.
import { Collection, type Delegated, delegateMissingTo } from 'retinue';

interface Peep {
  readonly name: string;
  readonly age: number;
}

const people: Peep[] = [
  { name: 'Ingrid', age: 52 },
  { name: 'Mateo', age: 9 },
  { name: 'Amara', age: 31 },
];

class Peeps extends Collection<Peep> {
  adults(): this {
    return this.select((peep) => peep.age >= 18);
  }
}
console.log(new Peeps(people).sortBy('age').adults());

@delegateMissingTo('list', { rewrap: true })
class WrappedPeeps {
  constructor(private list: Peep[]) {}

  adults(): this {
    return this.filter((peep) => peep.age >= 18);
  }
}
interface WrappedPeeps extends Delegated<Peep[], keyof Peep[], { rewrap: true }> {}
console.log(new WrappedPeeps(people).slice(1).adults());
