/**
 * Source text to an ESTree syntax tree, in one pass by recursive descent, with every early error.
 *
 * The numbered files follow the grammar's chapters. The spec states early errors as questions about a finished tree;
 * here they are answered on the way, from the state in `parser.ts` and `8.2-declared-names.ts`. A check that
 * fails names its rule, as in `'14.2.1 rule 2'`.
 */
export { BoundNames, boundIdentifiers, DEFAULT_EXPORT_NAME } from './8.2-scope-analysis.ts';
export { PropName } from './8.6-miscellaneous.ts';
export { IsSimpleParameterList } from './15.1-parameter-lists.ts';
export { parseScript, type EvalContext } from './16.1-scripts.ts';
export { parseModule } from './16.2-modules.ts';
export { parseDynamicFunction, type DynamicFunctionPrefix } from './dynamic-function.ts';
export { ParseError } from './parse-error.ts';
export { MAX_NESTING_DEPTH } from './parser.ts';
