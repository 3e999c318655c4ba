import { boundedCache } from '../generating/bounded-cache';
import { generate, isGenerating } from '../generating/codegen';
import type { Sink } from './feed';
import type { Stage } from './stage';
import { answerFor, SKIP, STOP } from './steps';

type Fuse = (stages: readonly Stage[], states: unknown[], emit: Sink) => Sink;

/** Runs neighbouring stages as one sink. */
const fuse: Fuse = (stages, states, emit) => {
  const runs = stages.map(({ step, block, operation, limit }, at) => ({
    step,
    block,
    operation,
    limit,
    state: states[at],
    index: 0,
  }));
  let count = 0;
  return (element) => {
    let isLast = false;
    for (const run of runs) {
      const index = run.index++;
      if (run.step)
        element = run.step(
          run.state,
          answerFor(run.step.callsBlock, run.block, element, index),
          element,
          index,
          run.operation,
        );
      else isLast ||= index + 1 === run.limit;
      if (element === STOP || element === SKIP) return isLast || element === STOP;
    }
    return emit(element, count++) || isLast;
  };
};

// These templates are `fuse` without its inner loop. Each stage calls its block from a place of its own, which engines run
// much faster than one call that all blocks share. `_N` stands for the position of the stage.
const SETUP_TEMPLATE: string = `
const { step: step_N, block: block_N, operation: operation_N, limit: limit_N } = stages[_N], state_N = states[_N];
  const callsBlock_N = step_N?.callsBlock === true;
  let index_N = 0;`;
const TAKE_TEMPLATE: string = `if (++index_N === limit_N) isLast = true;`;
const STEP_TEMPLATE: string = `
  element = step_N(state_N, callsBlock_N ? block_N : block_N?.(element, index_N), element, index_N++, operation_N);
  if (element === SKIP) return isLast;
  if (element === STOP) return true;`;

/** Code is generated for each shape of chain, so a chain that is built in a loop must not ask for ever longer code. */
const MOST_GENERATED_STAGES: number = 24;

/** A shape lists the stages' operations. Those names are the library's own; they give each method its own code, and never enter it. */
const fuserFor: (shape: string) => Fuse | undefined = /* @__PURE__ */ boundedCache((shape: string) => {
  const kinds = shape.split(',');
  const numbered = (parts: string[]): string => parts.map((part, at) => part.replaceAll('_N', `${at}`)).join('');
  const setup = numbered(kinds.map(() => SETUP_TEMPLATE));
  const steps = numbered(kinds.map((kind) => (kind === 'take' ? TAKE_TEMPLATE : STEP_TEMPLATE)));
  const sink = `element=>{let isLast=false;${steps}return emit(element,count++)||isLast}`;
  return generate<Fuse>({ STOP, SKIP }, `return(stages,states,emit)=>{${setup}let count=0;return ${sink}}`);
});

/** The sink that takes one pass's elements through `stages` and on to `emit`. */
export function sinkThrough(stages: readonly Stage[], states: unknown[], emit: Sink): Sink {
  const isGenerated = isGenerating() && stages.length <= MOST_GENERATED_STAGES;
  return ((isGenerated && fuserFor(stages.map((stage) => stage.operation).join())) || fuse)(stages, states, emit);
}
