import { passes } from '../errors/arguments';
import { boundedCache } from '../generating/bounded-cache';
import { generate, isGenerating } from '../generating/codegen';
import type { Callable } from '../objects/values';
import type { Sink } from './feed';
import type { Stage } from './stage';
import { answerOf, keepIf, SKIP, STOP } from './steps';

type StageKind = 'map' | 'keep' | 'take' | 'other';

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
    for (let at = 0; at < runs.length; at++) {
      const run = runs[at];
      const index = run.index++;
      if (run.step) element = run.step(run.state, run.block as Callable, element, index, run.operation);
      else isLast ||= index + 1 === run.limit;
      if (element === STOP || element === SKIP) return isLast || element === STOP;
    }
    return emit(element, count++) || isLast;
  };
};

// These templates are `fuse` without its inner loop. Each stage calls its block from a place of its own, which engines run
// much faster than one call that all blocks share. `_N` stands for the position of the stage.
const SETUP_TEMPLATE: string = `
let { step: step_N, block: block_N, operation: operation_N, limit: limit_N } = stages[_N], state_N = states[_N], index_N = 0;`;
const MAP_TEMPLATE: string = `element = block_N(element, index_N++);`;
const KEEP_TEMPLATE: string = `if (!passes(operation_N, block_N(element, index_N++))) return isLast;`;
const TAKE_TEMPLATE: string = `if (++index_N === limit_N) isLast = true;`;
const STEP_TEMPLATE: string = `
element = step_N(state_N, block_N, element, index_N++, operation_N);
if (element === SKIP) return isLast;
if (element === STOP) return true;`;

const STATEMENTS: Record<StageKind, string> = {
  map: MAP_TEMPLATE,
  keep: KEEP_TEMPLATE,
  take: TAKE_TEMPLATE,
  other: STEP_TEMPLATE,
};

/** Code is generated for each shape of chain, so a chain that is built in a loop must not ask for ever longer code. */
const MOST_GENERATED_STAGES: number = 24;

/** The operations' names are the library's own. They give each method its own code, and never enter it. */
function shapeOf({ step, operation }: Stage): string {
  return `${step === answerOf ? 'map' : step === keepIf ? 'keep' : step ? 'other' : 'take'} ${operation}`;
}

const fuserFor: (shape: string) => Fuse | undefined = /* @__PURE__ */ boundedCache((shape: string) => {
  const kinds = shape.split(',').map((stage) => stage.split(' ')[0] as StageKind);
  const numbered = (parts: string[]): string => parts.map((part, at) => part.replaceAll('_N', `${at}`)).join('');
  const setup = numbered(kinds.map(() => SETUP_TEMPLATE));
  const steps = numbered(kinds.map((kind) => STATEMENTS[kind]));
  const sink = `element=>{let isLast=false;${steps}return emit(element,count++)||isLast}`;
  return generate<Fuse>({ STOP, SKIP, passes }, `return(stages,states,emit)=>{${setup}let count=0;return ${sink}}`);
});

/** The sink that takes one pass's elements through `stages` and on to `emit`. */
export function sinkThrough(stages: readonly Stage[], states: unknown[], emit: Sink): Sink {
  const isGenerated = isGenerating() && stages.length <= MOST_GENERATED_STAGES;
  return ((isGenerated && fuserFor(stages.map(shapeOf).join())) || fuse)(stages, states, emit);
}
