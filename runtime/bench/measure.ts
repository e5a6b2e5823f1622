// Takes each measurement in a process of its own, so that none warms up or litters for the next.
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Crossing, WRAPPERS } from './boundary.ts';
import type { Clock, Outcome, Task } from './child.ts';
import type { Engine } from './engines.ts';
import { PARSERS } from './parsers.ts';
import { median } from './statistics.ts';
import type { Workload } from './workloads.ts';
import { packagePath } from './workloads/files.ts';
import { octaneText } from './workloads/octane.ts';

/** In milliseconds. `warm` is the median of the rounds after the first. */
export interface Timing {
  readonly first: number;
  readonly warm: number;
  /** For a job, the median time of a first round in a new realm, once the process is warm. */
  readonly realm?: number;
  readonly rounds: readonly number[];
  /** The largest resident set of the process, in mebibytes. */
  readonly peakMemory?: number;
}

export type Measurement = Timing | { readonly error: string };

export interface Settings {
  /** The folder that holds the bundles. */
  readonly folder: string;
  readonly rounds: number;
  readonly clock: Clock;
  readonly profileFolder?: string;
  readonly nodeFlags: readonly string[];
}

const REALM_ROUNDS = 200;
const NEW_REALM_ROUNDS = 3;
const LOCALE_ROUNDS = 10;
const PARSE_ROUNDS = 4;
const LARGE_START_ROUNDS = 4;
const START_UP_ROUNDS = 16;

/** Writes a workload's script where `measureWorkload` will look for it. */
export async function prepareWorkload(workload: Workload, settings: Settings): Promise<void> {
  writeFileSync(workloadFileOf(workload, settings), await workload.source());
}

function workloadFileOf({ name }: Workload, { folder }: Settings): string {
  return join(folder, `${name}.workload.js`);
}

export function measureWorkload(
  engine: Engine,
  workload: Workload,
  settings: Settings,
): Measurement {
  const { clock, profileFolder } = settings;
  const rounds = Math.min(
    settings.rounds,
    engine.maxRounds ?? Infinity,
    workload.maxRounds ?? Infinity,
  );
  const workloadFile = workloadFileOf(workload, settings);
  const newRealms = workload.isJob ? Math.min(NEW_REALM_ROUNDS, rounds - 1) : 0;
  const profileName = `--cpu-prof-name=${engine.name}-${workload.name}.cpuprofile`;
  const flags = profileFolder ? ['--cpu-prof', `--cpu-prof-dir=${profileFolder}`, profileName] : [];
  return runChild(
    engine,
    { engine: engine.name, workloadFile, rounds, newRealms, clock },
    flags,
    settings,
  );
}

export function measureRealm(engine: Engine, settings: Settings): Measurement {
  const task: Task = { engine: engine.name, rounds: REALM_ROUNDS, clock: 'wall' };
  return runChild(engine, task, [], settings);
}

/** The first `format` call in each of several locales, with its constructor. */
export function measureFirstFormat(
  engine: Engine,
  service: string,
  settings: Settings,
): Measurement {
  const task: Task = { engine: engine.name, service, rounds: LOCALE_ROUNDS, clock: settings.clock };
  return runChild(engine, task, [], settings);
}

/** Building the whole syntax tree of typescript.js, by the name of the parser. */
export function measureParsing(settings: Settings): Record<string, Measurement> {
  const fileToParse = packagePath('typescript/lib/typescript.js');
  const entries = Object.keys(PARSERS).map((engine) => {
    const task: Task = { engine, fileToParse, rounds: PARSE_ROUNDS, clock: settings.clock };
    return [engine, runChild({}, task, [], settings)];
  });
  return Object.fromEntries(entries);
}

/** Calls from the host to a guest function, by the name of the engine. */
export function measureCrossing(
  crossing: Crossing,
  settings: Settings,
): Record<string, Measurement> {
  const { rounds, clock } = settings;
  const entries = Object.keys(WRAPPERS).map((engine) => [
    engine,
    runChild({}, { engine, crossing, rounds, clock }, [], settings),
  ]);
  return Object.fromEntries(entries);
}

/** `gloss262 -e 0` and `node -e 0`. */
export function measureStartUp(launcher: string): Record<string, Measurement> {
  return timeCommands({ gloss262: [launcher, '-e', '0'], node: ['-e', '0'] }, START_UP_ROUNDS);
}

/** The command on a 5 MB script that defines much and runs little, compiled and as source. */
export function measureCompiledStart(
  launcher: string,
  { folder }: Settings,
): Record<string, Measurement> {
  const [source, compiled] = [join(folder, 'large.js'), join(folder, 'large.gbc')];
  writeFileSync(source, octaneText(['mandreel']));
  execFileSync(process.execPath, [launcher, 'compile', source, '-o', compiled]);
  return timeCommands(
    { gbc: [launcher, compiled], source: [launcher, source] },
    LARGE_START_ROUNDS,
  );
}

/** Runs Node with each list of arguments, taking turns so that a change in load falls on all. */
function timeCommands(
  commands: Record<string, string[]>,
  rounds: number,
): Record<string, Measurement> {
  // Loading extra certificates can double Node's start-up, which would hide the engine's share.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const runs = Object.entries(commands).map(([name, args]) => ({
    name,
    args,
    times: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { args, times } of runs) {
      const start = performance.now();
      execFileSync(process.execPath, args, { env });
      times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(runs.map(({ name, times }) => [name, summarize(times)]));
}

function runChild(
  engine: Pick<Engine, 'nodeFlags'>,
  task: Task,
  flags: string[],
  settings: Settings,
): Measurement {
  const nodeFlags = [...(engine.nodeFlags ?? []), ...settings.nodeFlags, ...flags];
  const args = [...nodeFlags, join(settings.folder, 'child.js'), JSON.stringify(task)];
  const child = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
  if (child.status !== 0) {
    return {
      error: child.stderr.trim() || `The process ended with ${child.signal ?? child.status}`,
    };
  }
  // The times come last. Anything before them is the output of V8's tracing flags.
  const lines = child.stdout.trimEnd().split('\n');
  const [json] = lines.splice(
    lines.findLastIndex((line) => line.startsWith('{"rounds":')),
    1,
  );
  for (const line of lines) console.error(line);
  const { rounds, inNewRealms = [], peakMemory } = JSON.parse(json) as Outcome;
  const realm = inNewRealms.length > 0 ? median(inNewRealms) : undefined;
  return { ...summarize(rounds), realm, peakMemory };
}

function summarize(rounds: readonly number[]): Timing {
  return { first: rounds[0], warm: median(rounds.slice(1)), rounds };
}
