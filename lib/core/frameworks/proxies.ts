import { isObject } from '../objects/values';
import { isDraft } from './immer';
import { isReactiveProxy } from './vue';

/** Whether a value is a Vue proxy or an Immer draft. What it shows can change without a call to the library. */
export function isProxy(value: unknown): boolean {
  return isObject(value) && (isReactiveProxy(value) || isDraft(value));
}
