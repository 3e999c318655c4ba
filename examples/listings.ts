// A Collection with state of its own keeps it by overriding `rebuild`.
import { cached, Collection } from 'retinue';

interface Property {
  readonly street: string;
  readonly rooms: number;
  readonly price: number;
}

@cached(['averagePrice'])
class Listings extends Collection<Property> {
  constructor(
    readonly city: string,
    items: Property[] = [],
  ) {
    super(items);
  }

  get averagePrice(): number | undefined {
    return this.average('price');
  }

  protected override rebuild(items: Property[]): Listings {
    return new Listings(this.city, items);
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
