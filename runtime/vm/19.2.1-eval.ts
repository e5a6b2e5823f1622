import {
  CanDeclareGlobalVar,
  CreateGlobalFunctionBinding,
  CreateGlobalVarBinding,
  currentRealm,
  type Environment,
  GetActiveScriptOrModule,
  GlobalEnvironment,
  HasLexicalDeclaration,
  redeclarationError,
  SlotEnvironment,
  type Value,
} from '../../abstract-ops/index.ts';
import { type CompiledProgram, compileEval, ParseError, SourceText } from '../../compiler/index.ts';
import { HostEnsureCanCompileStrings } from '../builtins/19-global-object/19.2.1-eval.ts';
import { requireDeclarable } from './16.1-scripts.ts';
import { parseErrorToThrow } from '../builtins/parse-errors.ts';
import {
  createSlotEnvironment,
  SlotFunctionEnvironment,
  thisEnvironmentOf,
  visiblePrivateIdentifiers,
} from './interpreter/environments.ts';
import { Routine } from './interpreter/routine.ts';
import { instantiateHoistedFunctions, runTopLevel } from './interpreter/top-level.ts';

/**
 * Compiles and runs a string.
 * @param callerEnv The caller's scope if the `eval` is direct.
 * @spec 19.2.1.1 https://tc39.es/ecma262/#sec-performeval
 * @compiled
 */
export function evaluateText(
  source: Value,
  strictCaller: boolean,
  callerEnv: Environment | undefined,
): Value {
  // Anything else is its own result.
  if (typeof source !== 'string') return source;
  // The caller and `eval` have the same one.
  const evalRealm = currentRealm();
  // The host's chance to object.
  HostEnsureCanCompileStrings(evalRealm, [], source, callerEnv !== undefined);
  const outerEnv = callerEnv ?? evalRealm.globalEnv;
  // What the text may use depends on the function around it.
  const thisEnv = thisEnvironmentOf(outerEnv);
  const kind =
    thisEnv instanceof SlotFunctionEnvironment ? thisEnv.functionObject.data.code.kind : undefined;
  const context = {
    isDirect: callerEnv !== undefined,
    strict: strictCaller,
    inFunction: kind !== undefined,
    inMethod: thisEnv.HasSuperBinding(),
    inDerivedConstructor: kind === 'derived-constructor',
    inClassFieldInitializer: kind === 'initializer',
    privateNames: visiblePrivateIdentifiers(outerEnv),
  };
  // The parser makes all these checks.
  let body: CompiledProgram;
  try {
    body = compileEval(new SourceText(source, '<eval>'), context, outerEnv !== evalRealm.globalEnv);
  } catch (caught) {
    throw caught instanceof ParseError ? parseErrorToThrow(caught) : caught;
  }
  // By inheritance, or by its own directive.
  const strictEval = body.body.strict;
  // `let`, `const` and classes never leak out.
  const lexicalEnv = createSlotEnvironment(outerEnv, body.declarations.layout);
  // Nor does anything from strict code.
  const variableEnv = strictEval ? lexicalEnv : nearestVariableEnvironment(outerEnv);
  // It imports on behalf of the file that it came from.
  const routine = new Routine(body.body, evalRealm, GetActiveScriptOrModule());
  // May clash with the caller's declarations.
  declareForEval(body, routine, variableEnv, lexicalEnv);
  // The value of its last statement.
  return runTopLevel(routine, lexicalEnv);
}

function nearestVariableEnvironment(from: Environment): Environment {
  let env = from;
  while (env.outer !== null && !(env instanceof SlotEnvironment && env.layout.holdsVariables)) {
    env = env.outer;
  }
  return env;
}

/**
 * Creates the variables and functions of an `eval`. The bindings that stay inside it came with
 * `lexicalEnv`, so the lists of a strict one name only its functions.
 * @spec 19.2.1.3 https://tc39.es/ecma262/#sec-evaldeclarationinstantiation
 * @compiled
 */
function declareForEval(
  body: CompiledProgram,
  routine: Routine,
  variableEnv: Environment,
  lexicalEnv: Environment,
): void {
  // Scope analysis has made the lists.
  const { variableNames, functionNames, blockFunctionNames } = body.declarations;
  const globalEnv = variableEnv instanceof GlobalEnvironment ? variableEnv : undefined;
  const isBlocked = (name: string): boolean =>
    (globalEnv !== undefined && HasLexicalDeclaration(globalEnv, name)) ||
    isDeclaredBetween(lexicalEnv, variableEnv, name);
  const declareVariable = (name: string): void => {
    if (globalEnv !== undefined) return CreateGlobalVarBinding(globalEnv, name, true);
    if (variableEnv.HasBinding(name)) return;
    variableEnv.CreateMutableBinding(name, true);
    variableEnv.InitializeBinding(name, undefined);
  };
  // A variable cannot be hoisted past a lexical declaration of its name.
  for (const name of variableNames) if (isBlocked(name)) throw redeclarationError(name);
  // The parser was told the private names in scope.
  // The global object must be able to take them.
  const functionNameSet = new Set(functionNames);
  const plainVariables = variableNames.filter((name) => !functionNameSet.has(name));
  if (globalEnv !== undefined) requireDeclarable(globalEnv, functionNames, plainVariables);
  // A function in a block gets its variable only if that is no trouble.
  const hoisted = blockFunctionNames.filter(
    (name) => !isBlocked(name) && (globalEnv === undefined || CanDeclareGlobalVar(globalEnv, name)),
  );
  const variableNameSet = new Set(variableNames);
  for (const name of hoisted) if (!variableNameSet.has(name)) declareVariable(name);
  routine.hoisting = { names: new Set(hoisted), variableEnv };
  // Functions close over the eval's own scope, wherever their names go.
  for (const [name, func] of instantiateHoistedFunctions(body, routine, lexicalEnv)) {
    if (globalEnv !== undefined) {
      CreateGlobalFunctionBinding(globalEnv, name, func, true);
    } else {
      declareVariable(name);
      variableEnv.SetMutableBinding(name, func, false);
    }
  }
  // Unlike other variables, these can be deleted.
  for (const name of plainVariables) declareVariable(name);
}

/** The object of a `with` does not count, and for old code's sake neither does a `catch` parameter. */
function isDeclaredBetween(inner: Environment, outer: Environment, name: string): boolean {
  for (let env = inner; env !== outer; env = env.outer!) {
    if (env instanceof SlotEnvironment && !env.layout.isCatchClause && env.HasBinding(name)) {
      return true;
    }
  }
  return false;
}
