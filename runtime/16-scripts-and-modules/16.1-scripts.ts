import {
  CanDeclareGlobalFunction,
  CanDeclareGlobalVar,
  CreateGlobalFunctionBinding,
  CreateGlobalVarBinding,
  type GlobalEnvironment,
  HasLexicalDeclaration,
  HasRestrictedGlobalProperty,
  type RealmRecord,
  runInRealm,
  syntaxError,
  type ThrowCompletion,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { type CompiledScript, compileScript, type SourceText } from '../../compiler/index.ts';
import { instantiateHoistedFunctions, Routine, runTopLevel } from '../interpreter/index.ts';
import type { Referrer } from './16.2-modules/16.2.1.5-abstract-module-records.ts';

export interface ScriptRecord extends Referrer {
  readonly code: CompiledScript;
}

/**
 * Compiles a script for a realm.
 * @throws {ParseError}
 * @spec 16.1.5 https://tc39.es/ecma262/#sec-parse-script
 */
export function ParseScript(source: SourceText, realm: RealmRecord): ScriptRecord {
  // 1-2. Only the first error is reported.
  const code = compileScript(source);
  // 3. Nothing has run yet.
  return createScriptRecord(code, realm);
}

export function createScriptRecord(code: CompiledScript, realm: RealmRecord): ScriptRecord {
  return { realm, code, filename: code.body.source.filename, loadedModules: [] };
}

/** Runs a script that was compiled earlier, perhaps for another realm. */
export function runScript(code: CompiledScript, realm: RealmRecord): Value {
  return ScriptEvaluation(createScriptRecord(code, realm));
}

/**
 * Runs a script, and gives the value of its last statement.
 * @spec 16.1.6 https://tc39.es/ecma262/#sec-runtime-semantics-scriptevaluation
 */
export function ScriptEvaluation(scriptRecord: ScriptRecord): Value {
  const { realm, code } = scriptRecord;
  // 1. All scripts of a realm share it.
  const { globalEnv } = realm;
  // 2-10. The routine knows its script and realm.
  const routine = new Routine(code.body, realm, scriptRecord);
  return runInRealm(realm, () => {
    // 11-12. A clash with an earlier script is found before any statement runs.
    GlobalDeclarationInstantiation(code, routine, globalEnv);
    // 13-17. The value starts out undefined.
    return runTopLevel(routine, globalEnv);
  });
}

export function redeclarationError(name: string): ThrowCompletion {
  return syntaxError(`'${name}' has already been declared`);
}

/** The checks that a script and a global `eval` both make before they declare anything. */
export function requireDeclarable(
  envRecord: GlobalEnvironment,
  functionNames: readonly string[],
  variableNames: readonly string[],
): void {
  const refused =
    functionNames.findLast((name) => !CanDeclareGlobalFunction(envRecord, name)) ??
    variableNames.find((name) => !CanDeclareGlobalVar(envRecord, name));
  if (refused !== undefined) throw typeError(`Cannot declare the global '${refused}'`);
}

/**
 * Creates a script's top-level bindings: all of them, or none.
 * @spec 16.1.7 https://tc39.es/ecma262/#sec-globaldeclarationinstantiation
 */
export function GlobalDeclarationInstantiation(
  script: CompiledScript,
  routine: Routine,
  envRecord: GlobalEnvironment,
): void {
  // 1-2. Scope analysis has made the lists.
  const { lexicals, variableNames, functionNames, blockFunctionNames } = script.declarations;
  // 3-3.d. A lexical name must be new.
  for (const { name } of lexicals) {
    if (HasLexicalDeclaration(envRecord, name)) throw redeclarationError(name);
    if (HasRestrictedGlobalProperty(envRecord, name)) throw redeclarationError(name);
  }
  // 4-4.a. A variable may repeat a variable, but not a lexical name.
  for (const name of variableNames) {
    if (HasLexicalDeclaration(envRecord, name)) throw redeclarationError(name);
  }
  // 5-10. The global object must be able to take them.
  const functions = new Set(functionNames);
  const plainVariables = variableNames.filter((name) => !functions.has(name));
  requireDeclarable(envRecord, functionNames, plainVariables);
  // 12-12. A function in a block gets its variable only if that is no trouble.
  const hoisted = blockFunctionNames.filter(
    (name) => !HasLexicalDeclaration(envRecord, name) && CanDeclareGlobalVar(envRecord, name),
  );
  const variables = new Set(variableNames);
  for (const name of hoisted) {
    if (!variables.has(name)) CreateGlobalVarBinding(envRecord, name, false);
  }
  routine.hoisting = { names: new Set(hoisted), variableEnv: envRecord };
  // 13-15. In their dead zone until their declarations run.
  for (const { name, isConstant } of lexicals) {
    if (isConstant) envRecord.CreateImmutableBinding(name, true);
    else envRecord.CreateMutableBinding(name, false);
  }
  // 16-16.c. Functions are ready before the first statement.
  for (const [name, func] of instantiateHoistedFunctions(script, routine, envRecord)) {
    CreateGlobalFunctionBinding(envRecord, name, func, false);
  }
  // 17-18. A variable that exists keeps its value.
  for (const name of plainVariables) CreateGlobalVarBinding(envRecord, name, false);
}
