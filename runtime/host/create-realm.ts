import {
  AgentRecord,
  InitializeHostDefinedRealm,
  type RealmRecord,
} from '../../abstract-ops/index.ts';
import { standardLibrary } from '../builtins/standard-library.ts';
import { literalRunner } from '../evaluator/index.ts';
import { bytecodeRunner } from '../vm/index.ts';

/** A realm with the standard globals, in an agent of its own unless one is given. */
export function createRealm(agent: AgentRecord = new AgentRecord()): RealmRecord {
  const runner = agent.tier === 'literal' ? literalRunner : bytecodeRunner;
  agent.runner = runner;
  const realm = InitializeHostDefinedRealm(agent, standardLibrary);
  runner.prepareRealm?.(realm);
  return realm;
}
