/**
 * The same function, but one that the engine does not inline. It inlines only so much into one caller, and counts all that
 * a callee has itself inlined: a rare or long path left in line can cost a method the inlining of its caller's block.
 */
export function outOfLine<Args extends unknown[], Result>(work: (...args: Args) => Result): (...args: Args) => Result {
  // An array's element is no constant, and `Reflect.apply` keeps no record of what it calls.
  const hidden = [work];
  return (...args: Args): Result => Reflect.apply(hidden[0], undefined, args) as Result;
}
