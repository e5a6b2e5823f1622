const DIGITS_OF_THE_HOST = 'Done by the host, which turns digits into a Number for StringToNumber.';
const BITS_OF_THE_HOST = 'Done by the host, which combines the bits for BigIntBitwiseOp.';
const PARENTHESES =
  'Only passes on to what is inside the parentheses, which is all that the parser keeps.';
const COVER =
  'Only passes on to the production that it covers, which is all that the parser keeps.';

/**
 * The clauses that give an engine nothing to implement, by text and clause id, each with the reason.
 * An entry takes in the clause's subclauses. Their algorithms are left out of `spec:check`'s totals.
 */
export const nothingToImplement: Record<string, Record<string, string> | undefined> = {
  ecma262: {
    'sec-scope': 'Says what the standard is about.',
    'sec-conformance': 'Sets terms for implementations; its clauses are samples of markup.',
    'sec-normative-references': 'A list of other standards.',
    'sec-overview': 'An informal introduction and a glossary.',
    'sec-notational-conventions': 'Explains how to read grammars and algorithms.',
    'sec-binaryand': BITS_OF_THE_HOST,
    'sec-binaryor': BITS_OF_THE_HOST,
    'sec-binaryxor': BITS_OF_THE_HOST,
    'sec-runtime-semantics-stringnumericvalue': DIGITS_OF_THE_HOST,
    'sec-roundmvresult': DIGITS_OF_THE_HOST,
    'sec-grouping-operator-runtime-semantics-evaluation': PARENTHESES,
    'sec-weakref-execution':
      'Done by the host’s collector: weak references, registries and collections rest on the host’s.',
    'sec-static-semantics-propertydefinitionnodes':
      'Flattens a recursive production for `JSON.parse`, whose tree has an object’s members side by side.',
    'sec-availablenamedtimezoneidentifiers':
      'ECMA-402 replaces it with an operation of the same name, in its section 6.5.1.',
    'sec-memory-model':
      'Axioms about which executions are allowed. Shared memory is the host’s, which obeys them.',
    'sec-grammar-summary': 'Repeats productions from the chapters.',
    'sec-strict-mode-of-ecmascript': 'Repeats rules from the chapters.',
    'sec-host-layering-points': 'Lists hooks that the chapters define.',
    'sec-corrections-and-clarifications-in-ecmascript-2015-with-possible-compatibility-impact':
      'The history of earlier editions.',
    'sec-additions-and-changes-that-introduce-incompatibilities-with-prior-editions':
      'The history of earlier editions.',
  },
  ecma402: {
    scope: 'Says what the standard is about.',
    conformance: 'Sets terms for implementations.',
    'normative-references': 'A list of other standards.',
    overview: 'An informal introduction.',
    conventions: 'Explains the notation and lists the intrinsics that the chapters define.',
    'annex-implementation-dependent-behaviour': 'Lists choices that the chapters leave open.',
    'annex-incompatibilities': 'The history of earlier editions.',
  },
  temporal: {
    'sec-getoption-deleted': struckOutFor('14.5.2.1'),
    'sec-getunsignedroundingmode-deleted': struckOutFor('13.27'),
    'sec-applyunsignedroundingmode-deleted': struckOutFor('13.28'),
    'sec-tointegerifintegral-deleted': struckOutFor('14.5.1.1'),
    'sec-todurationrecord-deleted': struckOutFor('7.5'),
    'sec-durationsign-deleted': struckOutFor('7.5'),
    'sec-isvalidduration-deleted': struckOutFor('7.5'),
  },
};

function struckOutFor(section: string): string {
  return `ECMA-402’s operation, which the proposal strikes out in favour of its own in ${section}.`;
}

const SAMPLE_OF_SHORTHAND =
  'Shows how the shorthand is written. The next algorithm is what it means.';

/** The same for single algorithms of a clause that has others, by their place in it, counted from 1. */
export const algorithmsWithNothingToImplement: Record<
  string,
  Record<string, Record<number, string> | undefined> | undefined
> = {
  ecma262: {
    'sec-ifabruptcloseiterator': { 1: SAMPLE_OF_SHORTHAND },
    'sec-ifabruptcloseiterators': { 1: SAMPLE_OF_SHORTHAND },
    'sec-ifabruptcloseasynciterator': { 1: SAMPLE_OF_SHORTHAND },
    'sec-ifabruptrejectpromise': { 1: SAMPLE_OF_SHORTHAND },
    'sec-runtime-semantics-namedevaluation': { 1: COVER, 2: PARENTHESES },
    'sec-runtime-semantics-iteratorbindinginitialization': { 16: COVER },
    'sec-runtime-semantics-fordeclarationbindinginitialization': {
      2: 'Is asked only of a pattern, and the grammar allows none after `using`.',
    },
    'sec-static-semantics-classelementevaluation': {
      4: 'NonConstructorElements leaves a lone `;` out, so it is never evaluated.',
    },
    'sec-async-function-definitions-runtime-semantics-evaluation': { 2: COVER },
  },
};
