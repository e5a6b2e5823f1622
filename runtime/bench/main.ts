// `npm run bench`: times gloss262 beside other engines.
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle, bundleCommand, PROJECT_ROOT } from '../packaging/bundle.ts';
import { CROSSINGS } from './boundary.ts';
import { BASELINE, type Engine, ENGINES } from './engines.ts';
import {
  type Measurement,
  measureCompiledStart,
  measureCrossing,
  measureFirstFormat,
  measureParsing,
  measureRealm,
  measureStartUp,
  measureWorkload,
  prepareWorkload,
  type Settings,
} from './measure.ts';
import {
  formatHeader,
  formatRow,
  formatSpread,
  meansOf,
  ratiosOf,
  type Row,
  SITUATIONS,
} from './report.ts';
import { GROUPS, WORKLOADS } from './workloads.ts';

/** What is measured besides the programs. */
const EXTRAS = ['realm', 'boundary', 'intl', 'parse', 'start-up'];
const DEFAULT_ENGINES = ENGINES.filter(({ isDefault }) => isDefault);

const USAGE = `Usage: npm run bench -- [GROUP|PROGRAM|EXTRA…] [options]

${GROUPS.map(({ name, workloads }) => `${name}: ${namesOf(workloads).join(', ')}`).join('\n')}
Extras: ${EXTRAS.join(', ')}

  --engines A,B     Any of ${namesOf(ENGINES).join(', ')}
                    (default: ${namesOf(DEFAULT_ENGINES).join(',')})
  --rounds N        Rounds of each program, at least 2 (default: 6)
  --clock wall|cpu  cpu counts the process's threads, and is steadier on a busy machine
  --cpu-prof DIR    Write ENGINE-PROGRAM.cpuprofile files, and the bundle they refer to
  --node-flag=FLAG  Pass a flag such as --trace-deopt to the timed processes
  --json            Print the results as JSON

With no name, everything runs. Times are in milliseconds, and a program's ratios are
over ${BASELINE}'s times. MiB is the peak memory of the process.`;

const INTL_SERVICES = ['NumberFormat', 'DateTimeFormat'];
const INTL_BASELINE = 'node-jitless';

function namesOf(table: readonly { name: string }[]): string[] {
  return table.map(({ name }) => name);
}

/** The names that were given, without repeats. Throws if one is not known. */
function checkNames(names: readonly string[], known: readonly string[], what: string): string[] {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return [...new Set(names)];
  throw new Error(`There is no ${what} '${unknown}'. Choose from ${known.join(', ')}.`);
}

function selectEngines(list: string | undefined): readonly Engine[] {
  if (list === undefined) return DEFAULT_ENGINES;
  const names = checkNames(list.split(','), namesOf(ENGINES), 'engine');
  return names.flatMap((name) => ENGINES.filter((engine) => engine.name === name));
}

