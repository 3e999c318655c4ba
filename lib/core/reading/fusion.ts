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
      const { step, operation } = run;
      const block = run.block as Callable;
      const index = run.index++;
      // The commonest steps are called by name, so that they at least are inlined.
      if (step === answerOf) element = answerOf(undefined, block, element, index);
      else if (step === undefined) isLast ||= index + 1 === run.limit;
      else {
        element =
          step === keepIf
            ? keepIf(undefined, block, element, index, operation)
            : step(run.state, block, element, index, operation);
        if (element === STOP || element === SKIP) return isLast || element === STOP;
      }
    }
    return emit(element, count++) || isLast;
  };
};

// `fuse`, unrolled. All chains share its calls of their blocks, so the engine can inline none; here each has a place of
// its own. `#` stands for a stage's position.
const SETUP: string = `
let { step: step#, block: block#, operation: operation#, limit: limit# } = stages[#], state# = states[#], index# = 0;`;
const STATEMENTS: Record<StageKind, string> = {
  map: `element = block#(element, index#++);`,
  keep: `if (!passes(operation#, block#(element, index#++))) return isLast;`,
  take: `if (++index# === limit#) isLast = true;`,
  other: `
element = step#(state#, block#, element, index#++, operation#);
if (element === SKIP) return isLast;
if (element === STOP) return true;`,
};

/** The operations' names are the library's own. They give each method its own code, and never enter it. */
function shapeOf({ step, operation }: Stage): string {
  return `${step === answerOf ? 'map' : step === keepIf ? 'keep' : step ? 'other' : 'take'} ${operation}`;
}

const fuserFor: (shape: string) => Fuse | undefined = /* @__PURE__ */ boundedCache((shape: string) => {
  const kinds = shape.split(',').map((stage) => stage.split(' ')[0] as StageKind);
  const numbered = (parts: string[]): string => parts.map((part, at) => part.replaceAll('#', `${at}`)).join('');
  return generate<Fuse>(
    { STOP, SKIP, passes },
    `return (stages, states, emit) => {
      ${numbered(kinds.map(() => SETUP))}
      let count = 0;
      return (element) => {
        let isLast = false;
        ${numbered(kinds.map((kind) => STATEMENTS[kind]))}
        return emit(element, count++) || isLast;
      };
    };`,
  );
});

/** The sink that takes one pass's elements through `stages` and on to `emit`. */
export function sinkThrough(stages: readonly Stage[], states: unknown[], emit: Sink): Sink {
  return ((isGenerating() && fuserFor(stages.map(shapeOf).join())) || fuse)(stages, states, emit);
}
