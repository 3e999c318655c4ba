import { Collection, delegateMissingTo, elementwise, every, respondTo, send, withEvery } from 'retinue';

const Wrapper = delegateMissingTo('all')(
  class {
    constructor(public all) {}
  },
);

describe.each([
  ['every(xs)', every],
  ['xs.every', (xs) => Collection.from(xs).every],
  ['withEvery', (xs) => withEvery(xs).every],
  ['via', (xs) => Collection.from(xs).via('map')],
  ['elementwise', elementwise],
])('%s', (_, broadcastTo) => {
  test.each([
    ['floor', true],
    ['toFixed', true],
    ['nope', false],
    ['toUpperCase', false],
  ])('responds to %s as its elements do, however it is asked', (name, expected) => {
    // A name that was sent before is a real member of every broadcast.
    every(['a']).toUpperCase();
    const all = broadcastTo([1.5]);
    expect(all.respondTo(name)).toBe(expected);
    expect(respondTo(all, name)).toBe(expected);
    expect(send(all, 'respondTo', name)).toBe(expected);
    expect(respondTo(new Wrapper(all), name)).toBe(expected);
    expect(respondTo(new Wrapper(new Wrapper(all)), name)).toBe(expected);
  });

  test('responds to its own members', () => expect(respondTo(broadcastTo([1]), 'proxySend')).toBe(true));

  test.each(['then', 'constructor'])('does not respond to the probe %s', (name) => {
    expect(respondTo(broadcastTo([1]), name)).toBe(false);
  });
});

test('a chain answers for its latest elements', () => {
  const texts = elementwise([1.5]).toFixed();
  expect(respondTo(texts, 'trim')).toBe(true);
  expect(respondTo(texts, 'floor')).toBe(false);
});

test('a chain responds to toArray', () => expect(respondTo(elementwise([1.5]).toFixed(), 'toArray')).toBe(true));

test('an optional broadcast still takes any message through a catch-all', () => {
  expect(new Wrapper(every([{}], { optional: true })).onSave()).toEqual([undefined]);
});
