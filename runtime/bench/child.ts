// The process that takes one measurement. It reads a task as its argument, and prints the times.
import { existsSync, readFileSync } from 'node:fs';
import { type Crossing, prepareCrossings } from './boundary.ts';
import { type CreateRealm, ENGINES, type Realm } from './engines.ts';
import { PARSERS } from './parsers.ts';

export type Clock = 'wall' | 'cpu';

export interface Task {
  /** The name of an engine, or of a parser if there is a `fileToParse`. */
  readonly engine: string;
  readonly fileToParse?: string;
  /** The path of a workload's script. With no file and no service, each round creates a realm. */
  readonly workloadFile?: string;
  /** Each round formats with this constructor of Intl, in a locale not used before. */
  readonly service?: string;
  /** Each round calls a guest function many times from the host. */
  readonly crossing?: Crossing;
  readonly rounds: number;
  /** How often the workload is then loaded and run once in a new realm. */
  readonly newRealms?: number;
  readonly clock: Clock;
}

export interface Outcome {
  readonly rounds: readonly number[];
  readonly inNewRealms?: readonly number[];
  /** The process's largest resident set, in mebibytes. */
  readonly peakMemory: number;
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

function peakMemory(): number {
  // On Linux `maxRSS` starts from the size of the parent process, so it is only the fallback.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}

function outcomeOf(rounds: number[]): Outcome {
  return { rounds, peakMemory: peakMemory() };
}

/** The first round includes parsing and setting up. */
async function timeRounds(realm: Realm, source: string, rounds: number): Promise<number[]> {
  const times: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const start = now();
    if (round === 0) realm.evaluate(source);
    realm.evaluate('runRound()');
    await realm.drainJobs();
    times.push(now() - start);
  }
  return times;
}

/** The checks count for nothing. */
async function timeWorkload(createRealm: CreateRealm, source: string): Promise<Outcome> {
  const realm = createRealm();
  const outcome = outcomeOf(await timeRounds(realm, source, task.rounds));
  realm.evaluate('finishRounds()');
  const inNewRealms: number[] = [];
  while (inNewRealms.length < (task.newRealms ?? 0)) {
    const next = createRealm();
    inNewRealms.push(...(await timeRounds(next, source, 1)));
    next.evaluate('finishRounds()');
  }
  return { ...outcome, inNewRealms };
}

async function timeParsing(text: string): Promise<number[]> {
  const parse = await PARSERS[task.engine]();
  return Array.from({ length: task.rounds }, () => time(() => parse(text)));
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

async function timeTask(): Promise<Outcome> {
  if (task.fileToParse) return outcomeOf(await timeParsing(readFileSync(task.fileToParse, 'utf8')));
  if (task.crossing) {
    const round = await prepareCrossings(task.engine, task.crossing);
    return outcomeOf(Array.from({ length: task.rounds }, () => time(round)));
  }
  const createRealm = await ENGINES.find(({ name }) => name === task.engine)!.load();
  if (task.workloadFile) return timeWorkload(createRealm, readFileSync(task.workloadFile, 'utf8'));
  return outcomeOf(
    task.service ? timeFirstFormats(createRealm, task.service) : timeRealms(createRealm),
  );
}

try {
  console.log(JSON.stringify(await timeTask()));
} catch (error) {
  console.error(error instanceof Error ? error.stack : String(error));
  process.exitCode = 1;
}
