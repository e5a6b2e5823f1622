import {
  AgentRecord,
  InitializeHostDefinedRealm,
  type RealmRecord,
} from '../../abstract-ops/index.ts';
import type { CodeRunner } from '../builtins/code-runner.ts';
import { standardLibrary } from '../builtins/standard-library.ts';
import { literalRunner } from '../evaluator/index.ts';
import { bytecodeRunner } from '../vm/index.ts';
import { rehearseFor } from './rehearsal.ts';

const rehearsingRunner: CodeRunner = {
  ...bytecodeRunner,
  prepareScript(source, code) {
    rehearseFor(source, createRealm);
    return bytecodeRunner.prepareScript(source, code);
  },
  prepareModule(source, code) {
    rehearseFor(source, createRealm);
    return bytecodeRunner.prepareModule(source, code);
  },
};

/** A realm with the standard globals, in an agent of its own unless one is given. */
export function createRealm(agent: AgentRecord = new AgentRecord()): RealmRecord {
  const runner = agent.tier === 'literal' ? literalRunner : rehearsingRunner;
  agent.runner = runner;
  const realm = InitializeHostDefinedRealm(agent, standardLibrary);
  runner.prepareRealm?.(realm);
  return realm;
}
