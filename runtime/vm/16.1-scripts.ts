import {
  CanDeclareGlobalFunction,
  CanDeclareGlobalVar,
  type Coroutine,
  CreateGlobalFunctionBinding,
  CreateGlobalVarBinding,
  type GlobalEnvironment,
  HasLexicalDeclaration,
  HasRestrictedGlobalProperty,
  runInRealm,
  type ScriptOrModule,
  syntaxError,
  type ThrowCompletion,
  typeError,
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
 */
export function ScriptEvaluation(scriptRecord: ScriptOrModule, code: CompiledScript): Value {
  const { realm } = scriptRecord;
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

/** A script whose body is a coroutine, so that it can await while its declarations stay global. */
export function startScript(scriptRecord: ScriptOrModule, code: CompiledScript): Coroutine {
  const { realm } = scriptRecord;
  const routine = new Routine(code.body, realm, scriptRecord);
  GlobalDeclarationInstantiation(code, routine, realm.globalEnv);
  return topLevelCoroutine(routine, realm.globalEnv);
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
function GlobalDeclarationInstantiation(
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
