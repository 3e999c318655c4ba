import { readFileSync } from 'node:fs';
import { combinations, permutations, product, upto } from 'retinue';
import { FixedThings, kinds, plain, Things } from '../support/kinds';

const mod3 = (x) => ((x % 3) + 3) % 3;
const even = (x) => x % 2 === 0;
const blocks = {
  even,
  mod3,
  positive: (x) => x > 0,
  never: () => false,
  always: () => true,
  double: (x) => x * 2,
  abs: (x) => Math.abs(x),
  tenth: (x) => x / 10,
  pair: (x) => [mod3(x), x],
  spread: (x) => (even(x) ? [x, x + 1] : x),
  halfOrNil: (x) => (even(x) ? x / 2 : null),
  rising: (a, b) => a < b,
  descending: (a, b) => b - a,
  subtract: (a, b) => a - b,
  zigzag: (x) => Math.abs(x) * 2 + Number(x < 0),
};

const cases = readFileSync(`${__dirname}/answers.jsonl`, 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const casesIn = (group) => cases.filter((recorded) => recorded.group === group);
const argumentFrom = (value) => (value.block ? blocks[value.block] : value.upto ? upto(...value.upto) : value);

/** Each step runs on the kind under test; a Lazy or a Collection that a step returns is passed on as it is. */
function replay(make, cases) {
  const kind = make([]).constructor;
  const replayed = cases.map((recorded) => {
    const answer = recorded.steps.reduce(
      (value, [method, ...args]) => (value instanceof kind ? value : make(value))[method](...args.map(argumentFrom)),
      recorded.input,
    );
    return { ...recorded, answer: JSON.parse(JSON.stringify(plain(answer) ?? null)) };
  });
  expect(replayed.length).toBeGreaterThan(100);
  expect(replayed).toEqual(cases);
}

test.each(kinds)('%s agrees with Ruby', (_, make) => replay(make, casesIn('sequence')));

test("Collection agrees with Ruby's Array", () => replay((source) => new Things(source), casesIn('collection')));

test("ImmutableCollection agrees with Ruby's Array in all that changes nothing", () => {
  const changes = ([method]) => method === 'insert' || method === 'deleteAt';
  replay(
    (source) => new FixedThings(source),
    casesIn('collection').filter(({ steps }) => !steps.some(changes)),
  );
});

test.each(Object.entries({ product, permutations, combinations }))("%s is in Ruby's order", (group, make) => {
  expect(casesIn(group)).toHaveLength(30);
  for (const { input, answer } of casesIn(group)) {
    const choices = make(...input);
    expect(choices.toArray()).toEqual(answer);
    expect(choices.size).toBe(answer.length);
    expect(answer.map((_, index) => choices.at(index))).toEqual(answer);
  }
});
