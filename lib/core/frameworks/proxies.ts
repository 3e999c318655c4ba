import { type AnyObject, isObject } from '../objects/values';
import { DRAFT_STATE, isDraft } from './immer';
import { isReactiveProxy } from './vue';

/** Whether a value is a Vue proxy or an Immer draft. What it shows can change without a call to the library. */
export function isProxy(value: unknown): boolean {
  return isObject(value) && (isReactiveProxy(value) || isDraft(value));
}

/** The library whose proxy a list is, if any. It repeats the reads of `isProxy`, which are faster where only lists reach them. */
export function libraryOfList(list: object): 'Vue' | 'Immer' | undefined {
  if ((list as AnyObject).__v_raw !== undefined) return 'Vue';
  return (list as AnyObject)[DRAFT_STATE] === undefined ? undefined : 'Immer';
}
