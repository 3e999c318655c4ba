import { programs } from '../../bench/programs/programs';

test.each(Object.keys(programs))('both sides of a benchmark program give one result: %s', async (name) => {
  const { withRetinue, byHand } = await programs[name]();
  expect(withRetinue()).toEqual(byHand());
});
