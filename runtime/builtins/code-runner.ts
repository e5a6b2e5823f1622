// The one way from the built-ins, scripts and modules to whatever runs code. They ask the agent
// for its runner, and do not know which it is.
import {
  agent,
  type Captures,
  type Coroutine,
  type JSObject,
  type ModuleScope,
  type RealmRecord,
  type ScriptOrModule,
  type Value,
} from '../../abstract-ops/index.ts';
import type { CompiledModule, CompiledScript, SourceText } from '../../compiler/index.ts';
import type { FunctionExpression, Program } from '../../compiler/parser/nodes.ts';
import type { Pattern, RegExpRecord } from '../../compiler/regexp/index.ts';

export interface CodeRunner {
  /** Is shown each new realm before any code runs in it. */
  prepareRealm?(realm: RealmRecord): void;
  /** Takes a script that has just been parsed, or what the compiler made of it earlier. */
  prepareScript(source: SourceText, code: Program | CompiledScript): ScriptCode;
  /** The same for a module. */
  prepareModule(source: SourceText, code: Program | CompiledModule): ModuleCode;
  /** Runs the argument of an indirect `eval`, in the current realm. */
  indirectEval(source: Value): Value;
  /** Makes the result of `new Function` and its kin, which sees only the global scope. */
  createFunction(source: SourceText, node: FunctionExpression, proto: JSObject): JSObject;
  compilePattern(pattern: Pattern, regexpRecord: RegExpRecord): PatternCode;
}

export interface ScriptCode {
  /** Creates the script's declarations, runs it, and gives the value of its last statement. */
  evaluate(script: ScriptOrModule): Value;
  /** For a script that may `await`, as in the REPL: creates its declarations and gives its body. */
  start(script: ScriptOrModule): Coroutine;
}

export interface ModuleCode {
  readonly hasTopLevelAwait: boolean;
  /** The module's scope, before its imports are bound. */
  createEnvironment(module: ScriptOrModule): ModuleScope;
  /** Creates the module's own variables and functions. */
  declare(module: ScriptOrModule, environment: ModuleScope): void;
  /** Runs the body of a module that has no top-level `await`. */
  execute(module: ScriptOrModule, environment: ModuleScope): void;
  /** Gives the body of one that has, none of which has run. */
  start(module: ScriptOrModule, environment: ModuleScope): Coroutine;
}

/** No index that is given to these lies beyond the end of the string. */
export interface PatternCode {
  /** Matches at exactly this index. */
  matchAt(string: string, index: number): Captures | null;
  /** Finds the first match at or after this index. */
  findFrom(string: string, index: number): Captures | null;
}

/** The runner of a realm's agent, or else of the surrounding one. */
export function codeRunner(realm?: RealmRecord): CodeRunner {
  return (realm?.agent ?? agent.record).runner as CodeRunner;
}
