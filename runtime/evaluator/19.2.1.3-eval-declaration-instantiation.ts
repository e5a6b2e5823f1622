import {
  CanDeclareGlobalFunction,
  CanDeclareGlobalVar,
  chargeSteps,
  CreateGlobalFunctionBinding,
  CreateGlobalVarBinding,
  DeclarativeEnvironment,
  type Environment,
  GlobalEnvironment,
  HasLexicalDeclaration,
  redeclarationError,
  undeclarableGlobalError,
} from '../../abstract-ops/index.ts';
import type { Program } from '../../compiler/parser/nodes.ts';
import { InstantiateFunctionObject } from './8.6.1-instantiate-function-object.ts';
import type { PrivateEnvironment } from './9.2-private-environments.ts';
import { running } from './context.ts';
import { inSourceOrder, whenEvaluated } from './hoisting.ts';
import { IsConstantDeclaration } from './static-semantics/8.2-kinds-of-declaration.ts';
import {
  blockLevelFunctions,
  BoundNames,
  LexicallyScopedDeclarations,
  VarDeclaredNames,
  VarScopedDeclarations,
} from './static-semantics/index.ts';
import type { HoistableDeclaration } from './static-semantics/productions.ts';

/**
 * Creates what the text of an `eval` declares, before its first statement runs.
 * @spec 19.2.1.3 https://tc39.es/ecma262/#sec-evaldeclarationinstantiation
 */
export function EvalDeclarationInstantiation(
  body: Program,
  variableEnv: Environment,
  lexicalEnv: DeclarativeEnvironment,
  privateEnv: PrivateEnvironment | null,
  strict: boolean,
): void {
  // 1-2. List the text's `var` and function declarations.
  const variableNames = VarDeclaredNames(body);
  const variableDecls = VarScopedDeclarations(body);
  // 3. The text is sloppy, so its `var`s leak out, and may clash on the way.
  if (!strict) requireNoClash(variableNames, variableEnv, lexicalEnv);
  // 7. Parser: refuse a private name that no class around the `eval` declares.
  // 8-9. Start the list of functions to make.
  const funcsToInitialize = new Map<string, HoistableDeclaration>();
  // 10. Go through the declarations backwards, so that the last function of a name wins.
  for (const variableDecl of variableDecls.toReversed()) {
    // 10.a. This declares a function.
    if (variableDecl.type === 'FunctionDeclaration') {
      // 10.a.iii. Take the function's name.
      const [funcName] = BoundNames(variableDecl);
      // 10.a.iv. No later function has this name.
      if (!funcsToInitialize.has(funcName)) {
        // 10.a.iv.1. The function will be global.
        if (variableEnv instanceof GlobalEnvironment) {
          // 10.a.iv.1.a. Ask whether the global object can take a function of that name.
          const funcDefinable = CanDeclareGlobalFunction(variableEnv, funcName);
          // 10.a.iv.1.b. The global object cannot take the function: throw.
          if (!funcDefinable) throw undeclarableGlobalError(funcName);
        }
        // 10.a.iv.2-10.a.iv.3. Put the function on the list.
        funcsToInitialize.set(funcName, variableDecl);
      }
    }
  }
  // 11. Start the list of variables to create.
  const declaredVariableNames = new Set<string>();
  // 12. Go through the declarations again.
  for (const variableDecl of variableDecls) {
    // 12.a. This is a `var`.
    if (variableDecl.type === 'VariableDeclarator') {
      // 12.a.i. Take each name that it binds.
      for (const name of BoundNames(variableDecl)) {
        // 12.a.i.1. No function has this name.
        if (!funcsToInitialize.has(name)) {
          // 12.a.i.1.a. The variable will be global.
          if (variableEnv instanceof GlobalEnvironment) {
            // 12.a.i.1.a.i. Ask whether the global object can take a variable of that name.
            const variableDefinable = CanDeclareGlobalVar(variableEnv, name);
            // 12.a.i.1.a.ii. The global object cannot take the variable: throw.
            if (!variableDefinable) throw undeclarableGlobalError(name);
          }
          // 12.a.i.1.b-12.a.i.1.b.i. Put the variable on the list, once.
          if (!declaredVariableNames.has(name)) declaredVariableNames.add(name);
        }
      }
    }
  }
  // 13. The text is sloppy, so Annex B's rule for functions in blocks applies.
  if (!strict)
    hoistEvalBlockFunctions(body, variableEnv, lexicalEnv, [
      ...funcsToInitialize.keys(),
      ...declaredVariableNames,
    ]);
  // 15. List the `let`, `const` and `class` declarations, which never leak out.
  const lexicalDecls = LexicallyScopedDeclarations(body);
  // 16. Create what each declaration binds.
  for (const lexicalDecl of lexicalDecls) {
    // 16.b. Take each name that it binds.
    for (const name of BoundNames(lexicalDecl)) {
      // 16.b.i-16.b.i.1. Create a constant, in its dead zone until its declaration runs.
      if (IsConstantDeclaration(lexicalDecl)) lexicalEnv.CreateImmutableBinding(name, true);
      // 16.b.ii.1. Create a variable, in its dead zone until its declaration runs.
      else lexicalEnv.CreateMutableBinding(name, false);
    }
  }
  // 17. Make each declared function now, so that it can be called before its declaration.
  for (const [funcName, funcDecl] of inSourceOrder(funcsToInitialize)) {
    // 17.a-17.b. Make the function, closed over the text's own scope, wherever its name goes.
    const funcObj = InstantiateFunctionObject(funcDecl, lexicalEnv, privateEnv);
    // 17.c-17.c.i. Store it as a property of the global object, which can be deleted.
    if (variableEnv instanceof GlobalEnvironment) {
      CreateGlobalFunctionBinding(variableEnv, funcName, funcObj, true);
    } else {
      // 17.d.i. See whether a variable has that name already.
      const bindingExists = variableEnv.HasBinding(funcName);
      // 17.d.ii. No variable has that name.
      if (!bindingExists) {
        // 17.d.ii.2-17.d.ii.3. Create one, which can be deleted, and store the function in it.
        variableEnv.CreateMutableBinding(funcName, true);
        variableEnv.InitializeBinding(funcName, funcObj);
      } else {
        // 17.d.iii.1. Store the function in the existing variable.
        variableEnv.SetMutableBinding(funcName, funcObj, false);
      }
    }
  }
  // 18. Hoist each `var`.
  for (const variableName of declaredVariableNames) {
    // 18.a-18.a.i. Create it as a property of the global object, which can be deleted.
    if (variableEnv instanceof GlobalEnvironment) {
      CreateGlobalVarBinding(variableEnv, variableName, true);
    } else {
      // 18.b.i. See whether a variable has that name already.
      const bindingExists = variableEnv.HasBinding(variableName);
      // 18.b.ii. No variable has that name.
      if (!bindingExists) {
        // 18.b.ii.2-18.b.ii.3. Create one, as undefined. Unlike other variables it can be deleted.
        variableEnv.CreateMutableBinding(variableName, true);
        variableEnv.InitializeBinding(variableName, undefined);
      }
    }
  }
}

