// A Collection with a cached statistic, and a city that each derived list keeps.
import { cached, Collection } from 'retinue';

interface Property {
  readonly street: string;
  readonly rooms: number;
  readonly price: number;
}

class Listings extends Collection<Property> {
  static rewrap = 'copy';

  constructor(
    readonly city: string,
    items: Property[] = [],
  ) {
    super(items);
  }

  @cached get averagePrice(): number | undefined {
    return this.average('price');
  }
}

const listings = new Listings('Porto', [
  { street: 'Rua das Flores', rooms: 2, price: 310_000 },
  { street: 'Rua de Cedofeita', rooms: 4, price: 520_000 },
  { street: 'Rua do Almada', rooms: 3, price: 400_000 },
]);
const roomy = listings.select((property) => property.rooms >= 3);
console.log(roomy.city, roomy.averagePrice);
console.log(roomy.push({ street: 'Rua de Santa Catarina', rooms: 5, price: 700_000 }).averagePrice);
