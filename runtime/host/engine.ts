// The engine as the command, the test262 runner and the tests use it.
export {
  compileScript,
  type CompiledScript,
  ParseError,
  SourceText,
} from '../../compiler/index.ts';
export { createRealm } from './create-realm.ts';
export {
  ParseScript,
  runScript,
  runSource,
  evaluateScript,
  type ScriptRecord,
} from '../programs/16.1-scripts.ts';
export {
  loadModule,
  type ModuleLoader,
  type ModuleRecord,
  setModuleLoader,
} from '../programs/modules.ts';
export { parseErrorToThrow } from '../builtins/parse-errors.ts';
export {
  PromiseKind,
  type PromiseObject,
  type PromiseSlots,
} from '../builtins/27-control-abstraction/index.ts';
export {
  AgentRecord,
  DetachArrayBuffer,
  HTMLDDAKind,
  runInRealm,
  runJobs,
} from '../../abstract-ops/index.ts';
