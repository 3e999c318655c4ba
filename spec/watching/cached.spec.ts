import { cached, Collection, delegate, delegateMissingTo } from 'retinue';
import { expectError } from '../support/errors';

let computed;
beforeEach(() => void (computed = 0));

@cached(['total', 'best'])
class Scores extends Collection {
  get total() {
    computed++;
    return this.sum();
  }
  best() {
    computed++;
    return this.max();
  }
}

test('a getter and a method are computed once, also when the answer is undefined', () => {
  const scores = new Scores();
  expect(scores.total).toBe(0);
  expect(scores.best()).toBeUndefined();
  expect(scores.total).toBe(0);
  expect(scores.best()).toBeUndefined();
  expect(computed).toBe(2);
});

test('remembered values add no key to their owner', () => {
  const scores = new Scores();
  void scores.total;
  scores.best();
  expect(Reflect.ownKeys(scores)).toEqual(Reflect.ownKeys(new Scores()));
});

test('a cached getter works on a frozen owner', () => {
  expect(Object.freeze(Scores.of(1)).total).toBe(1);
});

test.each([
  ['push', 5],
  ['unshift', 5],
  ['insert', 1, 5],
  ['replace', [5]],
  ['clear'],
  ['mapInPlace', (n) => n * 2],
  ['selectInPlace', (n) => n > 1],
  ['rejectInPlace', (n) => n > 1],
  ['pop'],
  ['shift'],
  ['deleteAt', 0],
  ['splice', 0, 1],
  ['delete', 1],
])('%s makes a Collection forget', (method, ...args) => {
  const scores = Scores.of(1, 2);
  expect(scores.total).toBe(3);
  scores[method](...args);
  expect(scores.total).toBe(scores.sum());
  scores[0] = 100;
  expect(scores.total).toBe(scores.sum());
});

describe('until', () => {
  const define = () =>
    class Wallet {
      list = [1];
      get total() {
        computed++;
        return this.list.reduce((sum, n) => sum + n, 0);
      }
      purchase(n) {
        this.list.push(n);
        if (this.total > 100) throw new Error('overdrawn');
      }
      async refill(n) {
        await null;
        this.list.push(n);
      }
    };
  const remembering = cached(['total'], { until: ['purchase', 'push', 'refill'] });

  test.each([
    ['after delegate', [delegate('list', ['push']), remembering]],
    ['before delegate', [remembering, delegate('list', ['push'])]],
    ['before delegateMissingTo', [remembering, delegateMissingTo('list')]],
  ])('forgets at own, forwarded, throwing and async methods, with cached %s', async (_name, decorators) => {
    const wallet = new (decorators.reduce((Class, decorate) => decorate(Class), define()))();
    expect(wallet.total).toBe(1);
    expect(wallet.total).toBe(1);
    expect(computed).toBe(1);
    wallet.push(2);
    expect(wallet.total).toBe(3);
    expect(() => wallet.purchase(200)).toThrow('overdrawn');
    const refilling = wallet.refill(7);
    expect(wallet.total).toBe(203);
    await refilling;
    expect(wallet.total).toBe(210);
  });

  test("forgets at a subclass's override", () => {
    class Generous extends cached(['total'], { until: ['purchase'] })(define()) {
      purchase() {
        this.list = [];
      }
    }
    const wallet = new Generous();
    expect(wallet.total).toBe(1);
    wallet.purchase();
    expect(wallet.total).toBe(0);
  });

  test.each([
    ['a class that is no Collection and gives no until', () => cached(['total'])(define()), /until/],
    ['a misspelt member', () => cached(['totl'], { until: [] })(define()), /'totl'/],
    ['a method with a parameter', () => cached(['purchase'], { until: [] })(define()), /argument-less/],
    ['a misspelt name in until', () => new (cached(['total'], { until: ['purchse'] })(define()))().total, /'purchse'/],
  ])('refuses %s', (_name, declare, message) => expectError(declare, 'INVALID_ARGUMENT', message));
});

describe.each([
  ['delegate first', [delegate('list', ['push']), cached(['count'], { until: ['push'] })]],
  ['delegate last', [cached(['count'], { until: ['push'] }), delegate('list', ['push'])]],
  ['delegateMissingTo first', [delegateMissingTo('list'), cached(['count'], { until: ['push'] })]],
  ['delegateMissingTo last', [cached(['count'], { until: ['push'] }), delegateMissingTo('list')]],
])('with %s', (_, decorators) => {
  const Log = decorators.reduce(
    (Class, decorate) => decorate(Class),
    class {
      list = [];
      get count() {
        return this.list.length;
      }
    },
  );

  test.each([
    ['captured', (log) => log.push.bind(log)],
    ['spied on', (log) => jest.spyOn(log, 'push').bind(log)],
    ['overridden', (log) => ((log.push = (n) => log.list.push(n)), (n) => log.push(n))],
  ])('a method that was %s before the first read still clears it', (_how, capture) => {
    const log = new Log();
    const push = capture(log);
    expect(log.count).toBe(0);
    expect(push(1)).toBe(1);
    expect(log.count).toBe(1);
  });
});

test('a promise that a listed method keeps comes back as it is', () => {
  @cached(['state'], { until: ['load'] })
  class Loader {
    loading = Promise.resolve();
    load() {
      return this.loading;
    }
    get state() {
      return 1;
    }
  }
  const loader = new Loader();
  expect(loader.load()).toBe(loader.loading);
});
