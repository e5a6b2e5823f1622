/**
 * How the parsers name the early error rule that a text breaks. A check passes a string such as `'14.2.1 rule 2'` to
 * `fail`, and that string is also the mark that `spec:check` looks for. See docs/annotations.md.
 */
import type { EarlyError } from '../abstract-ops/early-error.ts';

/** The id of each Early Errors clause. `spec:check` holds this table to the index. */
export const EARLY_ERROR_CLAUSES = {
  '12.7.1.1': 'sec-identifier-names-static-semantics-early-errors',
  '12.9.3.1': 'sec-numeric-literals-early-errors',
  '12.9.4.1': 'sec-string-literals-early-errors',
  '13.1.1': 'sec-identifiers-static-semantics-early-errors',
  '13.2.5.1': 'sec-object-initializer-static-semantics-early-errors',
  '13.2.7.1': 'sec-primary-expression-regular-expression-literals-static-semantics-early-errors',
  '13.2.8.1': 'sec-static-semantics-template-early-errors',
  '13.2.9.1': 'sec-grouping-operator-static-semantics-early-errors',
  '13.3.1.1': 'sec-left-hand-side-expressions-static-semantics-early-errors',
  '13.4.1': 'sec-update-expressions-static-semantics-early-errors',
  '13.5.1.1': 'sec-delete-operator-static-semantics-early-errors',
  '13.15.1': 'sec-assignment-operators-static-semantics-early-errors',
  '13.15.5.1': 'sec-destructuring-assignment-static-semantics-early-errors',
  '14.2.1': 'sec-block-static-semantics-early-errors',
  '14.3.1.1': 'sec-let-and-const-declarations-static-semantics-early-errors',
  '14.6.1': 'sec-if-statement-static-semantics-early-errors',
  '14.7.2.1': 'sec-do-while-statement-static-semantics-early-errors',
  '14.7.3.1': 'sec-while-statement-static-semantics-early-errors',
  '14.7.4.1': 'sec-for-statement-static-semantics-early-errors',
  '14.7.5.1': 'sec-for-in-and-for-of-statements-static-semantics-early-errors',
  '14.8.1': 'sec-continue-statement-static-semantics-early-errors',
  '14.9.1': 'sec-break-statement-static-semantics-early-errors',
  '14.11.1': 'sec-with-statement-static-semantics-early-errors',
  '14.12.1': 'sec-switch-statement-static-semantics-early-errors',
  '14.13.1': 'sec-labelled-statements-static-semantics-early-errors',
  '14.15.1': 'sec-try-statement-static-semantics-early-errors',
  '15.1.1': 'sec-parameter-lists-static-semantics-early-errors',
  '15.2.1': 'sec-function-definitions-static-semantics-early-errors',
  '15.3.1': 'sec-arrow-function-definitions-static-semantics-early-errors',
  '15.4.1': 'sec-method-definitions-static-semantics-early-errors',
  '15.5.1': 'sec-generator-function-definitions-static-semantics-early-errors',
  '15.6.1': 'sec-async-generator-function-definitions-static-semantics-early-errors',
  '15.7.1': 'sec-class-definitions-static-semantics-early-errors',
  '15.8.1': 'sec-async-function-definitions-static-semantics-early-errors',
  '15.9.1': 'sec-async-arrow-function-definitions-static-semantics-early-errors',
  '16.1.1': 'sec-scripts-static-semantics-early-errors',
  '16.2.1.1': 'sec-module-semantics-static-semantics-early-errors',
  '16.2.2.1': 'sec-imports-static-semantics-early-errors',
  '16.2.3.1': 'sec-exports-static-semantics-early-errors',
  '22.2.1.1': 'sec-patterns-static-semantics-early-errors',
  'B.1.2.1': 'sec-patterns-static-semantics-early-errors-annexb',
};

type ClauseNumber = keyof typeof EARLY_ERROR_CLAUSES;

/** A clause, and a rule's place in it, counted from 1. */
export type Rule = `${ClauseNumber} rule ${number}`;

/** A rule as the library gives it. A fault that only breaks the grammar has none. */
export function describeRule(name: Rule | undefined): EarlyError | undefined {
  if (name === undefined) return undefined;
  const [number, place] = name.split(' rule ');
  const address = `https://tc39.es/ecma262/#${EARLY_ERROR_CLAUSES[number as ClauseNumber]}`;
  return { clause: { number, address }, rule: Number(place) };
}
