/** Seeded, so that every contender gets the same data. */
export function randomFrom(seed: number): () => number {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export class User {
  constructor(
    readonly id: number,
    readonly age: number,
    readonly rating: number,
    readonly city: string,
  ) {}

  score(weight: number): number {
    return this.age * weight;
  }
}

export function makeUsers(count: number): User[] {
  const random = randomFrom(count);
  const whole = (limit: number): number => Math.floor(random() * limit);
  return Array.from({ length: count }, (_, id) => new User(id, whole(80), random() * 5, `city ${whole(50)}`));
}

/**
 * A new function from source text. Closures of one literal would share their inline caches, which the classes and
 * blocks of a real program do not.
 */
export function compile<T>(source: string, bindings: Record<string, unknown> = {}): T {
  return new Function(...Object.keys(bindings), `return (${source})`)(...Object.values(bindings)) as T;
}

/** Gives shared code the history that it has in a program: a dozen other uses, each run until it is optimised. */
export function useElsewhere(makeUse: (variant: number) => () => unknown, repeats: number = 3000): void {
  const uses = Array.from({ length: 12 }, (_, variant) => makeUse(variant));
  for (let round = 0; round < repeats; round++) for (const use of uses) use();
}

/** Twenty instances of a class that no other variant has, with a field `key<variant>` and a method `act<variant>`. */
export function otherObjects(variant: number): Record<string, number>[] {
  const Other = compile<new (n: number) => Record<string, number>>(
    `class { constructor(n) { this.key${variant} = n * 7 % 11 + 0.5; } act${variant}(n) { return this.key${variant} + n; } }`,
  );
  return Array.from({ length: 20 }, (_, n) => new Other(n));
}

/** A list whose elements are made from their index and from `below(limit)`, which gives seeded whole numbers. */
export function listOf<T>(length: number, make: (index: number, below: (limit: number) => number) => T): T[] {
  const random = randomFrom(length);
  return Array.from({ length }, (_, index) => make(index, (limit) => Math.floor(random() * limit)));
}
