// The warnings for a name that was listed, and yet will not be forwarded.

import { classNameOf, describe } from '../core/errors/describe';
import { warn } from '../core/errors/warnings';
import { isIteratorName, type Key } from '../core/objects/values';
import { isOpenName } from '../message/probes';
import { delegateAdvice, renamingAdvice } from './advice';
import { classDefines } from './catch-all';
import type { Locator } from './options';
import { ownForwarder } from './target';

function listOf(names: Key[]): string {
  return names.map(describe).join(', ');
}

/** Warns of the names in `only` that no catch-all answers. One that the class defines itself is not missed. */
export function warnOfNamesLeftAlone(home: object, locator: Locator, only: Key[]): void {
  const isAnswered = (name: Key): boolean => isIteratorName(name) || (isOpenName(name) && !(name in Object.prototype));
  const names = only.filter((name) => !isAnswered(name) && !classDefines(home, name));
  if (names.length === 0) return;
  const problem = `${classNameOf(home)} will not forward ${listOf(names)}, because catch-alls leave such names alone`;
  warn('NOT_FORWARDED', home.constructor, `${problem}. Leave that out of only, and ${delegateAdvice(locator, names)}`);
}

/** Warns if a field of `owner`, whose parent's constructor has just run, hides a member that `home` forwards. */
export function warnOfHiddenMembers(home: object, owner: object): void {
  const hidden = Reflect.ownKeys(owner).flatMap((name) => ownForwarder(home, name) ?? []);
  if (hidden.length === 0) return;
  const aliases = hidden.map(({ alias }) => alias);
  const names = hidden.map(({ name }) => name);
  const problem = `${classNameOf(owner)} will not forward ${listOf(aliases)}, because a field of its parent class has the same name`;
  warn('NOT_FORWARDED', home.constructor, `${problem}. To keep both, ${renamingAdvice(hidden[0].pairs ?? [], names)}`);
}
