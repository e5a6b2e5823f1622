// What the comparison and the two processes that evaluate its cases say to each other.
import { readFileSync, writeSync } from 'node:fs';

const STANDARD_OUTPUT = 1;

export const DEFAULT_LOCALE = 'en-US';
export const TIME_ZONE = 'UTC';

/** Starts the outcome of a case that throws. The error's name follows; its message does not count. */
export const THROWS = 'throws ';

/** Starts the outcome of a case that broke the engine, or that was not a valid expression. */
export const CRASHED = 'crashed: ';

/** A script that gives an expression's value as JSON, or the name of what it throws. */
export function observingScript(expression: string): string {
  return `(() => {
    const spellOut = (key, value) =>
      value === undefined || typeof value === 'bigint' || (typeof value === 'number' && !isFinite(value))
        ? '<' + value + '>'
        : value;
    try {
      return JSON.stringify((${expression}\n), spellOut);
    } catch (error) {
      return '${THROWS}' + error.name;
    }
  })()`;
}

/**
 * Evaluates the expressions in the file that the command line names, from the index that it gives.
 * Each outcome goes
 * to the standard output at once, so that a crash of the process loses only one.
 */
export function serve(runScript: (script: string) => unknown): void {
  const [file, start] = process.argv.slice(2);
  const expressions = JSON.parse(readFileSync(file, 'utf8')) as string[];
  for (const expression of expressions.slice(Number(start))) {
    let outcome: string;
    try {
      outcome = String(runScript(observingScript(expression)));
    } catch (error) {
      outcome = CRASHED + String(error).replaceAll('\n', ' ');
    }
    writeSync(STANDARD_OUTPUT, `${outcome}\n`);
  }
}
