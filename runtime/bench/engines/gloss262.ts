import { thrownValue, type Tier, ToString } from '../../../abstract-ops/index.ts';
import { parseScript } from '../../../compiler/index.ts';
import { Realm } from '../../api/index.ts';
import {
  AgentRecord,
  createRealm,
  runInRealm,
  runJobs,
  runSource,
  SourceText,
} from '../../host/engine.ts';
import type { HostFunction } from '../boundary.ts';
import type { CreateRealm } from '../engines.ts';

export function load(tier: Tier): CreateRealm {
  return () => {
    const realm = createRealm(new AgentRecord(tier));
    function run(steps: () => void): void {
      runInRealm(realm, () => {
        try {
          steps();
        } catch (caught) {
          throw new Error(ToString(thrownValue(caught)), { cause: caught });
        }
      });
    }
    return {
      evaluate: (code) => run(() => runSource(new SourceText(code, 'workload.js'), realm)),
      drainJobs: () => run(runJobs),
    };
  };
}

export function parse(text: string): unknown {
  return parseScript(new SourceText(text, 'workload.js'));
}

export function wrap(code: string): HostFunction {
  return new Realm().evaluate<HostFunction>(code);
}