/**
 * Goes on by making sure that no `var` is hoisted past a `let`, `const` or `class` of its name.
 * @spec 19.2.1.3 https://tc39.es/ecma262/#sec-evaldeclarationinstantiation
 * @continues
 */
function requireNoClash(
  variableNames: readonly string[],
  variableEnv: Environment,
  lexicalEnv: Environment,
): void {
  // 3.a. The variables will be global.
  if (variableEnv instanceof GlobalEnvironment) {
    // 3.a.i. Check each variable's name.
    for (const name of variableNames) {
      // 3.a.i.1. A script has declared the name with `let`, `const` or `class`: throw.
      if (HasLexicalDeclaration(variableEnv, name)) throw redeclarationError(name);
    }
  }
  // 3.b. Start from the text's own scope.
  let thisEnv = lexicalEnv;
  // 3.d. Go through every scope that the variables are hoisted past.
  while (thisEnv !== variableEnv) {
    chargeSteps(variableNames.length);
    // 3.d.i. The scope is not that of a `with`, which declares nothing.
    if (thisEnv instanceof DeclarativeEnvironment) {
      // 3.d.i.2. Check each variable's name.
      for (const name of variableNames) {
        // 3.d.i.2.a. The scope declares the name.
        if (thisEnv.HasBinding(name)) {
          // 3.d.i.2.a.i. Host: this engine has Annex B's exception for `catch` parameters.
          // 3.d.i.2.a.i.i. The name is no `catch` parameter, so the two clash: throw.
          if (!thisEnv.isCatchClause) throw redeclarationError(name);
          // 3.d.i.2.a.ii.i. Never: only an engine without Annex B takes this step.
        }
      }
    }
    // 3.d.ii. Go one scope out.
    thisEnv = thisEnv.outer!;
  }
}

/**
 * Lists the private names in scope, without their `#`. These steps come early, since the parser
 * needs the list.
 * @spec 19.2.1.3 https://tc39.es/ecma262/#sec-evaldeclarationinstantiation
 * @continues
 */
export function privateIdentifiersOf(privateEnv: PrivateEnvironment | null): string[] {
  // 4-5. Start from the innermost class around the `eval`.
  const privateIdentifiers = new Set<string>();
  let pointer = privateEnv;
  // 6. Go through every class around the `eval`.
  while (pointer !== null) {
    // 6.a. Take each private name of the class.
    for (const description of pointer.names.keys()) {
      chargeSteps(1);
      // 6.a.i. Put the name on the list, once.
      if (!privateIdentifiers.has(description)) privateIdentifiers.add(description);
    }
    // 6.b. Go one class out.
    pointer = pointer.outerPrivateEnvironment;
  }
  return [...privateIdentifiers].map((description) => description.slice(1));
}

