// Runs the command's programs, one after another, in one realm.
import { createRequire } from 'node:module';
import {
  type JSObject,
  type RealmRecord,
  ThrowCompletion,
  thrownValue,
} from '../../abstract-ops/index.ts';
import { formatValue, installConsole } from '../console/index.ts';
import {
  AgentRecord,
  compileScript,
  createRealm,
  loadModule,
  type PromiseObject,
  runInRealm,
  runJobs,
  runScript,
  setModuleLoader,
} from '../index.ts';
import { installTest262Host } from '../test262-host.ts';
import { formatUncaught } from './failures.ts';
import { fileLoader } from './file-loader.ts';
import type { Options } from './options.ts';
import { printErrorLine, printLine, sleep } from './output.ts';
import type { Program } from './programs.ts';

/**
 * Stops at the first failure, and gives the text that reports it.
 * @throws {ParseError}
 */
export function runPrograms(programs: readonly Program[], options: Options): string | undefined {
  const unhandled = new Set<JSObject>();
  function trackRejection(promise: JSObject, operation: 'reject' | 'handle'): void {
    if (operation === 'reject') unhandled.add(promise);
    else unhandled.delete(promise);
  }

  function reportUnhandled(): string | undefined {
    const [first] = unhandled as Set<PromiseObject>;
    return first && `Unhandled promise rejection:\n${formatUncaught(first.data.result, options)}`;
  }

  // Many of test262's tests leave a promise rejected on purpose.
  const hooks = options.test262 ? {} : { trackRejection };
  const realm = createRealm(new AgentRecord(options.tier, hooks));
  installConsole(realm, { log: printLine, warn: printErrorLine, error: printErrorLine });
  setModuleLoader(realm, fileLoader);
  if (options.test262) installTest262Host(realm, printLine, collectGarbage);

  return runInRealm(realm, () => {
    try {
      for (const program of programs) {
        if (!program.isModule) {
          runAsScript(program, realm);
        } else if (!runAsModule(program, realm)) {
          const stalled = `Error: A top-level await never settled in ${program.source.filename}`;
          return reportUnhandled() ?? `${stalled} or a module that it imports`;
        }
        if (unhandled.size > 0) break;
      }
      runJobsUntil(() => unhandled.size > 0);
      return reportUnhandled();
    } catch (caught) {
      return formatUncaught(thrownValue(caught), options);
    }
  });
}

function runAsScript({ source, printsValue }: Program, realm: RealmRecord): void {
  const value = runScript(compileScript(source), realm);
  // The jobs go first, so that a printed promise shows its result.
  runJobs();
  if (printsValue) printLine(formatValue(value));
}

/** False if the module waits for something that can no longer happen. */
function runAsModule({ source }: Program, realm: RealmRecord): boolean {
  const module = loadModule(realm, source);
  if (!settle(module.LoadRequestedModules())) return false;
  module.Link();
  return settle(module.Evaluate());
}

/** Runs jobs until the promise settles, and throws its reason. False if it never can. */
function settle({ data }: PromiseObject): boolean {
  runJobsUntil(() => data.state !== 'pending');
  if (data.state === 'rejected') throw new ThrowCompletion(data.result);
  return data.state === 'fulfilled';
}

/** Empties the job queue, and waits for timeout jobs for as long as there is a need. */
function runJobsUntil(isDone: () => boolean): void {
  for (let delay = runJobs(); delay !== undefined && !isDone(); delay = runJobs()) sleep(delay);
}

/** The two modules are loaded on demand, to keep them out of every other run's start-up. */
function collectGarbage(): void {
  const require = createRequire(import.meta.url);
  (require('node:v8') as typeof import('node:v8')).setFlagsFromString('--expose-gc');
  (require('node:vm') as typeof import('node:vm')).runInNewContext('gc()');
}
