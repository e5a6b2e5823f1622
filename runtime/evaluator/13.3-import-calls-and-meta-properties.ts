import {
  currentRealm,
  GetActiveScriptOrModule,
  GetValue,
  type JSObject,
  type Value,
} from '../../abstract-ops/index.ts';
import type { ImportExpression, MetaProperty } from '../../compiler/parser/nodes.ts';
import { startImport } from '../programs/13.3.10-import-calls.ts';
import { getImportMeta } from '../programs/13.3.12-import-meta.ts';
import type { Referrer } from '../programs/16.2-modules/16.2.1.5-abstract-module-records.ts';
import { realmAsReferrer } from '../programs/16.2-modules/module-loader.ts';
import { GetNewTarget } from './9.4-execution-contexts.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';

export function evaluateImport(node: ImportExpression): Evaluating<JSObject> {
  return node.options === null
    ? Evaluation_ImportCall(node)
    : Evaluation_ImportCallWithOptions(node);
}

/**
 * `ImportCall : import ( AssignmentExpression ,? )`
 * @spec 13.3.10.1 https://tc39.es/ecma262/#sec-import-call-runtime-semantics-evaluation [1]
 */
function* Evaluation_ImportCall(node: ImportExpression): Evaluating<JSObject> {
  // 1. Start to import the module.
  return yield* EvaluateImportCall(node);
}

/**
 * `ImportCall : import ( AssignmentExpression , AssignmentExpression ,? )`
 * @spec 13.3.10.1 https://tc39.es/ecma262/#sec-import-call-runtime-semantics-evaluation [2]
 */
function* Evaluation_ImportCallWithOptions(node: ImportExpression): Evaluating<JSObject> {
  // 1. Start to import the module, with options.
  return yield* EvaluateImportCall(node);
}

/**
 * Evaluates the arguments of an `import()`. Its other steps are those of `startImport`.
 * @spec 13.3.10.2 https://tc39.es/ecma262/#sec-evaluate-import-call
 */
function* EvaluateImportCall(node: ImportExpression): Evaluating<JSObject> {
  // 1. Find the file that is importing. Code from `eval` counts as the file that made it.
  let referrer = GetActiveScriptOrModule() as Referrer | null;
  // 2. No file is running, so the realm itself imports.
  if (referrer === null) referrer = realmAsReferrer(currentRealm());
  // 3-4. Evaluate the module's name.
  const specifier = GetValue(yield* Evaluation(node.source));
  let options: Value;
  // 5. Options are given.
  if (node.options !== null) {
    // 5.a-5.b. Evaluate the options.
    options = GetValue(yield* Evaluation(node.options));
  } else {
    // 6.a. There are no options.
    options = undefined;
  }
  at(node.start);
  return startImport(referrer, specifier, options);
}

export function* evaluateMetaProperty({ meta }: MetaProperty): Evaluating<Value> {
  return meta.name === 'new' ? Evaluation_NewTarget() : getImportMeta();
}

/**
 * `NewTarget : new . target`
 * @spec 13.3.12.1 https://tc39.es/ecma262/#sec-meta-properties-runtime-semantics-evaluation [1]
 */
function Evaluation_NewTarget(): Value {
  // 1. Give the constructor that `new` was used on, or undefined in a plain call.
  return GetNewTarget();
}
