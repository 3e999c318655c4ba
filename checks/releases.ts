/** Tests of a release that no longer pass, on purpose. */
export interface Departure {
  /** Which refusal was lifted, or which wrong result was corrected. Nothing else is a reason. */
  reason: string;
  /** Each name is written as released.check.ts prints it when it fails. */
  specs?: string[];
  types?: string[];
  examples?: string[];
}

/** @param file Where the release keeps that spec. */
function handWrittenIterator(file: string): Departure {
  return {
    reason: 'A hand-written iterator that was read in part was refused. It now goes on, as in for…of.',
    specs: [`${file}: a one-shot iterator is spent by a partial pass when it is hand-written`],
  };
}

const sinceTheFirstTwo: Departure[] = [
  {
    reason: 'A constructor is refused only where the new instance has the wrong elements. A lost field gets a warning.',
    specs: ["a parent's second parameter", 'converted elements', 'no parameter'].map(
      (kind) => `spec/collection/rewrapping.spec.ts: a class with ${kind} is refused, also when nothing is selected`,
    ),
  },
  {
    reason: 'extendEnumerable may replace a method that it added itself.',
    specs: [
      'spec/enumerable/enumerable.spec.ts: extendEnumerable reaches every kind and earlier mix-ins, and refuses a taken name',
    ],
  },
];

/** Each released commit, with the ways in which the library has departed from its tests since. */
export const releases: Record<string, Departure[]> = {
  cafda92: [
    handWrittenIterator('spec/core/sources.spec.ts'),
    ...sinceTheFirstTwo,
    {
      reason: 'The second argument of includes was refused, and is now fromIndex, as on an array.',
      specs: ['each only', 'iterator only', 'Enumerator', 'Lazy', 'Collection'].map(
        (kind) => `spec/enumerable/methods.spec.ts: ${kind} includes(1) is refused at once`,
      ),
    },
  ],
  '1fe631c': [
    handWrittenIterator('spec/core/reading/sources.spec.ts'),
    ...sinceTheFirstTwo,
    {
      reason: 'upsert of an element without a key deleted all the others that had none. It now appends.',
      specs: ["spec/collection/keyed-collection.spec.ts: keys compare by the library's equality: () => undefined"],
    },
    {
      reason: 'The block of rejectInPlace may remove the elements that it rejects, since no change is lost.',
      specs: [
        'clear()',
        'selectInPlace((n) => n === 1)',
        'rejectInPlace((n) => n === 1)',
        "via('selectInPlace').isOdd()",
        'pop()',
        'shift()',
        'deleteAt(-2)',
        'delete(1)',
      ].map((call) => `spec/collection/observe.spec.ts: (c) => c.${call} is refused inside rejectInPlace`),
    },
  ],
  e48b07e: [
    handWrittenIterator('spec/core/reading/sources.spec.ts'),
    {
      reason: 'The type of a warning lists its codes, and NOT_FORWARDED reports a wrong result that was silent.',
      types: ['spec/types/decorators.types.ts:85'],
    },
  ],
};
