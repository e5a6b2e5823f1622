// Runs a program in Node or in the engine, and gives the lines that it logged.
import { constants, createContext, runInContext } from 'node:vm';
import { Realm, type RealmOptions } from '../../../runtime/api/index.ts';
import type { Grammar } from './grammar.ts';

export type Tier = NonNullable<RealmOptions['tier']>;

const READ_LOG = 'lines.join("\\n")';
/** Far more than any program needs: these turn a hang into a difference with a seed. */
const TIME_MS = 20_000;
const LIMITS = { steps: 2e7, timeMs: TIME_MS, allocatedBytes: 5e7 };

function observe(grammar: Grammar, source: string, run: (code: string) => unknown): string[] {
  run(grammar.prelude);
  try {
    const value = run(grammar.logsValue ? source : `${source}\n;undefined`);
    const lines = String(run(READ_LOG)).split('\n');
    return grammar.logsValue ? [...lines, `the script's value is ${String(value)}`] : lines;
  } catch (error) {
    const { name, message } = error as Error;
    return [name === 'SyntaxError' ? name : `${name}: ${message}`];
  }
}

export function observeNode(grammar: Grammar, source: string): string[] {
  // The usual global object of a context is a wrapper, on which declarations behave differently.
  const context = createContext(constants.DONT_CONTEXTIFY, { microtaskMode: 'afterEvaluate' });
  return observe(grammar, source, (code) => runInContext(code, context, { timeout: TIME_MS }));
}

export function observeEngine(grammar: Grammar, source: string, tier: Tier): string[] {
  const realm = new Realm({ tier, limits: LIMITS, onUncaught: () => {} });
  return observe(grammar, source, (code) => realm.evaluate(code));
}

/** Whether a program did not parse. One that does may still log a SyntaxError, from an `eval`. */
export function isInvalid(log: string[]): boolean {
  return log.length === 1 && log[0] === 'SyntaxError';
}

/** Whether a program was stopped for its use of memory, as when a loop doubles a string. */
export function ranOutOfMemory([first]: string[]): boolean {
  return /^LimitError.*(alloc|bytes)/i.test(first);
}
