// The questions that have one answer for Vue's proxies and Immer's drafts alike.

import { Loops } from '../generating/loops';
import { isObject } from '../objects/values';
import { DRAFT_STATE, isDraft, originalOf } from './immer';
import { isReactiveProxy, unwrap } from './vue';

/** Whether a value stands in for another object. What it shows can change without a call to the library. */
export function isProxy(value: unknown): boolean {
  return isObject(value) && (isReactiveProxy(value) || isDraft(value));
}

/** `Array#some` of `isProxy`, as it is generated for one kind of element, where it is many times faster. */
const SCAN_TEMPLATE: string = `
  function loop(items) {
    for (let index = 0; index < items.length; index++) {
      const element = items[index];
      if (typeof element === 'object' && element !== null && (element.__v_raw !== undefined || typeof element[DRAFT_STATE] === 'object')) return true;
    }
    return false;
  }`;

const scans: Loops<never, (items: unknown[]) => boolean> = /* @__PURE__ */ new Loops(
  { blockFor: () => isProxy, template: ';' },
  SCAN_TEMPLATE,
  { DRAFT_STATE },
);

export function someAreProxies(items: unknown[], owner: object): boolean {
  const code = scans.codeFor(items, owner);
  return code ? code.loop(items) : items.some(isProxy);
}

/** The object that a proxy or a draft stands in for, and any other value as it is. */
export function identityOf(value: unknown): unknown {
  return originalOf(unwrap(value));
}
