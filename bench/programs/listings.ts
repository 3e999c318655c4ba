// Builds a page of search results from a list that carries its city through each step.
import { Collection } from 'retinue';
import { listOf } from '../fixtures';

const DISTRICTS = ['Bonfim', 'Campanhã', 'Cedofeita', 'Foz', 'Paranhos', 'Ramalde'];
const FLATS = listOf(200, (id, below) => ({
  id,
  rent: 500 + below(1500),
  rooms: 1 + below(5),
  district: DISTRICTS[below(DISTRICTS.length)],
}));
type Flat = (typeof FLATS)[number];

class Listings extends Collection<Flat> {
  static rewrap = 'copy';

  constructor(
    readonly city: string,
    flats: Flat[] = [],
  ) {
    super(flats);
  }

  matching(rooms: number, budget: number): this {
    return this.select((flat) => flat.rooms >= rooms && flat.rent <= budget);
  }

  cheapest(count: number): this {
    return this.sortBy('rent').first(count);
  }

  byDistrict(): Map<string, this> {
    return this.groupBy('district');
  }

  meanRent(): number | undefined {
    return this.average('rent');
  }
}

class PlainListings {
  constructor(
    readonly city: string,
    private flats: Flat[],
  ) {}

  get length(): number {
    return this.flats.length;
  }

  matching(rooms: number, budget: number): PlainListings {
    return this.around(this.flats.filter((flat) => flat.rooms >= rooms && flat.rent <= budget));
  }

  cheapest(count: number): PlainListings {
    return this.around(this.flats.toSorted((one, other) => one.rent - other.rent).slice(0, count));
  }

  byDistrict(): Map<string, PlainListings> {
    const groups = new Map<string, PlainListings>();
    for (const flat of this.flats) {
      const group = groups.get(flat.district);
      if (group) group.flats.push(flat);
      else groups.set(flat.district, this.around([flat]));
    }
    return groups;
  }

  meanRent(): number {
    return this.flats.reduce((sum, flat) => sum + flat.rent, 0) / this.flats.length;
  }

  toArray(): Flat[] {
    return [...this.flats];
  }

  private around(flats: Flat[]): PlainListings {
    return new PlainListings(this.city, flats);
  }
}

function search(listings: Listings | PlainListings): unknown {
  const found = listings.matching(3, 1400);
  const page = found.cheapest(10);
  const facets = [];
  for (const [district, group] of found.byDistrict())
    facets.push({ district, city: group.city, count: group.length, rent: group.meanRent() });
  return { city: page.city, flats: page.toArray(), facets };
}

export const withRetinue = (): unknown => search(new Listings('Porto', FLATS));
export const byHand = (): unknown => search(new PlainListings('Porto', FLATS));
