// For the project's own tests.
import { AgentRecord, runInRealm, type Tier, type Value } from '../../abstract-ops/index.ts';
import { compileScript, createRealm, runScript, SourceText } from '../index.ts';

/** The script's value, and the host code that was made on the way. */
export function observe(tier: Tier, code: string): { value: Value; pieces: string[] } {
  const pieces: string[] = [];
  const realm = createRealm(new AgentRecord(tier, { showHostCode: (text) => pieces.push(text) }));
  const value = runInRealm(realm, () =>
    runScript(compileScript(new SourceText(code, 'test.js')), realm),
  );
  return { value, pieces };
}
