// Takes each measurement in a process of its own, so that none warms up or litters for the next.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { Clock, Task } from './child.ts';
import type { Engine } from './engines.ts';
import { median } from './statistics.ts';

/** In milliseconds. `warm` is the median of the rounds after the first. */
export interface Timing {
  readonly first: number;
  readonly warm: number;
  readonly rounds: readonly number[];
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
const LOCALE_ROUNDS = 10;
const START_UP_ROUNDS = 16;

export function measureWorkload(engine: Engine, workload: string, settings: Settings): Measurement {
  const { clock, profileFolder } = settings;
  const rounds = Math.min(settings.rounds, engine.maxRounds ?? Infinity);
  const profileName = `--cpu-prof-name=${engine.name}-${workload}.cpuprofile`;
  const flags = profileFolder ? ['--cpu-prof', `--cpu-prof-dir=${profileFolder}`, profileName] : [];
  return runChild(engine, { engine: engine.name, workload, rounds, clock }, flags, settings);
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

/** `gloss262 -e 0` and `node -e 0`, taking turns so that a change in load falls on both. */
export function measureStartUp(launcher: string): Record<'gloss262' | 'node', Measurement> {
  // Loading extra certificates can double Node's start-up, which would hide the engine's share.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const commands = { gloss262: [launcher, '-e', '0'], node: ['-e', '0'] };
  const times = { gloss262: [] as number[], node: [] as number[] };
  for (let round = 0; round < START_UP_ROUNDS; round++) {
    for (const name of ['gloss262', 'node'] as const) {
      const start = performance.now();
      execFileSync(process.execPath, commands[name], { env });
      times[name].push(performance.now() - start);
    }
  }
  return { gloss262: summarize(times.gloss262), node: summarize(times.node) };
}

function runChild(engine: Engine, task: Task, flags: string[], settings: Settings): Measurement {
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
  const times = lines.splice(
    lines.findLastIndex((line) => /^\[\d[\d.,e-]*\]$/.test(line)),
    1,
  );
  for (const line of lines) console.error(line);
  return summarize(JSON.parse(times[0]) as number[]);
}

function summarize(rounds: number[]): Timing {
  return { first: rounds[0], warm: median(rounds.slice(1)), rounds };
}
