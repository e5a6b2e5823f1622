// The runner of every tier that compiles to bytecode.
import {
  currentRealm,
  GetActiveScriptOrModule,
  NewModuleEnvironment,
  type ScriptOrModule,
} from '../../abstract-ops/index.ts';
import {
  compileDynamicFunction,
  compileParsedModule,
  compileParsedScript,
} from '../../compiler/index.ts';
import { CompilePattern } from '../../compiler/regexp/index.ts';
import type { CodeRunner } from '../builtins/code-runner.ts';
import { ScriptEvaluation, startScript } from './16.1-scripts.ts';
import { PerformEval } from './19.2.1-eval.ts';
import { createClosure } from './interpreter/closures.ts';
import { Routine } from './interpreter/routine.ts';
import { instantiateHoistedFunctions, topLevelCoroutine } from './interpreter/top-level.ts';
import { Runner } from './patterns/runner.ts';

export const bytecodeRunner: CodeRunner = {
  prepareScript(source, code) {
    const compiled = 'declarations' in code ? code : compileParsedScript(source, code);
    return {
      evaluate: (script) => ScriptEvaluation(script, compiled),
      start: (script) => startScript(script, compiled),
    };
  },

  prepareModule(source, code) {
    const compiled = 'declarations' in code ? code : compileParsedModule(source, code);
    const routineFor = (module: ScriptOrModule): Routine =>
      new Routine(compiled.body, module.realm, module);
    return {
      hasTopLevelAwait: compiled.hasTopLevelAwait,
      createEnvironment: ({ realm }) =>
        NewModuleEnvironment(realm.globalEnv, compiled.declarations.layout),
      declare(module, environment) {
        const functions = instantiateHoistedFunctions(compiled, routineFor(module), environment);
        for (const [name, func] of functions) environment.InitializeBinding(name, func);
      },
      start: (module, environment) => topLevelCoroutine(routineFor(module), environment),
    };
  },

  indirectEval: (source) => PerformEval(source, false, undefined),

  createFunction(source, node, proto) {
    const realm = currentRealm();
    const template = compileDynamicFunction(source, node);
    return createClosure(
      new Routine(template, realm, GetActiveScriptOrModule()),
      realm.globalEnv,
      proto,
    );
  },

  compilePattern(pattern, regexpRecord) {
    return new Runner(CompilePattern(pattern, regexpRecord));
  },
};
