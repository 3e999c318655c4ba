import type { Callable } from '../objects/values';
import { answerOf, type Step } from './steps';

/** One link of a lazy chain: a step with its block. It emits at most one element for each that it is given. */
export interface Stage<State = unknown> {
  readonly operation: string;
  /** A stage without a step passes each element on unchanged. */
  readonly step?: Step<State>;
  readonly block?: Callable;
  /** Makes the step's state for one pass. If the state has a `close` method, that is called however the pass ends. */
  start?(): State;
  /** Called when the input has ended. It returns what the stage still holds, such as a last short slice, or `SKIP`. */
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
