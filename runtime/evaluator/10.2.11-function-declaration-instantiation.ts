import {
  type Arguments,
  chargeSteps,
  type DeclarativeEnvironment,
  type JSObject,
  NewDeclarativeEnvironment,
  type Value,
} from '../../abstract-ops/index.ts';
import type { FunctionNode, StaticBlock } from '../../compiler/parser/nodes.ts';
import { CreateListIteratorRecord } from './7.4.18-list-iterator.ts';
import { InstantiateFunctionObject } from './8.6.1-instantiate-function-object.ts';
import type { BindingScope } from './8.6.2-binding-initialization.ts';
import { bindParameters } from './8.6.3-iterator-binding-initialization.ts';
import type { ECMAScriptFunction } from './10.2-call-and-construct.ts';
import {
  CreateMappedArgumentsObject,
  CreateUnmappedArgumentsObject,
} from './10.4.4-arguments-exotic-objects.ts';
import { IsStrict, running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { inSourceOrder, whenEvaluated } from './hoisting.ts';
import { IsConstantDeclaration } from './static-semantics/8.2-kinds-of-declaration.ts';
import {
  blockLevelFunctions,
  BoundNames,
  ContainsExpression,
  IsSimpleParameterList,
  LexicallyDeclaredNames,
  LexicallyScopedDeclarations,
  VarDeclaredNames,
  VarScopedDeclarations,
} from './static-semantics/index.ts';
import type { HoistableDeclaration } from './static-semantics/productions.ts';
import { hasBareParameter } from './syntax.ts';

/**
 * Creates everything that a function declares, before its first statement runs: this is hoisting.
 * @spec 10.2.11 https://tc39.es/ecma262/#sec-functiondeclarationinstantiation
 */
export function* FunctionDeclarationInstantiation(
  func: ECMAScriptFunction,
  argList: Arguments,
): Evaluating<void> {
  // 1-4. Take the function's code, its strictness and its parameters.
  const calleeContext = running();
  const code = func.data.code as FunctionNode | StaticBlock;
  const { strict, formalParameters: formals } = func.data;
  // 5. List the names that the parameters bind.
  const paramNames = BoundNames(formals);
  let hasDuplicates = false;
  // 6. A parameter's name is repeated, which only old-style sloppy code may do.
  if (paramNames.length > 1 && new Set(paramNames).size < paramNames.length) hasDuplicates = true;
  // 7-8. See whether the parameters are plain names, and whether they run any code.
  const simpleParamList = IsSimpleParameterList(formals);
  const hasParamExprs = ContainsExpression(formals);
  // 9-11. List what the body declares. A `var` counts however deep in blocks it stands.
  const variableNames = VarDeclaredNames(code);
  const variableDecls = VarScopedDeclarations(code);
  const lexicalNames = LexicallyDeclaredNames(code);
  chargeSteps(paramNames.length + variableDecls.length + lexicalNames.length);
  // 12-13. Start the list of functions to make. It is kept by name, and last first.
  const funcsToInitialize = new Map<string, HoistableDeclaration>();
  // 14. Go through the declarations backwards, so that the last function of a name wins.
  for (let index = variableDecls.length - 1; index >= 0; index--) {
    const variableDecl = variableDecls[index];
    // 14.a. This declares a function.
    if (variableDecl.type === 'FunctionDeclaration') {
      // 14.a.ii. Take the function's name.
      const [funcName] = BoundNames(variableDecl);
      // 14.a.iii. No later function has this name.
      if (!funcsToInitialize.has(funcName)) {
        // 14.a.iii.1-14.a.iii.3. Put the function on the list.
        funcsToInitialize.set(funcName, variableDecl);
      }
    }
  }
  // 15. Assume that the function gets an `arguments` object.
  let argumentsObjNeeded = true;
  // 16-16.b. An arrow function has no `arguments` of its own.
  if (func.data.thisMode === 'lexical') argumentsObjNeeded = false;
  // 17-17.a. A parameter named `arguments` takes the object's place.
  else if (paramNames.includes('arguments')) argumentsObjNeeded = false;
  // 18. No default value could see `arguments` before the body's declarations hide it.
  else if (!hasParamExprs) {
    // 18.a-18.a.i. The body declares its own `arguments`, so the object is not made.
    if (funcsToInitialize.has('arguments') || lexicalNames.includes('arguments')) {
      argumentsObjNeeded = false;
    }
  }
  let envRecord: DeclarativeEnvironment;
  // 19-19.b. The parameters can live in the call's own scope.
  if (strict || !hasParamExprs) {
    envRecord = calleeContext.lexicalEnvironment as DeclarativeEnvironment;
  } else {
    // 20.b-20.e. Give the parameters a scope of their own, apart from what an `eval` in a default declares.
    envRecord = NewDeclarativeEnvironment(calleeContext.lexicalEnvironment);
    calleeContext.lexicalEnvironment = envRecord;
  }
  // 21. Create the parameters.
  for (const paramName of paramNames) {
    // 21.a. See whether an earlier parameter has this name.
    const alreadyDeclared = envRecord.HasBinding(paramName);
    // 21.c. The name is new.
    if (!alreadyDeclared) {
      // 21.c.i. Create the parameter. It is in its dead zone until its turn comes.
      envRecord.CreateMutableBinding(paramName, false);
      // 21.c.ii-21.c.ii.1. Some name is repeated, so each starts as undefined and is assigned to later.
      if (hasDuplicates) envRecord.InitializeBinding(paramName, undefined);
    }
  }
  let paramBindings: readonly string[];
  // 22. The function gets an `arguments` object.
  if (argumentsObjNeeded) {
    let argumentsObj: JSObject;
    // 22.a-22.a.i. In strict code, or with defaults or patterns, `arguments` is a plain copy.
    if (strict || !simpleParamList) {
      argumentsObj = CreateUnmappedArgumentsObject(argList);
    } else {
      // 22.b.ii. In old-style sloppy code, the elements of `arguments` are aliases of the parameters.
      argumentsObj = CreateMappedArgumentsObject(func, formals, argList, envRecord);
    }
    // 22.c-22.c.i. In strict code the name `arguments` is a constant.
    if (strict) {
      envRecord.CreateImmutableBinding('arguments', false);
    } else {
      // 22.d.i. In sloppy code the name `arguments` is a variable.
      envRecord.CreateMutableBinding('arguments', false);
    }
    // 22.e-22.f. Bind the object to that name, which now counts as a parameter.
    envRecord.InitializeBinding('arguments', argumentsObj);
    paramBindings = [...paramNames, 'arguments'];
  } else {
    // 23.a. Only the written parameters are bound.
    paramBindings = paramNames;
  }
  // 24. Make an iterator over the arguments.
  const iteratorRecord = CreateListIteratorRecord(argList);
  let usedEnv: BindingScope;
  // 25-25.a. Some name is repeated, so the parameters are assigned to and the last one wins.
  if (hasDuplicates) {
    usedEnv = undefined;
  } else {
    // 26.a. Each parameter will be initialized once.
    usedEnv = envRecord;
  }
  // 28. Give the parameters their values from left to right, with their defaults.
  yield* bindParameters(
    formals,
    'params' in code && hasBareParameter(code),
    iteratorRecord,
    usedEnv,
  );
  const parameters = { envRecord, hasParamExprs, paramBindings };
  instantiateBodyDeclarations(code, parameters, variableNames, funcsToInitialize);
}

/** What binding the parameters has settled. */
interface BoundParameters {
  readonly envRecord: DeclarativeEnvironment;
  readonly hasParamExprs: boolean;
  readonly paramBindings: readonly string[];
}

/**
 * Goes on, once the parameters have their values, with what the body declares.
 * @spec 10.2.11 https://tc39.es/ecma262/#sec-functiondeclarationinstantiation
 * @continues
 */
function instantiateBodyDeclarations(
  code: FunctionNode | StaticBlock,
  parameters: BoundParameters,
  variableNames: readonly string[],
  funcsToInitialize: ReadonlyMap<string, HoistableDeclaration>,
): void {
  const calleeContext = running();
  const { envRecord, hasParamExprs, paramBindings } = parameters;
  let instantiatedVariableNames: Set<string>;
  let variableEnv: DeclarativeEnvironment;
  // 29. The parameters run no code, so the variables can share their scope.
  if (!hasParamExprs) {
    // 29.b. A `var` with a parameter's name is that parameter.
    instantiatedVariableNames = new Set(paramBindings);
    // 29.c. Hoist each `var`, and each function's name.
    for (const name of variableNames) {
      // 29.c.i. The name is new.
      if (!instantiatedVariableNames.has(name)) {
        // 29.c.i.1-29.c.i.3. Create the variable, as undefined. It has no dead zone.
        instantiatedVariableNames.add(name);
        envRecord.CreateMutableBinding(name, false);
        envRecord.InitializeBinding(name, undefined);
      }
    }
    // 29.d. Variables live in the parameters' scope.
    variableEnv = envRecord;
  } else {
    // 30.b-30.d. Give the variables a scope of their own, which closures in the defaults cannot see.
    variableEnv = NewDeclarativeEnvironment(envRecord);
    calleeContext.variableEnvironment = variableEnv;
    instantiatedVariableNames = new Set();
    const parameterNames = new Set(paramBindings);
    // 30.e. Hoist each `var`, and each function's name.
    for (const name of variableNames) {
      // 30.e.i. The name is new.
      if (!instantiatedVariableNames.has(name)) {
        // 30.e.i.1-30.e.i.2. Create the variable.
        instantiatedVariableNames.add(name);
        variableEnv.CreateMutableBinding(name, false);
        let initialValue: Value;
        // 30.e.i.3-30.e.i.3.a. It will start as undefined.
        if (!parameterNames.has(name) || funcsToInitialize.has(name)) {
          initialValue = undefined;
        } else {
          // 30.e.i.4.a. It shares a parameter's name, and will start with a copy of that value.
          initialValue = envRecord.GetBindingValue(name, false);
        }
        // 30.e.i.5. Initialize the variable. It has no dead zone.
        variableEnv.InitializeBinding(name, initialValue);
      }
    }
  }
  let lexicalEnv: DeclarativeEnvironment;
  // 31-31.a. In strict code, `let` and `const` can share the variables' scope.
  if (IsStrict()) {
    lexicalEnv = variableEnv;
  } else {
    // 32.a. Host: this engine has Annex B's rule for functions in blocks.
    // The text asks only about the written parameters. test262 wants `arguments` left alone as well.
    hoistBlockFunctions(
      code as FunctionNode,
      paramBindings,
      instantiatedVariableNames,
      variableEnv,
    );
    // 32.b. In sloppy code, `let` and `const` get their own scope, so that `eval` can notice a clash.
    lexicalEnv = NewDeclarativeEnvironment(variableEnv);
  }
  // 33-34. The body runs in that scope. List its `let`, `const` and `class` declarations.
  calleeContext.lexicalEnvironment = lexicalEnv;
  const lexicalDecls = LexicallyScopedDeclarations(code);
  // 35. Create what each declaration binds.
  for (const lexicalDecl of lexicalDecls) {
    // 35.b. Take each name that it binds.
    for (const name of BoundNames(lexicalDecl)) {
      // 35.b.i-35.b.i.1. Create a constant, in its dead zone until its declaration runs.
      if (IsConstantDeclaration(lexicalDecl)) {
        lexicalEnv.CreateImmutableBinding(name, true);
      } else {
        // 35.b.ii.1. Create a variable, in its dead zone until its declaration runs.
        lexicalEnv.CreateMutableBinding(name, false);
      }
    }
  }
  // 36. The declared functions see the same private names as this one.
  const privateEnv = calleeContext.privateEnvironment;
  // 37. Make each declared function now, so that it can be called before its declaration.
  for (const [funcName, funcDecl] of inSourceOrder(funcsToInitialize)) {
    // 37.a-37.c. Make the function, and store it in its variable.
    const funcObj = InstantiateFunctionObject(funcDecl, lexicalEnv, privateEnv);
    variableEnv.SetMutableBinding(funcName, funcObj, false);
  }
}

/**
 * Goes on with Annex B's rule: in sloppy code, a function in a block also gets a `var` of its
 * name.
 * @spec 10.2.11 https://tc39.es/ecma262/#sec-functiondeclarationinstantiation
 * @continues
 */
function hoistBlockFunctions(
  code: FunctionNode,
  paramNames: readonly string[],
  instantiatedVariableNames: Set<string>,
  variableEnv: DeclarativeEnvironment,
): void {
  // 32.a.i. Take each function that is declared in a block.
  for (const { declaration: funcDecl, wouldClash } of blockLevelFunctions(code)) {
    chargeSteps(1 + paramNames.length);
    // 32.a.i.1. Take the function's name.
    const funcName = funcDecl.id.name;
    // 32.a.i.2. A `var` of that name would clash with no `let`, `const` or parameter.
    if (!wouldClash && !paramNames.includes(funcName)) {
      // 32.a.i.2.b. There is no such `var` yet.
      if (!instantiatedVariableNames.has(funcName) && funcName !== 'arguments') {
        // 32.a.i.2.b.i-32.a.i.2.b.iii. Create the `var`, as undefined.
        variableEnv.CreateMutableBinding(funcName, false);
        variableEnv.InitializeBinding(funcName, undefined);
        instantiatedVariableNames.add(funcName);
      }
      // 32.a.i.2.c. Arrange for the `var` to be set when the declaration is reached.
      whenEvaluated(funcDecl, () => {
        // 32.a.i.2.c.i-32.a.i.2.c.iii. Read the function from its block.
        const { variableEnvironment: funcEnv, lexicalEnvironment: blockEnv } = running();
        const funcObj = blockEnv.GetBindingValue(funcName, false);
        // 32.a.i.2.c.iv-32.a.i.2.c.v. Copy it to the `var`, where code outside the block can see it.
        funcEnv.SetMutableBinding(funcName, funcObj, false);
      });
    }
  }
}
