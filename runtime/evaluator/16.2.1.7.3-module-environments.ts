import {
  agent,
  type Coroutine,
  type Environment,
  type ModuleScope,
  NewModuleEnvironment,
  returnToContext,
  type ScriptOrModule,
} from '../../abstract-ops/index.ts';
import type { Program } from '../../compiler/parser/nodes.ts';
import type { SourceText } from '../../compiler/source-text.ts';
import type { ModuleCode } from '../builtins/code-runner.ts';
import {
  Completion,
  type CompletionRecord,
  EMPTY_COMPLETION,
  propagate,
} from './6.2.4-completion-records.ts';
import { InstantiateFunctionObject } from './8.6.1-instantiate-function-object.ts';
import { evaluateModule } from './16.2-module-items.ts';
import { disposeScope } from './cleanup.ts';
import { EvaluationContext } from './context.ts';
import { type Evaluating, runToEnd } from './driver.ts';
import { IsConstantDeclaration } from './static-semantics/8.2-kinds-of-declaration.ts';
import {
  BoundNames,
  containsTopLevelAwait,
  LexicallyScopedDeclarations,
  VarScopedDeclarations,
} from './static-semantics/index.ts';
import { SuspendedContext } from './suspension.ts';

/** A module's [[ECMAScriptCode]] and its [[Context]]. */
export class EvaluatedModule implements ModuleCode {
  readonly hasTopLevelAwait: boolean;
  private readonly source: SourceText;
  private readonly code: Program;
  private context!: EvaluationContext;

  constructor(source: SourceText, code: Program) {
    this.hasTopLevelAwait = containsTopLevelAwait(code);
    this.source = source;
    this.code = code;
  }

  createEnvironment({ realm }: ScriptOrModule): ModuleScope {
    return NewModuleEnvironment(realm.globalEnv);
  }

  /**
   * Goes on, once the imports are bound, by creating what the module itself declares.
   * @spec 16.2.1.7.3.1 https://tc39.es/ecma262/#sec-source-text-module-record-initialize-environment
   * @continues
   */
  declare(module: ScriptOrModule, envRecord: ModuleScope): void {
    // 8-12. Make a context for the module, which is in no function.
    const moduleContext = new EvaluationContext(null, module.realm, module, {
      source: this.source,
      strict: true,
    });
    // 13-15. Its names are looked up and declared in the module's scope.
    moduleContext.variableEnvironment = envRecord;
    moduleContext.lexicalEnvironment = envRecord;
    moduleContext.privateEnvironment = null;
    // 16-17. Keep the context for when the module runs, and enter it for now.
    this.context = moduleContext;
    const caller = agent.running;
    moduleContext.push();
    // 18-20. List the module's `var` declarations.
    const { code } = this;
    const variableDecls = VarScopedDeclarations(code);
    const declaredVariableNames = new Set<string>();
    // 21. Hoist each `var` declaration.
    for (const variableDecl of variableDecls) {
      // 21.a. Take each name that it binds.
      for (const name of BoundNames(variableDecl)) {
        // 21.a.i. The name is new.
        if (!declaredVariableNames.has(name)) {
          // 21.a.i.1-21.a.i.3. Create the variable, as undefined. It is no property of the global object.
          envRecord.CreateMutableBinding(name, false);
          envRecord.InitializeBinding(name, undefined);
          declaredVariableNames.add(name);
        }
      }
    }
    // 22-23. List the module's other declarations, its functions among them.
    const lexicalDecls = LexicallyScopedDeclarations(code);
    const privateEnv = null;
    // 24. Create what each declaration binds.
    for (const lexicalDecl of lexicalDecls) {
      // 24.a. Take each name that it binds.
      for (const name of BoundNames(lexicalDecl)) {
        // 24.a.i-24.a.i.1. Create a constant, in its dead zone until its declaration runs.
        if (IsConstantDeclaration(lexicalDecl)) envRecord.CreateImmutableBinding(name, true);
        // 24.a.ii.1. Create a variable, in its dead zone for now.
        else envRecord.CreateMutableBinding(name, false);
        // 24.a.iii. This declares a function.
        if (lexicalDecl.type === 'FunctionDeclaration') {
          // 24.a.iii.1-24.a.iii.2. Make it now, so that a module in a cycle can call it before this one runs.
          envRecord.InitializeBinding(
            name,
            InstantiateFunctionObject(lexicalDecl, envRecord, privateEnv),
          );
        }
      }
    }
    // 25. Leave the module's context. None of its statements has run.
    returnToContext(caller);
  }

  /**
   * Goes on by running a module that has no top-level `await`.
   * @spec 16.2.1.7.3.2 https://tc39.es/ecma262/#sec-source-text-module-record-execute-module
   * @continues
   */
  execute(_module: ScriptOrModule, environment: ModuleScope): void {
    // 2. Take the context that was made when the module was linked.
    const moduleContext = this.context;
    // 3.b-3.d. Make it the running context.
    const env = environment;
    const caller = agent.running;
    moduleContext.push();
    // 3.e. Run the module's statements.
    let result = runToEnd(Completion(evaluateModule(this.code)));
    // 3.f. Dispose of what `using` declared, however the module ended.
    result = runToEnd(disposeScope(env, result));
    // 3.g-3.h. Go back to the context that ran the module.
    returnToContext(caller);
    // 3.i-3.i.i. The module threw, which fails whatever imports it.
    if (result.type !== 'normal') throw result;
  }

  start(_module: ScriptOrModule, environment: ModuleScope): Coroutine {
    return new SuspendedContext(this.context, evaluateAwaitingModule(this.code, environment));
  }
}

/** The text has no step that disposes of the resources of a module that awaits, but test262 expects one. */
function* evaluateAwaitingModule(
  code: Program,
  environment: Environment,
): Evaluating<CompletionRecord> {
  const result = yield* Completion(evaluateModule(code));
  propagate(yield* disposeScope(environment, result));
  return EMPTY_COMPLETION;
}
