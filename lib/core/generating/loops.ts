import { classOf } from '../objects/values';
import { isGenerating } from './codegen';

/** Holds one generated loop, and in `narrower` a slot for each class. */
interface Slot<Code> {
  isUsed?: boolean;
  code?: Code;
  narrower?: WeakMap<object, Slot<Code>>;
}

function slotFor<Code>(slot: Slot<Code>, Class: unknown): Slot<Code> {
  if (typeof Class !== 'function') return slot;
  let narrower = (slot.narrower ??= new WeakMap()).get(Class) as Slot<Code> | undefined;
  if (!narrower) slot.narrower.set(Class, (narrower = { isUsed: false, code: undefined, narrower: undefined }));
  return narrower;
}

/**
 * The copies of one generated loop. An engine runs a loop fastest when all its objects have the same fields, so each pair
 * of list class and element class gets a copy. The list's class helps because all literals are of class Object.
 */
export class Loops<Code> {
  private readonly common: Slot<Code> = { isUsed: false, code: undefined, narrower: undefined };

  /** @param compile Generates a copy. `sample` is the first element of the list, if any. */
  constructor(private readonly compile: (sample: unknown) => Code | undefined) {}

  /** The copy for an element and its list. Nothing is compiled for a first use, for which the caller runs its ordinary loop. */
  codeFor(sample?: unknown, owner?: unknown): Code | undefined {
    if (!isGenerating()) return undefined;
    const slot = slotFor(slotFor(this.common, classOf(owner)), classOf(sample));
    if (slot.isUsed) return (slot.code ??= this.compile(sample));
    slot.isUsed = true;
    return undefined;
  }
}
