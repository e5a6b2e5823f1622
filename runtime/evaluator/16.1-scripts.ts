import {
  agent,
  CanDeclareGlobalFunction,
  CanDeclareGlobalVar,
  type Coroutine,
  CreateGlobalFunctionBinding,
  CreateGlobalVarBinding,
  type GlobalEnvironment,
  HasLexicalDeclaration,
  HasRestrictedGlobalProperty,
  redeclarationError,
  returnToContext,
  type ScriptOrModule,
  undeclarableGlobalError,
  type Value,
} from '../../abstract-ops/index.ts';
import type { Program } from '../../compiler/parser/nodes.ts';
import type { SourceText } from '../../compiler/source-text.ts';
import {
  Completion,
  completionOf,
  type CompletionRecord,
  EMPTY,
  NormalCompletion,
  unwrap,
} from './6.2.4-completion-records.ts';
import { InstantiateFunctionObject } from './8.6.1-instantiate-function-object.ts';
import { evaluateStatementList } from './14.2-block.ts';
import { EvaluationContext, running } from './context.ts';
import { type Evaluating, runToEnd } from './driver.ts';
import { inSourceOrder, whenEvaluated } from './hoisting.ts';
import { IsConstantDeclaration } from './static-semantics/8.2-kinds-of-declaration.ts';
import {
  blockLevelFunctions,
  BoundNames,
  LexicallyDeclaredNames,
  LexicallyScopedDeclarations,
  ScriptIsStrict,
  VarDeclaredNames,
  VarScopedDeclarations,
} from './static-semantics/index.ts';
import type { HoistableDeclaration } from './static-semantics/productions.ts';
import { SuspendedContext } from './suspension.ts';

/** Evaluation of a Script, or of the text of an `eval`. */
export function evaluateScriptNode({ body }: Program): Evaluating<CompletionRecord> {
  return body.length === 0 ? Evaluation_EmptyScript() : evaluateStatementList(body);
}

/**
 * `Script : [empty]`
 * @spec 16.1.3 https://tc39.es/ecma262/#sec-script-semantics-runtime-semantics-evaluation
 */
function* Evaluation_EmptyScript(): Evaluating<CompletionRecord> {
  // 1. A script with no statements is worth undefined.
  return NormalCompletion(undefined);
}

/**
 * Runs a script, and gives the value of its last statement.
 * @spec 16.1.6 https://tc39.es/ecma262/#sec-runtime-semantics-scriptevaluation
 */
export function ScriptEvaluation(
  scriptRecord: ScriptOrModule,
  source: SourceText,
  scriptNode: Program,
): Value {
  const scriptContext = createScriptContext(scriptRecord, source, scriptNode);
  // 9-10. Make the script's context the running one.
  const caller = agent.running;
  scriptContext.push();
  // 11-12. Hoist the script's declarations. A clash with an earlier script is found before any statement runs.
  let result = completionOf(() =>
    GlobalDeclarationInstantiation(scriptNode, scriptRecord.realm.globalEnv),
  );
  // 13. The declarations were accepted.
  if (result.type === 'normal') {
    // 13.a. Run the statements.
    result = runToEnd(Completion(evaluateScriptNode(scriptNode)));
    // 13.b-13.b.i. No statement had a value, so the script is worth undefined.
    if (result.type === 'normal' && result.value === EMPTY) result = NormalCompletion(undefined);
  }
  // 14-16. Go back to the context that ran the script.
  returnToContext(caller);
  // 17. Give the script's value, or throw its exception.
  return unwrap(result);
}

/**
 * Takes the first steps, which make the script's execution context.
 * @spec 16.1.6 https://tc39.es/ecma262/#sec-runtime-semantics-scriptevaluation
 * @continues
 */
function createScriptContext(
  scriptRecord: ScriptOrModule,
  source: SourceText,
  scriptNode: Program,
): EvaluationContext {
  // 1. Take the global scope, which all scripts of the realm share.
  const { globalEnv } = scriptRecord.realm;
  // 2-5. Make a context for the script, which is in no function.
  const scriptContext = new EvaluationContext(null, scriptRecord.realm, scriptRecord, {
    source,
    strict: ScriptIsStrict(scriptNode),
  });
  // 6-8. Its names are looked up and declared in the global scope.
  scriptContext.variableEnvironment = globalEnv;
  scriptContext.lexicalEnvironment = globalEnv;
  scriptContext.privateEnvironment = null;
  return scriptContext;
}

