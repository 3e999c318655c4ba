// The questions that have one answer for Vue's proxies and Immer's drafts alike.

import { isObject } from '../objects/values';
import { isDraft, originalOf } from './immer';
import { isReactiveProxy, unwrap } from './vue';

/** Whether a value stands in for another object. What it shows can change without a call to the library. */
export function isProxy(value: unknown): boolean {
  return isObject(value) && (isReactiveProxy(value) || isDraft(value));
}

/** The object that a proxy or a draft stands in for, and any other value as it is. */
export function identityOf(value: unknown): unknown {
  return originalOf(unwrap(value));
}
