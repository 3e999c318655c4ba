import { passes } from '../core/errors/arguments';
import { boundedCache } from '../core/generating/bounded-cache';
import { generate } from '../core/generating/codegen';
import type { Feed, Sink } from '../core/reading/feed';
import { Pipe, sameSize, type Stage, type Step } from '../core/reading/pipe';

// A stage hands each element to the next through a call that the engine cannot inline, since all chains share it. So
// neighbouring steps of a lazy chain run as one function, generated for their kinds and shared by chains of that shape.
const STATEMENTS: Record<Step['kind'], string> = {
  map: 'element=value#(element,index#++);',
  keep: 'if(!passes(asker#,value#(element,index#++)))return isLast;',
  skip: 'if(passes(asker#,value#(element,index#++)))return isLast;',
  take: 'if(++index#>=value#)isLast=true;',
};

const MOST_FUSED = 8;

type Open = (steps: Step[], emit: Sink) => Sink;

const openerFor: (shape: string) => Open | undefined = boundedCache((shape: string) => {
  const kinds = shape.split(',') as Step['kind'][];
  const forEachStep = (code: (kind: Step['kind']) => string): string =>
    kinds.map((kind, position) => code(kind).replaceAll('#', `${position}`)).join('');
  const setup = forEachStep(() => 'let{value:value#,asker:asker#}=steps[#],index#=0;');
  const body = forEachStep((kind) => STATEMENTS[kind]);
  return generate<Open>(
    { passes },
    `return(steps,emit)=>{${setup}let count=0;return element=>{let isLast=false;${body}return emit(element,count++)||isLast}}`,
  );
});

/** `feed` seen through `next`, as one stage with the stage before it where both are made of steps. */
export function fusedPipe(feed: Feed, next: Stage): Feed {
  const before = feed instanceof Pipe ? (feed.stage as Stage) : undefined;
  if (!before?.steps || !next.steps || before.steps.length >= MOST_FUSED) return new Pipe(feed, next);
  const steps = [...before.steps, ...next.steps];
  const size = (inputSize: number): number | undefined => {
    const between = before.size?.(inputSize);
    return between === undefined ? between : next.size?.(between);
  };
  return new Pipe(feed.input as Feed, {
    open: (emit, hooks) =>
      openerFor(steps.map((step) => step.kind).join())?.(steps, emit) ?? before.open(next.open(emit, hooks), hooks),
    size: before.size === sameSize ? next.size : size,
    stops: before.stops || next.stops,
    steps,
  });
}
