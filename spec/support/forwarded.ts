import { Enumerable, forwarding } from 'retinue';
import { kinds } from './kinds';

/** It has a fast path of its own, which reads the array without calling `each`. */
export class Forwarded extends forwarding(['each'], { extends: Enumerable }) {}

/** The kinds that can be made of an array. */
export const arrayKinds = [...kinds, ['forwarded each', (array) => new Forwarded(array)]];