/** Bundles stay inside the project, where they can find the other engines' packages. */
function createBundleFolder(): string {
  const cache = join(PROJECT_ROOT, '.cache');
  mkdirSync(cache, { recursive: true });
  return mkdtempSync(join(cache, 'bench-'));
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      engines: { type: 'string' },
      rounds: { type: 'string', default: '6' },
      clock: { type: 'string', default: 'wall' },
      'cpu-prof': { type: 'string' },
      'node-flag': { type: 'string', multiple: true, default: [] },
      json: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  const known = [...namesOf(GROUPS), ...namesOf(WORKLOADS), ...EXTRAS];
  const names = checkNames(positionals, known, 'group, program or extra');
  const isChosen = (name: string): boolean => names.length === 0 || names.includes(name);
  const engines = selectEngines(values.engines);
  const { clock } = values;
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 2) {
    throw new Error(`--rounds needs a whole number of at least 2, but got '${values.rounds}'.`);
  }
  if (clock !== 'wall' && clock !== 'cpu') {
    throw new Error(`--clock needs wall or cpu, but got '${clock}'.`);
  }
  const profileFolder = values['cpu-prof'] && resolve(values['cpu-prof']);
  const folder = createBundleFolder();
  const settings: Settings = {
    folder,
    rounds,
    clock,
    profileFolder,
    nodeFlags: values['node-flag'],
  };
  const show = values.json ? (): void => undefined : console.log;

  function report(name: string, row: Row, baseline = BASELINE): Row {
    show(formatRow(name, row, baseline));
    for (const [engine, result] of Object.entries(row)) {
      if (!('error' in result)) continue;
      console.error(`${engine} failed on ${name}: ${result.error}`);
      process.exitCode = 1;
    }
    return row;
  }

  function inEachEngine(measure: (engine: Engine) => Measurement, among = engines): Row {
    return Object.fromEntries(among.map((engine) => [engine.name, measure(engine)]));
  }

  function reportFirstFormats(): Record<string, Row> {
    const withIntl = engines.filter(({ hasIntl }) => hasIntl);
    if (withIntl.length === 0) return {};
    show(`\n${formatHeader(namesOf(withIntl))}`);
    const rows = INTL_SERVICES.map((service) => {
      const row = inEachEngine((engine) => measureFirstFormat(engine, service, settings), withIntl);
      return [service, report(service, row, INTL_BASELINE)];
    });
    return Object.fromEntries(rows);
  }

  function reportApart(name: string, row: Row, baseline = BASELINE): Row {
    show(`\n${formatHeader(Object.keys(row))}`);
    return report(name, row, baseline);
  }

  async function reportPrograms(): Promise<Record<string, unknown>> {
    const programs: Record<string, Row> = {};
    const groups: Record<string, unknown> = {};
    for (const group of GROUPS) {
      const workloads = group.workloads.filter(
        ({ name }) => isChosen(group.name) || isChosen(name),
      );
      if (workloads.length === 0) continue;
      show(`\n${formatHeader(namesOf(engines))}`);
      for (const workload of workloads) {
        await prepareWorkload(workload, settings);
        const row = inEachEngine((engine) => measureWorkload(engine, workload, settings));
        programs[workload.name] = report(workload.name, row);
      }
      const rows = workloads.map(({ name }) => programs[name]);
      const means = meansOf(rows);
      show(formatRow(`mean of ${group.name}`, means));
      show(formatSpread(rows));
      const ratios = Object.fromEntries(SITUATIONS.map((each) => [each, ratiosOf(means, each)]));
      groups[group.name] = { programs: namesOf(workloads), means, ratios };
    }
    return { programs, groups };
  }

  try {
    await bundle({ child: 'runtime/bench/child.ts' }, folder);
    const results: Record<string, unknown> = { version: 2, clock, ...(await reportPrograms()) };
    if (isChosen('realm')) {
      results.realm = reportApart(
        'new realm',
        inEachEngine((engine) => measureRealm(engine, settings)),
      );
    }
    if (isChosen('boundary')) {
      const rows = CROSSINGS.map((name) => [
        name,
        reportApart(name, measureCrossing(name, settings)),
      ]);
      results.boundary = Object.fromEntries(rows);
    }
    if (isChosen('intl')) results.firstFormat = reportFirstFormats();
    if (isChosen('parse')) results.parse = reportApart('parse', measureParsing(settings), 'acorn');
    if (isChosen('start-up')) {
      const launcher = await bundleCommand(folder);
      results.startUp = reportApart('-e 0', measureStartUp(launcher), 'node');
      const large = measureCompiledStart(launcher, settings);
      results.compiledStart = reportApart('5 MB script', large, 'source');
    }
    if (values.json) console.log(JSON.stringify(results, undefined, 2));
  } finally {
    if (profileFolder) cpSync(folder, join(profileFolder, 'bundle'), { recursive: true });
    rmSync(folder, { recursive: true });
  }
}

try {
  await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
