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
};
