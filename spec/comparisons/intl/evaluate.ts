import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../../project.ts';
import { CRASHED, DEFAULT_LOCALE, TIME_ZONE } from './protocol.ts';

/** A bundle that calls `serve`, and the Node binary that runs it. */
export interface Side {
  node: string;
  bundle: string;
}

const ENVIRONMENT = { TZ: TIME_ZONE, LC_ALL: `${DEFAULT_LOCALE.replace('-', '_')}.UTF-8` };

/** The outcome of each expression. Node aborts on a few, and is then started again after them. */
export async function evaluateAll(side: Side, expressions: readonly string[]): Promise<string[]> {
  const folder = mkdtempSync(join(tmpdir(), 'intl-comparison-'));
  try {
    const input = join(folder, 'cases.json');
    writeFileSync(input, JSON.stringify(expressions));
    let outcomes: string[] = [];
    while (outcomes.length < expressions.length) {
      const output = join(folder, 'outcomes.txt');
      const signal = await run(side, [input, String(outcomes.length)], output);
      outcomes = outcomes.concat(readFileSync(output, 'utf8').split('\n').slice(0, -1));
      if (outcomes.length === expressions.length) break;
      if (signal === null) throw new UserError(`${side.node} stopped before the last case.`);
      outcomes.push(CRASHED + signal);
    }
    return outcomes;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives the signal that ended the process, if one did. */
async function run({ node, bundle }: Side, args: string[], output: string): Promise<string | null> {
  const descriptor = openSync(output, 'w');
  const child = spawn(node, [bundle, ...args], {
    env: { ...process.env, ...ENVIRONMENT },
    stdio: ['ignore', descriptor, 'pipe'],
  });
  closeSync(descriptor);
  let errors = '';
  child.stderr!.on('data', (chunk) => (errors += chunk));
  const [status, signal] = await once(child, 'close').catch((error: Error) => {
    throw new UserError(`Cannot run ${node}: ${error.message}`);
  });
  if (status) throw new UserError(`${node} failed:\n${errors}`);
  return signal;
}
