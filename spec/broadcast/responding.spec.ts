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
    const answers = [all.respondTo(name), respondTo(all, name), send(all, 'respondTo', name)];
    answers.push(respondTo(new Wrapper(all), name), respondTo(new Wrapper(new Wrapper(all)), name));
    expect(answers).toEqual(Array(5).fill(expected));
  });

  test('responds to its own members, and to no probe', () => {
    expect(['proxySend', 'then', 'constructor'].map((name) => respondTo(broadcastTo([1]), name))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

test('a chain answers for its latest elements, and has toArray', () => {
  const texts = elementwise([1.5]).toFixed();
  expect(['trim', 'floor', 'toArray'].map((name) => respondTo(texts, name))).toEqual([true, false, true]);
});

test('an optional broadcast still takes any message through a catch-all', () => {
  expect(new Wrapper(every([{}], { optional: true })).onSave()).toEqual([undefined]);
});
