import fc from 'fast-check';

/** Seeded, so that a failure can be repeated and a pass is not luck. */
export function check(property, numRuns = 200) {
  fc.assert(property, { seed: 20261221, numRuns });
}