/** A script that may `await`, as in the REPL: creates its declarations, and gives its body. */
export function startAwaitingScript(
  scriptRecord: ScriptOrModule,
  source: SourceText,
  scriptNode: Program,
): Coroutine {
  const scriptContext = createScriptContext(scriptRecord, source, scriptNode);
  const caller = agent.running;
  scriptContext.push();
  try {
    GlobalDeclarationInstantiation(scriptNode, scriptRecord.realm.globalEnv);
  } finally {
    returnToContext(caller);
  }
  return new SuspendedContext(scriptContext, evaluateScriptNode(scriptNode));
}

/**
 * Creates a script's top-level bindings, all of them or none, before its first statement runs.
 * @spec 16.1.7 https://tc39.es/ecma262/#sec-globaldeclarationinstantiation
 */
function GlobalDeclarationInstantiation(script: Program, envRecord: GlobalEnvironment): void {
  // 1-2. List the names that the script declares.
  const lexicalNames = LexicallyDeclaredNames(script);
  const variableNames = VarDeclaredNames(script);
  // 3. Check each `let`, `const` and `class` name.
  for (const name of lexicalNames) {
    // 3.a. An earlier script has declared the name in one of those ways: throw.
    if (HasLexicalDeclaration(envRecord, name)) throw redeclarationError(name);
    // 3.b. See whether the global object has a property of that name that cannot be deleted.
    const hasRestrictedGlobal = HasRestrictedGlobalProperty(envRecord, name);
    // 3.d. It has, as for a `var` or `undefined`: throw.
    if (hasRestrictedGlobal) throw redeclarationError(name);
  }
  // 4. Check each `var` and function name.
  for (const name of variableNames) {
    // 4.a. An earlier script has declared the name with `let`, `const` or `class`: throw.
    if (HasLexicalDeclaration(envRecord, name)) throw redeclarationError(name);
  }
  // 5-7. List the `var` and function declarations, and start the list of functions to make.
  const variableDecls = VarScopedDeclarations(script);
  const funcsToInitialize = new Map<string, HoistableDeclaration>();
  // 8. Go through the declarations backwards, so that the last function of a name wins.
  for (const variableDecl of variableDecls.toReversed()) {
    // 8.a. This declares a function.
    if (variableDecl.type === 'FunctionDeclaration') {
      // 8.a.iii. Take the function's name.
      const [funcName] = BoundNames(variableDecl);
      // 8.a.iv. No later function has this name.
      if (!funcsToInitialize.has(funcName)) {
        // 8.a.iv.1. Ask whether the global object can take a function of that name.
        const funcDefinable = CanDeclareGlobalFunction(envRecord, funcName);
        // 8.a.iv.2. The global object cannot take the function: throw.
        if (!funcDefinable) throw undeclarableGlobalError(funcName);
        // 8.a.iv.3-8.a.iv.4. Put the function on the list.
        funcsToInitialize.set(funcName, variableDecl);
      }
    }
  }
  // 9. Start the list of variables to create.
  const declaredVariableNames = new Set<string>();
  // 10. Go through the declarations again.
  for (const variableDecl of variableDecls) {
    // 10.a. This is a `var`.
    if (variableDecl.type === 'VariableDeclarator') {
      // 10.a.i. Take each name that it binds.
      for (const name of BoundNames(variableDecl)) {
        // 10.a.i.1. No function has this name.
        if (!funcsToInitialize.has(name)) {
          // 10.a.i.1.a. Ask whether the global object can take a variable of that name.
          const variableDefinable = CanDeclareGlobalVar(envRecord, name);
          // 10.a.i.1.b. The global object cannot take the variable: throw.
          if (!variableDefinable) throw undeclarableGlobalError(name);
          // 10.a.i.1.c-10.a.i.1.c.i. Put the variable on the list, once.
          if (!declaredVariableNames.has(name)) declaredVariableNames.add(name);
        }
      }
    }
  }
  // 12. Host: this engine has Annex B's rule for functions in blocks.
  hoistGlobalBlockFunctions(script, envRecord, [
    ...funcsToInitialize.keys(),
    ...declaredVariableNames,
  ]);
  // 13-14. List the `let`, `const` and `class` declarations.
  const lexicalDecls = LexicallyScopedDeclarations(script);
  const privateEnv = null;
  // 15. Create what each declaration binds. None becomes a property of the global object.
  for (const lexicalDecl of lexicalDecls) {
    // 15.b. Take each name that it binds.
    for (const name of BoundNames(lexicalDecl)) {
      // 15.b.i-15.b.i.1. Create a constant, in its dead zone until its declaration runs.
      if (IsConstantDeclaration(lexicalDecl)) envRecord.CreateImmutableBinding(name, true);
      // 15.b.ii.1. Create a variable, in its dead zone until its declaration runs.
      else envRecord.CreateMutableBinding(name, false);
    }
  }
  // 16. Make each declared function now, so that it can be called before its declaration.
  for (const [funcName, funcDecl] of inSourceOrder(funcsToInitialize)) {
    // 16.a-16.c. Make the function, and store it as a property of the global object.
    const funcObj = InstantiateFunctionObject(funcDecl, envRecord, privateEnv);
    CreateGlobalFunctionBinding(envRecord, funcName, funcObj, false);
  }
  // 17. Go through the names that `var` declares.
  for (const variableName of declaredVariableNames) {
    // 17.a. Create it as a property of the global object, undefined until it is assigned.
    CreateGlobalVarBinding(envRecord, variableName, false);
  }
}

