import { setImmediate } from 'node:timers/promises';
import { constants, createContext, runInContext } from 'node:vm';
import type { CreateRealm } from '../engines.ts';

export function load(): CreateRealm {
  return () => {
    // By default Node intercepts each use of a global variable, which would flatter the others.
    const context = createContext(constants.DONT_CONTEXTIFY);
    return {
      evaluate: (code) => void runInContext(code, context),
      drainJobs: () => setImmediate(),
    };
  };
}
