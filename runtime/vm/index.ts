// The runner of every tier that compiles to bytecode.
import {
  CompletionType,
  currentRealm,
  EMPTY_LAYOUT,
  GetActiveScriptOrModule,
  type ScriptOrModule,
} from '../../abstract-ops/index.ts';
import {
  compileDynamicFunction,
  compileParsedModule,
  compileParsedScript,
} from '../../compiler/index.ts';
import { CompilePattern } from '../../compiler/regexp/index.ts';
import type { CodeRunner } from '../builtins/code-runner.ts';
import { evaluateCompiledScript, startScript } from './16.1-scripts.ts';
import { evaluateText } from './19.2.1-eval.ts';
import { createClosure } from './interpreter/closures.ts';
import { createSlotEnvironment, SlotModuleEnvironment } from './interpreter/environments.ts';
import { Routine } from './interpreter/routine.ts';
import { instantiateHoistedFunctions, topLevelCoroutine } from './interpreter/top-level.ts';
import { Runner } from './patterns/runner.ts';

export const bytecodeRunner: CodeRunner = {
  prepareRealm({ globalEnv }) {
    globalEnv.declarativeRecord = createSlotEnvironment(null, EMPTY_LAYOUT);
  },

  prepareScript(source, code) {
    const compiled = 'declarations' in code ? code : compileParsedScript(source, code);
    return {
      evaluate: (script) => evaluateCompiledScript(script, compiled),
      start: (script) => startScript(script, compiled),
    };
  },

  prepareModule(source, code) {
    const compiled = 'declarations' in code ? code : compileParsedModule(source, code);
    const { layout } = compiled.declarations;
    const routineFor = (module: ScriptOrModule): Routine =>
      new Routine(compiled.body, module.realm, module);
    return {
      hasTopLevelAwait: compiled.hasTopLevelAwait,
      createEnvironment: ({ realm }) =>
        new SlotModuleEnvironment(realm.globalEnv, layout, layout.initialValues.slice()),
      declare(module, environment) {
        const functions = instantiateHoistedFunctions(compiled, routineFor(module), environment);
        for (const [name, func] of functions) environment.InitializeBinding(name, func);
      },
      execute(module, environment) {
        topLevelCoroutine(routineFor(module), environment).resume(CompletionType.Normal, undefined);
      },
      start: (module, environment) => topLevelCoroutine(routineFor(module), environment),
    };
  },

  indirectEval: (source) => evaluateText(source, false, undefined),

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
