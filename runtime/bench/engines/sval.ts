import { setImmediate } from 'node:timers/promises';
import Sval from 'sval';
import type { CreateRealm } from '../engines.ts';

export function load(): CreateRealm {
  return () => {
    const interpreter = new Sval({ ecmaVer: 'latest', sourceType: 'script', sandBox: true });
    // Its promises are the host's.
    return { evaluate: (code) => interpreter.run(code), drainJobs: () => setImmediate() };
  };
}
