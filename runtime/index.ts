// The engine as the command, the test262 runner and the tests use it.
export { compileScript, type CompiledScript, ParseError, SourceText } from '../compiler/index.ts';
export { createRealm } from './standard-library.ts';
export {
  ParseScript,
  runScript,
  ScriptEvaluation,
  type ScriptRecord,
} from './16-scripts-and-modules/16.1-scripts.ts';
export {
  loadModule,
  type ModuleLoader,
  type ModuleRecord,
  setModuleLoader,
} from './16-scripts-and-modules/modules.ts';
export { parseErrorToThrow } from './16-scripts-and-modules/parse-errors.ts';
export {
  PromiseKind,
  type PromiseObject,
  type PromiseSlots,
} from './27-control-abstraction/index.ts';
export {
  AgentRecord,
  DetachArrayBuffer,
  HTMLDDAKind,
  runInRealm,
  runJobs,
} from '../abstract-ops/index.ts';
