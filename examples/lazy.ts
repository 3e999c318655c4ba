// The first bursts of errors in a log that never ends.
import { Enumerator } from 'retinue';

const log = new Enumerator(function* () {
  for (let second = 0; ; second++) yield { second, status: second % 97 < 3 ? 500 : 200 };
});

const bursts = log
  .lazy()
  .select((entry) => entry.status >= 500)
  .every.second()
  .chunkWhile((previous, next) => next === previous + 1);

console.log(bursts.first(3));
