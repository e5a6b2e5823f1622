// The runner of the `literal` tier. It runs the syntax tree, so compiled code is run from its source.
import { runInRealm } from '../../abstract-ops/index.ts';
import { parseModule, parseScript } from '../../compiler/parser/index.ts';
import type { CodeRunner } from '../builtins/code-runner.ts';
import { ScriptEvaluation, startAwaitingScript } from './16.1-scripts.ts';
import { EvaluatedModule } from './16.2.1.7.3-module-environments.ts';
import { PerformEval } from './19.2.1.1-perform-eval.ts';
import { finishDynamicFunction } from './20.2.1.1.1-dynamic-functions.ts';
import { compilePatternLiterally } from './patterns/index.ts';

export const literalRunner: CodeRunner = {
  prepareScript(source, code) {
    const script = 'declarations' in code ? parseScript(source) : code;
    return {
      evaluate: (record) =>
        runInRealm(record.realm, () => ScriptEvaluation(record, source, script)),
      start: (record) => startAwaitingScript(record, source, script),
    };
  },

  prepareModule(source, code) {
    return new EvaluatedModule(source, 'declarations' in code ? parseModule(source) : code);
  },

  indirectEval: (source) => PerformEval(source, false, false),
  createFunction: finishDynamicFunction,
  compilePattern: compilePatternLiterally,
};
