import { requireFunction } from '../core/errors/arguments';
import { invalid } from '../core/errors/errors';
import { INSPECT } from '../core/objects/protocol';
import type { Callable, Key } from '../core/objects/values';
import { STEPS } from '../message/paths';
import { isOpenName, type ProbeName } from '../message/probes';

/** The names that work on a path as they do on any function. */
const FUNCTION_NAMES = ['toString', 'valueOf', 'constructor', 'call', 'apply', 'bind'] as const;

/** Names can come from user input, so a functor forgets the paths that it has made when they are this many. */
const MOST_PATHS: number = 1000;

/**
 * The function inside the Proxy of every path. A Proxy must repeat the members of a frozen function, so `name` and
 * `length` are removed, which leaves them free to be steps.
 */
function createShell(): Callable {
  const shell = (): undefined => undefined;
  for (const name of Reflect.ownKeys(shell)) Reflect.deleteProperty(shell, name);
  function inspect(this: { [STEPS]?: string[] }): string {
    return ['nestedFunctor(…)', ...(this[STEPS] ?? [])].join('.');
  }
  return Object.freeze(Object.defineProperty(shell, INSPECT, { value: inspect }));
}

const shell: Callable = /* @__PURE__ */ createShell();

/** The handler of one path's Proxy. */
class Path implements ProxyHandler<Callable> {
  /** The longer paths that were read from this one. They are kept so that two reads give the same function. */
  private readonly branches: Map<Key, Callable> = new Map();

  /** @param branching Has an entry for each path that the whole functor keeps: the one that it was read from. */
  constructor(
    private readonly answer: Callable,
    private readonly steps: string[],
    private readonly branching: Path[],
  ) {}

  get(_: Callable, name: Key): unknown {
    const known = this.branches.get(name);
    if (known) return known;
    if (name === STEPS) return this.steps.slice();
    const isStep = isOpenName(name) && !(FUNCTION_NAMES as readonly string[]).includes(name);
    return isStep ? this.addBranch(name) : Reflect.get(shell, name);
  }

  set(_: Callable, name: Key): never {
    const fix = 'to change an answer, change the function that nestedFunctor was given';
    throw invalid('A path of a nestedFunctor', 'to be read or called, not assigned to', name, fix);
  }

  apply(_: Callable, __: unknown, args: unknown[]): unknown {
    const { answer, steps } = this;
    return answer(steps.slice(), args);
  }

  private addBranch(name: string): Callable {
    const { answer, steps, branching } = this;
    if (branching.length >= MOST_PATHS) {
      for (const path of branching.splice(0)) path.branches.clear();
    }
    const branch = new Proxy(shell, new Path(answer, [...steps, name], branching));
    this.branches.set(name, branch);
    branching.push(this);
    return branch;
  }
}

type ReservedName = ProbeName | (typeof FUNCTION_NAMES)[number] | symbol;

/**
 * What the `Api` of a `nestedFunctor` must fit: itself, with `never` under each name that cannot be a step.
 * @example
 * const connect = <Api extends NestedApi<Api>>(url: string) => nestedFunctor<Api>((path) => [url, ...path].join('/'));
 */
export type NestedApi<Api> = {
  [Name in keyof Api]: Name extends ReservedName ? never : unknown extends Api[Name] ? unknown : NestedApi<Api[Name]>;
};

/**
 * An object on which any name can follow another. Calling the last gives `answer` the names and the arguments.
 * @example
 * interface Api { users: { get(id: number): string } }
 * const api = nestedFunctor<Api>((path, args) => `/${path.join('/')}/${args[0]}`);
 * api.users.get(7); // '/users/get/7'
 */
export function nestedFunctor<Api extends NestedApi<Api>>(answer: (path: string[], args: unknown[]) => unknown): Api {
  return new Proxy(shell, new Path(requireFunction('nestedFunctor', answer), [], [])) as unknown as Api;
}
