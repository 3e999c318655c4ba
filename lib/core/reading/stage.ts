import { boundedCache } from '../generating/bounded-cache';
import { generate, isGenerating } from '../generating/codegen';
import type { Callable } from '../objects/values';
import type { Sink } from './feed';
import { answerOf, SKIP, STOP } from './loop';

/** A step as part of a chain that runs later, perhaps many times. It emits at most one element for each that it takes. */
export interface Stage<State = unknown> {
  readonly asker: string;
  /** Without one, the element is passed on. */
  step?(state: State, block: Callable, element: unknown, index: number, asker: string): unknown;
  readonly block?: Callable;
  /** Makes the step's state for one pass. If that has a `close`, it is called however the pass ends. */
  start?(): State;
  /** Gives what is held back once the input has ended, or `SKIP`. */
  flush?(state: State): unknown;
  /** The pass ends once the stage has taken this many elements. */
  readonly limit?: number;
  /** The size of the output for an input of known size. */
  size?(inputSize: number): number | undefined;
  /** Set when the stage may end the pass, which makes an endless input acceptable. */
  readonly stops?: boolean;
}

export function sameSize(size: number): number {
  return size;
}

export function mapping(asker: string, block: (element: unknown, index: number) => unknown): Stage {
  return { asker, step: answerOf, block: block as Callable, size: sameSize };
}

type Fuse = (stages: readonly Stage[], states: unknown[], emit: Sink) => Sink;

/** Runs neighbouring stages as one sink. */
const fuse: Fuse = (stages, states, emit) => {
  const runs = stages.map(({ step, block, asker, limit = -1 }, at) => ({
    step,
    block,
    asker,
    limit,
    state: states[at],
    index: 0,
  }));
  let count = 0;
  return (element) => {
    let isLast = false;
    for (let at = 0; at < runs.length; at++) {
      const run = runs[at];
      const index = run.index++;
      if (index + 1 === run.limit) isLast = true;
      if (!run.step) continue;
      element = run.step(run.state, run.block as Callable, element, index, run.asker);
      if (typeof element === 'symbol' && (element === STOP || element === SKIP)) return isLast || element === STOP;
    }
    return emit(element, count++) || isLast;
  };
};

// `fuse`, unrolled. All chains share its calls, so the engine can inline none; here each has a place of its own.
// `#` stands for a stage's position.
const SETUP = `
const { step: step#, block: block#, asker: asker#, limit: limit# = -1 } = stages[#], state# = states[#];
let index# = 0;`;
const STATEMENTS = `
const at# = index#++;
if (at# + 1 === limit#) isLast = true;
if (step#) element = step#(state#, (first, second) => block#(first, second), element, at#, asker#);
if (typeof element === 'symbol' && (element === STOP || element === SKIP)) return isLast || element === STOP;`;

/** A shape is the askers' names, which are the library's own. Only their number enters the source. */
const fuserFor: (shape: string) => Fuse | undefined = /* @__PURE__ */ boundedCache((shape: string) => {
  const forEachStage = (code: string): string =>
    shape
      .split(',')
      .map((_, at) => code.replaceAll('#', `${at}`))
      .join('');
  return generate<Fuse>(
    { STOP, SKIP },
    `return (stages, states, emit) => {
      ${forEachStage(SETUP)}
      let count = 0;
      return (element) => {
        let isLast = false;
        ${forEachStage(STATEMENTS)}
        return emit(element, count++) || isLast;
      };
    };`,
  );
});

/** The sink that takes one pass's elements through `stages` and on to `emit`. */
export function sinkThrough(stages: readonly Stage[], states: unknown[], emit: Sink): Sink {
  return ((isGenerating() && fuserFor(stages.map((stage) => stage.asker).join())) || fuse)(stages, states, emit);
}
