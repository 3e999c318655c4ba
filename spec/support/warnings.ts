import { configure } from 'retinue';

/** Gathers the warnings of each test in a file. */
export function heardWarnings() {
  const warnings = [];
  beforeEach(() => {
    warnings.length = 0;
    configure({ warn: (warning) => void warnings.push(warning) });
  });
  return warnings;
}
