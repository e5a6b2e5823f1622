import { thrownValue, type Tier, ToString } from '../../../abstract-ops/index.ts';
import {
  AgentRecord,
  compileScript,
  createRealm,
  runInRealm,
  runScript,
  SourceText,
} from '../../index.ts';
import type { CreateRealm } from '../engines.ts';

export function load(tier: Tier): CreateRealm {
  return () => {
    const realm = createRealm(new AgentRecord(tier));
    function evaluate(code: string): void {
      runInRealm(realm, () => {
        try {
          runScript(compileScript(new SourceText(code, 'workload.js')), realm);
        } catch (caught) {
          throw new Error(ToString(thrownValue(caught)), { cause: caught });
        }
      });
    }
    return { evaluate };
  };
}
