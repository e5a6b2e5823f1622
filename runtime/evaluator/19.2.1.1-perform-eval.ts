import {
  Assert,
  currentRealm,
  type DeclarativeEnvironment,
  type Environment,
  GetActiveScriptOrModule,
  hold,
  NewDeclarativeEnvironment,
  returnToContext,
  type Value,
} from '../../abstract-ops/index.ts';
import type { EvalContext } from '../../compiler/parser/16.1-scripts.ts';
import { parseScript } from '../../compiler/parser/index.ts';
import type { Program } from '../../compiler/parser/nodes.ts';
import { ParseError } from '../../compiler/parser/parse-error.ts';
import { SourceText } from '../../compiler/source-text.ts';
import { HostEnsureCanCompileStrings } from '../builtins/19-global-object/19.2.1-eval.ts';
import { parseErrorToThrow } from '../builtins/parse-errors.ts';
import {
  Completion,
  completionOf,
  EMPTY,
  NormalCompletion,
  unwrap,
} from './6.2.4-completion-records.ts';
import { FunctionEnvironment } from './9.1-function-environments.ts';
import type { PrivateEnvironment } from './9.2-private-environments.ts';
import { GetThisEnvironment } from './9.4-execution-contexts.ts';
import { evaluateScriptNode } from './16.1-scripts.ts';
import {
  EvalDeclarationInstantiation,
  privateIdentifiersOf,
} from './19.2.1.3-eval-declaration-instantiation.ts';
import { EvaluationContext, running } from './context.ts';
import { runToEnd } from './driver.ts';
import { ScriptIsStrict } from './static-semantics/index.ts';

/**
 * Parses and runs a string. A direct `eval` runs in its caller's scope, and an indirect one in the
 * global scope.
 * @spec 19.2.1.1 https://tc39.es/ecma262/#sec-performeval
 */
export function PerformEval(source: Value, strictCaller: boolean, direct: boolean): Value {
  Assert(direct || !strictCaller);
  // 2. A value that is not a String is its own result.
  if (typeof source !== 'string') return source;
  // 3-5. Let the host object to running a string.
  const evalRealm = currentRealm();
  HostEnsureCanCompileStrings(evalRealm, [], source, direct);
  // 6-9. Start by assuming that the text is in no function.
  const surroundings = {
    inFunction: false,
    inMethod: false,
    inDerivedConstructor: false,
    inClassFieldInitializer: false,
  };
  // 10. A direct `eval` may use what the code around it may.
  if (direct) {
    // 10.a. Find the scope that supplies `this`.
    const thisEnvRecord = GetThisEnvironment();
    // 10.b. The `eval` is inside a function.
    if (thisEnvRecord instanceof FunctionEnvironment) {
      // 10.b.i-10.b.iii. The text may use `new.target`, and in a method also `super.name`.
      const func = thisEnvRecord.functionObject;
      surroundings.inFunction = true;
      surroundings.inMethod = thisEnvRecord.HasSuperBinding();
      // 10.b.iv. In a derived constructor, the text may call `super()`.
      if (func.data.constructorKind === 'derived') surroundings.inDerivedConstructor = true;
      // 10.b.v. See whether the function is a field's initializer.
      const { classFieldInitializerName } = func.data;
      // 10.b.vi. In a field's initializer, the text may not use `arguments`.
      if (classFieldInitializerName !== undefined) surroundings.inClassFieldInitializer = true;
    }
  }
  const text = new SourceText(source, '<eval>');
  const privateNames = privateIdentifiersOf(direct ? running().privateEnvironment : null);
  // 11-11.b. Parser: read the text, and throw a SyntaxError at its first fault.
  const script = parseEvalText(text, {
    ...surroundings,
    isDirect: direct,
    strict: strictCaller,
    privateNames,
  });
  // 11.c. The text has no statements.
  if (script.body.length === 0) return undefined;
  // 11.d-11.h. Parser: refuse `new.target`, `super` and `arguments` where they are not allowed.
  let strictEval: boolean;
  // 12. A direct `eval` in strict code is strict too.
  if (strictCaller) strictEval = true;
  // 13. The text is strict only if it says "use strict" itself.
  else strictEval = ScriptIsStrict(script);
  // 14. Take the context of the code that called `eval`.
  const runningContext = running();
  let lexicalEnv: DeclarativeEnvironment;
  let variableEnv: Environment;
  let privateEnv: PrivateEnvironment | null;
  // 16. This is a direct `eval`.
  if (direct) {
    // 16.a-16.c. The text sees the caller's variables, and its `var`s go where the caller's do.
    lexicalEnv = NewDeclarativeEnvironment(runningContext.lexicalEnvironment);
    variableEnv = runningContext.variableEnvironment;
    privateEnv = runningContext.privateEnvironment;
  } else {
    // 17.a-17.c. An indirect `eval` sees only the global scope, and its `var`s go there.
    lexicalEnv = NewDeclarativeEnvironment(evalRealm.globalEnv);
    variableEnv = evalRealm.globalEnv;
    privateEnv = null;
  }
  // 18. Strict text keeps even its `var`s to itself.
  if (strictEval) variableEnv = lexicalEnv;
  // 19. Host: the caller is suspended by waiting on the host's stack.
  // 20-23. Make a context for the text, on behalf of the file that it came from.
  const evalContext = new EvaluationContext(null, evalRealm, GetActiveScriptOrModule(), {
    source: text,
    strict: strictEval,
  });
  // 24-27. Give it those scopes, and make it the running context.
  evalContext.variableEnvironment = variableEnv;
  evalContext.lexicalEnvironment = lexicalEnv;
  evalContext.privateEnvironment = privateEnv;
  evalContext.push();
  // 28. Hoist the text's declarations, which may clash with the caller's.
  let result = completionOf(() =>
    EvalDeclarationInstantiation(script, variableEnv, lexicalEnv, privateEnv, strictEval),
  );
  // 29-29.a. The declarations were accepted, so run the statements.
  if (result.type === 'normal') result = runToEnd(Completion(evaluateScriptNode(script)));
  // 30-30.a. No statement had a value, so the `eval` gives undefined.
  if (result.type === 'normal' && result.value === EMPTY) result = NormalCompletion(undefined);
  // 31-32. Go back to the caller's context.
  returnToContext(runningContext);
  // 33. Give the value of the last statement that had one, or throw the text's exception.
  return unwrap(result);
}

function parseEvalText(text: SourceText, context: EvalContext): Program {
  try {
    return hold(parseScript(text, context));
  } catch (caught) {
    throw caught instanceof ParseError ? parseErrorToThrow(caught) : caught;
  }
}
