// Runs the command's programs, one after another, in one realm.
import { type RealmRecord, ThrowCompletion, thrownValue } from '../../abstract-ops/index.ts';
import { Budget } from '../api/limits.ts';
import { admit } from '../api/programs.ts';
import { formatValue } from '../host/console/index.ts';
import { loadModule, type PromiseObject, runJobs, runScript } from '../host/engine.ts';
import { runSource } from '../programs/16.1-scripts.ts';
import { usesColors } from './colors.ts';
import { formatRejection, formatUncaught } from './failures.ts';
import { createHost } from './host.ts';
import type { Options } from './options.ts';
import { printErrorLine, printLine, sleep, STDOUT } from './output.ts';
import type { Program } from './programs.ts';

/**
 * Stops at the first failure, and gives the text that reports it.
 * @throws {ParseError | LimitError | AgentError}
 */
export function runPrograms(programs: readonly Program[], options: Options): string | undefined {
  const colors = usesColors(STDOUT);
  const output = { colors, print: printLine, printError: printErrorLine };
  const { realm, unhandled, agents } = createHost(options, output);
  const budget = new Budget(options.limits, undefined, agents && (() => agents.check()));

  function reportUnhandled(): string | undefined {
    const [first] = unhandled;
    return first && formatRejection(first, options);
  }

  /** Empties the job queue, and waits for timers for as long as there is a need. */
  function runJobsUntil(isDone: () => boolean): void {
    for (let delay = runJobs(); delay !== undefined; delay = runJobs()) {
      if (isDone() || unhandled.size > 0) return;
      sleep(Math.min(delay, budget.remainingMs()));
      budget.check();
    }
  }

  /** Runs jobs until the promise settles, and throws its reason. False if it never can. */
  function settle({ data }: PromiseObject): boolean {
    runJobsUntil(() => data.state !== 'pending');
    if (data.state === 'rejected') throw new ThrowCompletion(data.result);
    return data.state === 'fulfilled';
  }

  /** False if the module waits for something that can no longer happen. */
  function runAsModule({ source, stored }: Program): boolean {
    const module = loadModule(realm, source, stored?.sourceType === 'module' ? stored : undefined);
    if (!settle(module.LoadRequestedModules())) return false;
    module.Link();
    return settle(module.Evaluate());
  }

  function runAll(): string | undefined {
    for (const program of programs) {
      if (program.stored !== undefined) admit(program.stored, realm);
      if (!program.isModule) {
        runAsScript(program, realm, colors);
      } else if (!runAsModule(program)) {
        const stalled = `Error: A top-level await never settled in ${program.source.filename}`;
        return reportUnhandled() ?? `${stalled} or a module that it imports`;
      }
      if (unhandled.size > 0) return reportUnhandled();
    }
    runJobsUntil(() => false);
    return reportUnhandled();
  }

  try {
    const failure = budget.run(realm, () => {
      try {
        return runAll();
      } catch (caught) {
        return formatUncaught(thrownValue(caught), options);
      }
    });
    agents?.check();
    return failure;
  } finally {
    agents?.close();
  }
}

function runAsScript(program: Program, realm: RealmRecord, colors: boolean): void {
  const { source, stored } = program;
  const value = stored ? runScript(stored.code, realm) : runSource(source, realm);
  // The jobs go first, so that a printed promise shows its result.
  runJobs();
  if (program.printsValue) printLine(formatValue(value, { colors }));
}
