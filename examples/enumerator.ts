// A parser that looks one token ahead, and a schedule of retries.
import { Enumerator, toEnum } from 'retinue';

const tokens = toEnum('2 + 3 * 4 + 1'.split(' '));

function term(): number {
  let value = Number(tokens.next());
  while (tokens.hasNext() && tokens.peek() === '*') {
    tokens.next();
    value *= Number(tokens.next());
  }
  return value;
}

let total = term();
while (tokens.hasNext() && tokens.next() === '+') total += term();
console.log(total);

console.log(Enumerator.produce(100, (delay) => delay * 2).takeWhile((delay) => delay < 2000));
