import { delegate, delegateMissingTo, nestedFunctor } from 'retinue';
import type { Case, Contender } from './case';
import { compile, makeUsers, otherObjects, useElsewhere, type User } from '../fixtures';

const CALLS = 10_000;

type Owner = new (inner: object) => object;

/** Gives a function that wraps an object, so that calls of `name` go through `hook`. */
type Wrapping = (name: string, hook: () => unknown) => (inner: object) => object;

/** A class around `inner`. Its source holds the name, so that no two classes share their inline caches. */
function ownerClass(name: string, hook: () => unknown, body: string = ''): Owner {
  const source = `class { constructor(inner) { this.inner = inner; } ${body} /* ${name} */ }`;
  const Class = compile<Owner>(source, { hook });
  Class.prototype.counted = hook;
  return Class;
}

function instancesOf(Class: Owner): (inner: object) => object {
  return (inner) => new Class(inner);
}

function hookedCalls(wrapping: Wrapping): Contender {
  return () => {
    const seen = { letters: 0 };
    const hookFor = (name: string): (() => unknown) =>
      compile(`(call, next) => (seen.letters += call.name.length, next()) /* ${name} */`, { seen });
    useElsewhere((variant) => {
      const name = `act${variant}`;
      return compile(`() => owner.${name}(1)`, { owner: wrapping(name, hookFor(name))(otherObjects(variant)[0]) });
    });
    // Several owners, so that the call cannot be hoisted out of the loop.
    const owners = makeUsers(8).map(wrapping('score', hookFor('score'))) as User[];
    return () => {
      seen.letters = 0;
      let sum = 0;
      for (let call = 0; call < CALLS; call++) sum += owners[call & 7].score(2);
      return sum + seen.letters;
    };
  };
}

/** @param hookSource How the hand-written method reaches its hook. */
function handWritten(hookSource: string): Contender {
  return hookedCalls((name, hook) => {
    const method = `${name}(...args) {
      const target = this.inner;
      return ${hookSource}({ name: '${name}', args, owner: this, target }, (given = args) => target.${name}(...given));
    }`;
    return instancesOf(ownerClass(name, hook, method));
  });
}

const PROXY_WRAPPER = `(inner) => new Proxy(inner, {
  get(target, name, owner) {
    const member = target[name];
    if (typeof member !== 'function') return member;
    return (...args) => hook({ name, args, owner, target }, (given = args) => member.apply(target, given));
  },
})`;

const proxied: Contender = hookedCalls((name, hook) => compile(`${PROXY_WRAPPER} /* ${name} */`, { hook }));

function hookedCase(
  name: string,
  hookSource: string,
  decorate: (Class: Owner, name: string, hook: () => unknown) => Owner,
): Case {
  const retinue = hookedCalls((member, hook) => instancesOf(decorate(ownerClass(member, hook), member, hook)));
  return { name, units: CALLS, contenders: { retinue, 'hand-written': handWritten(hookSource), 'new Proxy': proxied } };
}

type Answer = (path: string[], args: unknown[]) => number;

interface Api {
  users: { get(id: number): number };
}

function recursiveProxy(answer: Answer, path: string[] = []): unknown {
  return new Proxy(() => undefined, {
    get: (_, name) => (typeof name === 'string' ? recursiveProxy(answer, [...path, name]) : undefined),
    apply: (_, __, args: unknown[]) => answer(path, args),
  });
}

function nestedCalls(makeApi: (answer: Answer) => unknown): Contender {
  return () => {
    useElsewhere((variant) =>
      compile(`() => api.group${variant}.act${variant}(1)`, { api: makeApi(compile(`() => ${variant}`)) }),
    );
    const api = makeApi((path, [id]) => path[1].length + (id as number)) as Api;
    return () => {
      let sum = 0;
      for (let call = 0; call < CALLS; call++) sum += api.users.get(call);
      return sum;
    };
  };
}

export const wrapperCases: Case[] = [
  hookedCase('a forwarded call through a one-line `around` hook', 'hook', (Class, name, around) =>
    delegate('inner', [name], { around })(Class),
  ),
  hookedCase("the same with a method's name as the hook", 'this.counted', (Class, name) =>
    delegate('inner', [name], { around: 'counted' })(Class),
  ),
  hookedCase('the same hook under `delegateMissingTo`', 'hook', (Class, _, around) =>
    delegateMissingTo('inner', { around })(Class),
  ),
  {
    name: '`api.users.get(id)` on a `nestedFunctor`',
    units: CALLS,
    contenders: {
      retinue: nestedCalls((answer) => nestedFunctor<Api>(answer)),
      'recursive Proxy': nestedCalls(recursiveProxy),
    },
  },
];
