import fc from 'fast-check';
import { KeyedCollection } from 'retinue';
import { check } from '../support/properties';

class ByKey extends KeyedCollection {
  keyOf(element) {
    return element.key;
  }
}

let serial = 0;
const batch = (count, keys) => Array.from({ length: count }, () => ({ key: ++serial % keys, serial }));

const changes = {
  insert: (list, at, elements) => list.insert(Math.min(at, list.length), ...elements),
  unshift: (list, _, elements) => list.unshift(...elements),
  splice: (list, at, elements) => list.splice(at, elements.length * 2, ...elements.slice(0, 3)),
  deleteKey: (list, at) => list.deleteKey(at % 5),
  upsert: (list, at) => list.upsert({ key: at % 5 }),
  'upsert after an edit': (list, at) => list.at(at) && list.upsert(Object.assign(list.at(at), { key: at % 7 })),
  rejectInPlace: (list, at) => list.rejectInPlace((element) => element.serial % (at + 2) === 0),
  sortInPlace: (list, at) => list.sortInPlace((a, b) => (a.serial % (at + 1)) - (b.serial % (at + 1))),
};

test('after changes to few or many elements at once, each key finds its elements in order', () => {
  const change = fc.tuple(fc.constantFrom(...Object.keys(changes)), fc.nat(200), fc.nat(80), fc.boolean());
  const property = fc.property(fc.constantFrom(3, 50, 1000), fc.array(change, { minLength: 6 }), (keys, all) => {
    const list = new ByKey(batch(200, keys));
    list.has(0);
    for (const [name, at, count, looks] of all) {
      changes[name](list, at, batch(count, keys));
      if (!looks) continue;
      const found = [...list.keys()].map((key) => list.getAll(key).map('serial').toArray());
      expect(found).toEqual([...list.groupBy('key').values()].map((group) => group.map('serial').toArray()));
    }
  });
  check(property, 100);
});