/**
 * Goes on with Annex B's rule: in sloppy code, a function in a block also gets a `var` of its
 * name.
 * @spec 16.1.7 https://tc39.es/ecma262/#sec-globaldeclarationinstantiation
 * @continues
 */
function hoistGlobalBlockFunctions(
  script: Program,
  envRecord: GlobalEnvironment,
  declaredNames: readonly string[],
): void {
  // 12.a. See whether the script says "use strict".
  const strict = ScriptIsStrict(script);
  // 12.b. The script is sloppy, so the rule applies.
  if (!strict) {
    // 12.b.i. Take the names that get a global variable anyway.
    const declaredFuncOrVariableNames = new Set(declaredNames);
    // 12.b.ii. Take each function that is declared in a block.
    for (const { declaration: funcDecl, wouldClash } of blockLevelFunctions(script)) {
      // 12.b.ii.1. Take the function's name.
      const funcName = funcDecl.id.name;
      // 12.b.ii.2. A `var` of that name would clash with no `let` or `const` of this script.
      if (!wouldClash) {
        // 12.b.ii.2.a. Nor has an earlier script declared the name with `let`, `const` or `class`.
        if (!HasLexicalDeclaration(envRecord, funcName)) {
          // 12.b.ii.2.a.i. Ask whether the global object can take a variable of that name.
          const funcDefinable = CanDeclareGlobalVar(envRecord, funcName);
          // 12.b.ii.2.a.ii. The global object can take the variable.
          if (funcDefinable) {
            // 12.b.ii.2.a.ii.ii. There is no such `var` yet.
            if (!declaredFuncOrVariableNames.has(funcName)) {
              // 12.b.ii.2.a.ii.ii.i-12.b.ii.2.a.ii.ii.ii. Create the `var`, as undefined.
              CreateGlobalVarBinding(envRecord, funcName, false);
              declaredFuncOrVariableNames.add(funcName);
            }
            // 12.b.ii.2.a.ii.iii. Arrange for the `var` to be set when the declaration is reached.
            whenEvaluated(funcDecl, () => {
              // 12.b.ii.2.a.ii.iii.i-12.b.ii.2.a.ii.iii.iii. Read the function from its block.
              const { variableEnvironment: globalEnv, lexicalEnvironment: blockEnv } = running();
              const funcObj = blockEnv.GetBindingValue(funcName, false);
              // 12.b.ii.2.a.ii.iii.iv-12.b.ii.2.a.ii.iii.v. Copy it to the `var`, where code outside the block can see it.
              globalEnv.SetMutableBinding(funcName, funcObj, false);
            });
          }
        }
      }
    }
  }
}
