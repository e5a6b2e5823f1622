// The process that takes one measurement. It reads a task as its argument, and prints the times.
import { type CreateRealm, ENGINES } from './engines.ts';
import { WORKLOADS } from './workloads.ts';

export type Clock = 'wall' | 'cpu';

export interface Task {
  readonly engine: string;
  /** Without a workload, each round creates a realm. */
  readonly workload?: string;
  readonly rounds: number;
  readonly clock: Clock;
}

const task = JSON.parse(process.argv[2]) as Task;

function now(): number {
  if (task.clock === 'wall') return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function time(steps: () => void): number {
  const start = now();
  steps();
  return now() - start;
}

/** The first round includes parsing and setting up. */
function timeWorkload(createRealm: CreateRealm, source: string): number[] {
  const realm = createRealm();
  const loading = time(() => realm.evaluate(source));
  const times = Array.from({ length: task.rounds }, () => time(() => realm.evaluate('runRound()')));
  times[0] += loading;
  realm.evaluate('finishRounds()');
  return times;
}

/** Each realm runs a script, so that work which is merely put off until then is counted. */
function timeRealms(createRealm: CreateRealm): number[] {
  return Array.from({ length: task.rounds }, () => time(() => createRealm().evaluate('0')));
}

try {
  const createRealm = await ENGINES.find(({ name }) => name === task.engine)!.load();
  const workload = WORKLOADS.find(({ name }) => name === task.workload);
  const times = workload ? timeWorkload(createRealm, workload.source()) : timeRealms(createRealm);
  console.log(JSON.stringify(times));
} catch (error) {
  console.error(error instanceof Error ? error.stack : String(error));
  process.exitCode = 1;
}
