// Runs a program in Node or in the engine, and gives the lines that it logged.
import { createContext, runInContext } from 'node:vm';
import { Realm, type RealmOptions } from '../../../runtime/api/index.ts';
import { PRELUDE } from './prelude.ts';

export type Tier = NonNullable<RealmOptions['tier']>;

const READ_LOG = 'lines.join("\\n")';
/** Far more than any program needs: these turn a hang into a difference with a seed. */
const TIME_MS = 20_000;
const LIMITS = { steps: 2e7, timeMs: TIME_MS, allocatedBytes: 5e7 };

function observe(source: string, run: (code: string) => unknown): string[] {
  run(PRELUDE);
  try {
    run(`${source}\n;undefined`);
    return String(run(READ_LOG)).split('\n');
  } catch (error) {
    const { name, message } = error as Error;
    return [name === 'SyntaxError' ? name : `${name}: ${message}`];
  }
}

export function observeNode(source: string): string[] {
  const context = createContext({}, { microtaskMode: 'afterEvaluate' });
  return observe(source, (code) => runInContext(code, context, { timeout: TIME_MS }));
}

export function observeEngine(source: string, tier: Tier): string[] {
  const realm = new Realm({ tier, limits: LIMITS, onUncaught: () => {} });
  return observe(source, (code) => realm.evaluate(code));
}

/** Whether a program was stopped for its use of memory, as when a loop doubles a string. */
export function ranOutOfMemory([first]: string[]): boolean {
  return /^LimitError.*(alloc|bytes)/i.test(first);
}
