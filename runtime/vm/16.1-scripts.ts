import {
  CanDeclareGlobalFunction,
  CanDeclareGlobalVar,
  type Coroutine,
  CreateGlobalFunctionBinding,
  CreateGlobalVarBinding,
  type GlobalEnvironment,
  HasLexicalDeclaration,
  HasRestrictedGlobalProperty,
  redeclarationError,
  runInRealm,
  type ScriptOrModule,
  undeclarableGlobalError,
  type Value,
} from '../../abstract-ops/index.ts';
import type { CompiledScript } from '../../compiler/bytecode/code.ts';
import { Routine } from './interpreter/routine.ts';
import {
  instantiateHoistedFunctions,
  runTopLevel,
  topLevelCoroutine,
} from './interpreter/top-level.ts';

/**
 * Runs a script, and gives the value of its last statement.
 * @spec 16.1.6 https://tc39.es/ecma262/#sec-runtime-semantics-scriptevaluation
 * @compiled
 */
export function evaluateCompiledScript(scriptRecord: ScriptOrModule, code: CompiledScript): Value {
  const { realm } = scriptRecord;
  // All scripts of a realm share it.
  const { globalEnv } = realm;
  // The routine knows its script and realm.
  const routine = new Routine(code.body, realm, scriptRecord);
  return runInRealm(realm, () => {
    // A clash with an earlier script is found before any statement runs.
    declareGlobals(code, routine, globalEnv);
    // The value starts out undefined.
    return runTopLevel(routine, globalEnv);
  });
}

/** A script whose body is a coroutine, so that it can await while its declarations stay global. */
export function startScript(scriptRecord: ScriptOrModule, code: CompiledScript): Coroutine {
  const { realm } = scriptRecord;
  const routine = new Routine(code.body, realm, scriptRecord);
  declareGlobals(code, routine, realm.globalEnv);
  return topLevelCoroutine(routine, realm.globalEnv);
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
  if (refused !== undefined) throw undeclarableGlobalError(refused);
}

/**
 * Creates a script's top-level bindings: all of them, or none.
 * @spec 16.1.7 https://tc39.es/ecma262/#sec-globaldeclarationinstantiation
 * @compiled
 */
function declareGlobals(
  script: CompiledScript,
  routine: Routine,
  envRecord: GlobalEnvironment,
): void {
  // Scope analysis has made the lists.
  const { lexicals, variableNames, functionNames, blockFunctionNames } = script.declarations;
  // A lexical name must be new.
  for (const { name } of lexicals) {
    if (HasLexicalDeclaration(envRecord, name)) throw redeclarationError(name);
    if (HasRestrictedGlobalProperty(envRecord, name)) throw redeclarationError(name);
  }
  // A variable may repeat a variable, but not a lexical name.
  for (const name of variableNames) {
    if (HasLexicalDeclaration(envRecord, name)) throw redeclarationError(name);
  }
  // The global object must be able to take them.
  const functions = new Set(functionNames);
  const plainVariables = variableNames.filter((name) => !functions.has(name));
  requireDeclarable(envRecord, functionNames, plainVariables);
  // A function in a block gets its variable only if that is no trouble.
  const hoisted = blockFunctionNames.filter(
    (name) => !HasLexicalDeclaration(envRecord, name) && CanDeclareGlobalVar(envRecord, name),
  );
  const variables = new Set(variableNames);
  for (const name of hoisted) {
    if (!variables.has(name)) CreateGlobalVarBinding(envRecord, name, false);
  }
  routine.hoisting = { names: new Set(hoisted), variableEnv: envRecord };
  // In their dead zone until their declarations run.
  for (const { name, isConstant } of lexicals) {
    if (isConstant) envRecord.CreateImmutableBinding(name, true);
    else envRecord.CreateMutableBinding(name, false);
  }
  // Functions are ready before the first statement.
  for (const [name, func] of instantiateHoistedFunctions(script, routine, envRecord)) {
    CreateGlobalFunctionBinding(envRecord, name, func, false);
  }
  // A variable that exists keeps its value.
  for (const name of plainVariables) CreateGlobalVarBinding(envRecord, name, false);
}
