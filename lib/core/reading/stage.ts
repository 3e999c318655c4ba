import type { Callable } from '../objects/values';
import { answerOf, type Step } from './steps';

/** A step as part of a chain that runs later, perhaps many times. It emits at most one element for each that it takes. */
export interface Stage<State = unknown> {
  readonly operation: string;
  /** Without one, the element is passed on. */
  readonly step?: Step<State>;
  readonly block?: Callable;
  /** Makes the step's state for one pass. If that has a `close`, it is called however the pass ends. */
  start?(): State;
  /** Gives what is held back once the input has ended, or `SKIP`. */
  flush?(state: State): unknown;
  /** For a stage without a step: the pass ends once it has passed this many elements on. */
  readonly limit?: number;
  /** The size of the output for an input of known size. */
  size?(inputSize: number): number | undefined;
  /** Set when the stage may end the pass, which makes an endless input acceptable. */
  readonly stops?: boolean;
}

export function sameSize(size: number): number {
  return size;
}

export function mapping(operation: string, block: (element: unknown, index: number) => unknown): Stage {
  return { operation, step: answerOf, block: block as Callable, size: sameSize };
}