/**
 * Goes on with Annex B's rule: in sloppy code, a function in a block also gets a `var` of its
 * name.
 * @spec 19.2.1.3 https://tc39.es/ecma262/#sec-evaldeclarationinstantiation
 * @continues
 */
function hoistEvalBlockFunctions(
  body: Program,
  variableEnv: Environment,
  lexicalEnv: Environment,
  declaredNames: readonly string[],
): void {
  // 13.a. Take the names that get a variable anyway.
  const declaredFuncOrVariableNames = new Set(declaredNames);
  // 13.b. Take each function that is declared in a block.
  for (const { declaration: funcDecl, wouldClash } of blockLevelFunctions(body)) {
    // 13.b.i. Take the function's name.
    const funcName = funcDecl.id.name;
    // 13.b.ii. A `var` of that name would clash with no `let` or `const` of this text.
    if (!wouldClash) {
      // 13.b.ii.1-13.b.ii.2. Start to look for a clash, from the text's own scope.
      let bindingExists = false;
      let thisEnv = lexicalEnv;
      // 13.b.ii.4. Go through every scope that the `var` would be hoisted past.
      while (thisEnv !== variableEnv) {
        chargeSteps(1);
        // 13.b.ii.4.a. The scope is not that of a `with`, which declares nothing.
        if (thisEnv instanceof DeclarativeEnvironment) {
          // 13.b.ii.4.a.i. The scope declares the name.
          if (thisEnv.HasBinding(funcName)) {
            // 13.b.ii.4.a.i.i. Host: this engine has Annex B's exception for `catch` parameters.
            // 13.b.ii.4.a.i.i.i. The name is no `catch` parameter, so the two would clash.
            if (!thisEnv.isCatchClause) bindingExists = true;
            // 13.b.ii.4.a.i.ii.i. Never: only an engine without Annex B takes this step.
          }
        }
        // 13.b.ii.4.b. Go one scope out.
        thisEnv = thisEnv.outer!;
      }
      let funcDefinable: boolean;
      // 13.b.ii.5. Nothing has clashed so far, and the `var` would be global.
      if (!bindingExists && variableEnv instanceof GlobalEnvironment) {
        // 13.b.ii.5.a-13.b.ii.5.a.i. No global `let` or `const` has the name: ask the global object.
        if (!HasLexicalDeclaration(variableEnv, funcName))
          funcDefinable = CanDeclareGlobalVar(variableEnv, funcName);
        // 13.b.ii.5.b.i. A global `let` or `const` has the name, so there will be no `var`.
        else funcDefinable = false;
      } else {
        // 13.b.ii.6.a. The global object need not be asked.
        funcDefinable = true;
      }
      // 13.b.ii.7. Nothing stands in the way of the `var`.
      if (!bindingExists && funcDefinable) {
        // 13.b.ii.7.a. The text has no such `var` yet.
        if (!declaredFuncOrVariableNames.has(funcName)) {
          // 13.b.ii.7.a.i-13.b.ii.7.a.i.i. Create it as a property of the global object.
          if (variableEnv instanceof GlobalEnvironment) {
            CreateGlobalVarBinding(variableEnv, funcName, true);
          } else {
            // 13.b.ii.7.a.ii.i. See whether the caller has a variable of that name.
            bindingExists = variableEnv.HasBinding(funcName);
            // 13.b.ii.7.a.ii.ii. The caller has no such variable.
            if (!bindingExists) {
              // 13.b.ii.7.a.ii.ii.i-13.b.ii.7.a.ii.ii.ii. Create a `var` of that name, as undefined.
              variableEnv.CreateMutableBinding(funcName, true);
              variableEnv.InitializeBinding(funcName, undefined);
            }
          }
          // 13.b.ii.7.a.iii. Note that the name has its variable.
          declaredFuncOrVariableNames.add(funcName);
        }
        // 13.b.ii.7.b. Arrange for the `var` to be set when the declaration is reached.
        whenEvaluated(funcDecl, () => {
          // 13.b.ii.7.b.i-13.b.ii.7.b.iii. Read the function from its block.
          const { variableEnvironment: globalEnv, lexicalEnvironment: blockEnv } = running();
          const funcObj = blockEnv.GetBindingValue(funcName, false);
          // 13.b.ii.7.b.iv-13.b.ii.7.b.v. Copy it to the `var`, where code outside the block can see it.
          globalEnv.SetMutableBinding(funcName, funcObj, false);
        });
      }
    }
  }
}
