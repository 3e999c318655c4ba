import { groups } from '../../bench/programs/programs';

const all = Object.values(groups).flatMap((group) => Object.entries(group));

test.each(all)('a benchmark program gives the result of its hand-written side: %s', async (_, load) => {
  const { withRetinue, byHand } = await load();
  expect(withRetinue()).toEqual(byHand());
});

test.each(Object.entries(groups.immutable))("so does its side with Immutable's List: %s", async (_, load) => {
  const { withList, byHand } = await load();
  expect(withList?.()).toEqual(byHand());
});
