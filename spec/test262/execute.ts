import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import {
  AgentRecord,
  describe,
  isObject,
  type JSObject,
  peekString,
  peekValue,
  type RealmRecord,
  runInRealm,
  runJobs,
  ThrowCompletion,
  thrownValue,
  type Value,
} from '../../abstract-ops/index.ts';
import { AgentError, TestAgents } from '../../runtime/cli/agents/main-agent.ts';
import { collectGarbage } from '../../runtime/cli/collect-garbage.ts';
import {
  type CompiledScript,
  compileScript,
  createRealm,
  loadModule,
  ParseError,
  parseErrorToThrow,
  type PromiseSlots,
  runScript,
  ParseScript,
  evaluateScript,
  setModuleLoader,
  SourceText,
} from '../../runtime/host/engine.ts';
import { installTest262Host } from '../../runtime/host/test262.ts';
import { installTimers } from '../../runtime/host/timers/index.ts';
import { harnessFiles, type Metadata, type Phase } from './metadata.ts';
import type { WorkerSettings } from './protocol.ts';
import type { Test } from './suite.ts';
import { ASYNC_COMPLETE, ASYNC_FAILURE, judge, type Outcome } from './verdict.ts';

export interface Environment extends WorkerSettings {
  /** The entry file for the threads of `$262.agent`. */
  agentFile: URL;
}

/** How long a test runs between looks at whether one of its agents has failed. */
const STEPS_PER_CHECK = 1_000_000;

/** Compiled code belongs to no realm, so a worker compiles each harness file once. */
const compiledHarness = new Map<string, CompiledScript>();

/**
 * Runs a test in each mode that it asks for, and gives the reason if it fails.
 * An exception from here is a fault of the engine, not something that the test threw.
 */
export function runTest(test: Test, environment: Environment): string | undefined {
  if (test.defect !== undefined) return test.defect;
  const { path, metadata } = test;
  const text = readSuiteFile(environment.root, `test/${path}`);
  const has = (flag: string): boolean => metadata.flags.includes(flag);
  function run(code: string): string | undefined {
    const agents = new TestAgents(environment.agentFile, environment.tier);
    try {
      const outcome = execute(new SourceText(code, `test/${path}`), metadata, environment, agents);
      agents.check();
      return judge(metadata, outcome);
    } catch (error) {
      if (error instanceof AgentError) return error.message.split('\n')[0];
      throw error;
    } finally {
      agents.close();
    }
  }
  const runStrict = (): string | undefined => run(`"use strict";\n${text}`);

  if (has('module') || has('raw') || has('noStrict')) return run(text);
  if (has('onlyStrict')) return runStrict();
  const sloppyFailure = run(text);
  if (sloppyFailure !== undefined) return sloppyFailure;
  const strictFailure = runStrict();
  return strictFailure && `In strict mode: ${strictFailure}`;
}

/** Runs the harness and then the test, in a new agent and realm. */
function execute(
  source: SourceText,
  metadata: Metadata,
  { root, tier }: Environment,
  agents: TestAgents,
): Outcome {
  function grantSteps(): number {
    agents.check();
    return STEPS_PER_CHECK;
  }

  const agent = new AgentRecord(tier, { grantSteps });
  agent.canBlock = !metadata.flags.includes('CanBlockIsFalse');
  const realm = createRealm(agent);
  const printed: string[] = [];
  installTest262Host(realm, (text) => printed.push(text), {
    collectGarbage,
    agentMembers: agents.members(),
  });
  // The harness's stand-in for `setTimeout` spins on promise jobs, which starves timeout jobs.
  installTimers(realm);
  setModuleLoader(realm, {
    resolve: (specifier, referrer) => posix.join(posix.dirname(referrer), specifier),
    read: (filename) => readSuiteFile(root, filename),
  });

  let phase: Phase | 'harness' = 'harness';

  function runAsScript(): void {
    const script = ParseScript(source, realm);
    phase = 'runtime';
    evaluateScript(script);
  }

  function runAsModule(): boolean {
    const module = loadModule(realm, source);
    phase = 'resolution';
    if (!settle(module.LoadRequestedModules())) return false;
    module.Link();
    phase = 'runtime';
    return settle(module.Evaluate());
  }

  return runInRealm(realm, (): Outcome => {
    try {
      for (const name of harnessFiles(metadata)) runHarnessFile(root, name, realm);
      phase = 'parse';
      if (!metadata.flags.includes('module')) runAsScript();
      else if (!runAsModule()) return { printed, stalled: true };
      const hasReported = (): boolean =>
        printed.some((text) => text === ASYNC_COMPLETE || text.startsWith(ASYNC_FAILURE));
      runJobsUntil(() => !metadata.flags.includes('async') || hasReported());
      return { printed };
    } catch (caught) {
      const value = thrownValue(caught instanceof ParseError ? parseErrorToThrow(caught) : caught);
      return { printed, uncaught: { phase, ...describeThrown(value) } };
    }
  });
}

function runHarnessFile(root: string, name: string, realm: RealmRecord): void {
  const filename = `harness/${name}`;
  let script = compiledHarness.get(filename);
  if (script === undefined) {
    script = compileScript(new SourceText(readSuiteFile(root, filename), filename));
    compiledHarness.set(filename, script);
  }
  runScript(script, realm);
}

/** The engine sees only names within the suite, so its messages are the same on every machine. */
function readSuiteFile(root: string, filename: string): string {
  try {
    return readFileSync(join(root, filename), 'utf8');
  } catch (cause) {
    throw new Error(`Cannot read ${filename}`, { cause });
  }
}

/** Runs jobs until the promise settles, and throws its reason. False if it never can. */
function settle({ data }: JSObject<PromiseSlots>): boolean {
  runJobsUntil(() => data.state !== 'pending');
  if (data.state === 'rejected') throw new ThrowCompletion(data.result);
  return data.state === 'fulfilled';
}

/** Empties the job queue, and sleeps until timeout jobs are due for as long as there is a need. */
function runJobsUntil(isDone: () => boolean): void {
  for (let delay = runJobs(); delay !== undefined && !isDone(); delay = runJobs()) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
  }
}

/** The name of a thrown value's constructor, and its message. This runs no guest code. */
function describeThrown(value: Value): { type: string; message: string } {
  if (!isObject(value)) return { type: `Uncaught ${typeof value}`, message: describe(value) };
  const constructor = peekValue(value, 'constructor');
  return {
    type: (isObject(constructor) && peekString(constructor, 'name')) || 'Uncaught object',
    message: peekString(value, 'message') ?? '',
  };
}
