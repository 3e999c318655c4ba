// Keys, hooks that change the list, cached values and snapshots all at once, compared with a plain array.
import fc from 'fast-check';
import { produce } from 'immer';
import { cached, KeyedCollection, observe, refresh, snapshot } from 'retinue';
import { computed, reactive } from 'vue';
import { check } from '../support/properties';

class Stock extends KeyedCollection {
  static rewrap = 'copy';
  constructor(readonly shop) {
    super();
  }
  keyOf(item) {
    return item.at;
  }
  @cached get total() {
    return this.sum('price');
  }
  @cached cheap() {
    return this.select((item) => item.price < 5);
  }
}

/** The serial numbers that the last hook has heard come, less those that it has heard go. */
let mirror;

// The first hook throws out what is free, and so makes changes while the second has yet to hear.
observe(Stock, { changed: ({ added }, stock) => added.some((item) => !item.price) && stock.selectInPlace('price') });
observe(Stock, {
  changed({ added, removed }) {
    for (const item of removed) expect(mirror.delete(item.serial)).toBe(true);
    for (const item of added) mirror.add(item.serial);
  },
});

const KEYS = [undefined, null, 'a', 'b', [1, 1], [1, 2]];
const text = (value) => JSON.stringify(value);
const hasKey = (key) => (item) => text(item.at) === text(key);

function upserted(model, item) {
  if (item.at === undefined) return model.includes(item) ? model : [...model, item];
  const at = model.findIndex(hasKey(item.at));
  return model.filter((other) => !hasKey(item.at)(other)).toSpliced(at < 0 ? model.length : at, 0, item);
}

function rekey(item, key) {
  if (Array.isArray(item.at) && Array.isArray(key)) item.at[1] = key[1];
  else item.at = key;
  return item;
}

const alike = (change) => [change, (model, ...args) => (change(model, ...args), model)];
const byPrice = (a, b) => a.price - b.price;

/** What each step does to the collection, and what it makes of the model. */
const steps = [
  alike((list, item) => list.push(item)),
  alike((list, item) => list.unshift(item)),
  alike((list) => list.pop()),
  alike((list) => list.shift()),
  alike((list, item, at) => list.splice(at, at % 2, item)),
  alike((list, item, at) => (list[at] = item)),
  [(list, item) => list.upsert(item), upserted],
  [(list, item) => list.deleteKey(item.at), (model, item) => model.filter((other) => !hasKey(item.at)(other))],
  [(list) => list.sortInPlace(byPrice), (model) => model.sort(byPrice)],
  [(list) => list.rejectInPlace(({ price }) => price > 7), (model) => model.filter(({ price }) => price <= 7)],
  [(list, _, at) => list.delete(list[at]), (model, _, at) => model.toSpliced(at, 1)],
  [
    (list, item, at) => list[at] && list.upsert(rekey(list[at], item.at)),
    (model, item, at) => (model[at] ? upserted(model, rekey(model[at], item.at)) : model),
  ],
  [
    (list, item, at) => list[at] && (rekey(list[at], item.at).price++, refresh(list)),
    (model, item, at) => (model[at] && rekey(model[at], item.at).price++, model),
  ],
  [
    (list, item) => list.every.proxySet('price', item.price + 1),
    (model, item) => model.map((other) => ({ ...other, price: item.price + 1 })),
  ],
  [(list, item, at) => (at ? list.push(item) : list.clear()), (model, item, at) => (at ? [...model, item] : [])],
];

const sum = (items) => items.reduce((total, { price }) => total + price, 0);

const answers = (list) =>
  text({
    elements: list,
    total: list.total,
    cheapTotal: list.cheap().total,
    cheapShop: list.cheap().shop,
    keys: [...list.keys()].map(text),
    lookUps: KEYS.map((key) => ({ get: list.get(key), has: list.has(key), getAll: list.getAll(key) })),
  });

const expected = (model) =>
  text({
    elements: model,
    total: sum(model),
    cheapTotal: sum(model.filter(({ price }) => price < 5)),
    cheapShop: 'Porto',
    keys: [...new Set(model.map(({ at }) => text(at)))],
    lookUps: KEYS.map((key) => ({
      get: model.find(hasKey(key)),
      has: model.some(hasKey(key)),
      getAll: model.filter(hasKey(key)),
    })),
  });

const script = fc.array(
  fc.tuple(fc.nat(steps.length - 1), fc.constantFrom(...KEYS), fc.nat(9), fc.nat(20), fc.boolean()),
  {
    maxLength: 40,
    size: 'max',
  },
);

test.each([
  ['directly', (list, work) => (work(list), list)],
  ['through Vue', (list, work) => (work(reactive(list)), list)],
  ['through Immer', (list, work) => produce(list, (draft) => void work(draft))],
])('every answer agrees with an array, %s', (route, apply) => {
  check(
    fc.property(script, (moves) => {
      let [list, model] = [new Stock('Porto'), []];
      mirror = new Set();
      const total = route === 'through Vue' ? computed(() => reactive(list).cheap()) : undefined;
      moves.forEach(([step, key, price, position, looks], serial) => {
        const at = position % (model.length + 1);
        const newItem = () => ({ at: Array.isArray(key) ? [...key] : key, price, serial });
        model = steps[step][1](model, newItem(), at).filter((item) => item.price);
        let frozen;
        list = apply(list, (view) => {
          steps[step][0](view, newItem(), at);
          if (!looks) return;
          expect(answers(view)).toBe(expected(model));
          frozen = snapshot(view);
        });
        if (looks) {
          expect(answers(list)).toEqual(expected(model));
          expect(answers(frozen)).toEqual(expected(model));
        }
        if (total) expect(total.value.total).toBe(sum(model.filter((item) => item.price < 5)));
        expect(mirror).toEqual(new Set(model.map((item) => item.serial)));
      });
      expect(answers(list)).toBe(expected(model));
    }),
    150,
  );
});
