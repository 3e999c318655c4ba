/**
 * The `fromIndex` among the arguments that follow the value in a call of `includes`. As a callback of `filter` or `map`, the
 * method gets an index and an array there, which nobody wrote and which it must ignore.
 */
export function fromIndexIn(laterArguments: unknown[]): number | undefined {
  return laterArguments.length > 1 ? undefined : (laterArguments[0] as number | undefined);
}
