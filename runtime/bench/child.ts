// The process that takes one measurement. It reads a task as its argument, and prints the times.
import { type CreateRealm, ENGINES } from './engines.ts';
import { WORKLOADS } from './workloads.ts';

export type Clock = 'wall' | 'cpu';

export interface Task {
  readonly engine: string;
  /** With neither a workload nor a service, each round creates a realm. */
  readonly workload?: string;
  /** Each round formats with this constructor of Intl, in a locale not used before. */
  readonly service?: string;
  readonly rounds: number;
  readonly clock: Clock;
}

const NEW_LOCALES = ['pl', 'ja', 'ar-EG', 'en-GB', 'hi', 'zh-TW', 'ru', 'pt-PT', 'th', 'fr-CA'];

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

/** The first round also loads what all locales share. */
function timeFirstFormats(createRealm: CreateRealm, service: string): number[] {
  const realm = createRealm();
  realm.evaluate('0');
  return NEW_LOCALES.slice(0, task.rounds).map((locale) =>
    time(() => realm.evaluate(`new Intl.${service}('${locale}').format(1234567890123)`)),
  );
}

function timeTask(createRealm: CreateRealm): number[] {
  if (task.service) return timeFirstFormats(createRealm, task.service);
  const workload = WORKLOADS.find(({ name }) => name === task.workload);
  return workload ? timeWorkload(createRealm, workload.source()) : timeRealms(createRealm);
}

try {
  const createRealm = await ENGINES.find(({ name }) => name === task.engine)!.load();
  console.log(JSON.stringify(timeTask(createRealm)));
} catch (error) {
  console.error(error instanceof Error ? error.stack : String(error));
  process.exitCode = 1;
}
