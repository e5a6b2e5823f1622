// `npm run bench`: times gloss262 beside other engines.
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle, bundleCommand, PROJECT_ROOT } from '../cli/bundle.ts';
import { BASELINE, type Engine, ENGINES } from './engines.ts';
import {
  type Measurement,
  measureFirstFormat,
  measureRealm,
  measureStartUp,
  measureWorkload,
  type Settings,
} from './measure.ts';
import { formatHeader, formatRow, meansOf, ratioOf, type Row } from './report.ts';
import { WORKLOADS } from './workloads.ts';

const USAGE = `Usage: npm run bench -- [PROGRAM…] [options]

Programs: ${namesOf(WORKLOADS).join(', ')}

  --engines A,B     Any of ${namesOf(ENGINES).join(', ')} (default: all)
  --rounds N        Rounds of each program, at least 2 (default: 6)
  --clock wall|cpu  cpu counts the process's threads, and is steadier on a busy machine
  --cpu-prof DIR    Write ENGINE-PROGRAM.cpuprofile files, and the bundle they refer to
  --node-flag=FLAG  Pass a flag such as --trace-deopt to the timed processes
  --json            Print the results as JSON

Times are in milliseconds; ratios are warm times over ${BASELINE}'s.
A new realm, the first format in a new locale and the command's start-up are timed
only when no program is named.`;

const INTL_SERVICES = ['NumberFormat', 'DateTimeFormat'];
const INTL_BASELINE = 'node-jitless';

function namesOf(table: readonly { name: string }[]): string[] {
  return table.map(({ name }) => name);
}

/** The entries with these names, or all of them if there are no names. */
function select<Entry extends { name: string }>(
  table: readonly Entry[],
  names: readonly string[],
  what: string,
): readonly Entry[] {
  if (names.length === 0) return table;
  return [...new Set(names)].map((name) => {
    const entry = table.find((candidate) => candidate.name === name);
    if (entry) return entry;
    throw new Error(`There is no ${what} '${name}'. Choose from ${namesOf(table).join(', ')}.`);
  });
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
  const workloads = select(WORKLOADS, positionals, 'program');
  const engines = select(ENGINES, values.engines?.split(',') ?? [], 'engine');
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

  try {
    await bundle({ child: 'runtime/bench/child.ts' }, folder);
    show(formatHeader(namesOf(engines)));
    const programs: Record<string, Row> = {};
    for (const { name } of workloads) {
      const row = inEachEngine((engine) => measureWorkload(engine, name, settings));
      programs[name] = report(name, row);
    }
    const means = meansOf(Object.values(programs));
    show(formatRow('geometric mean', means));
    const ratios = Object.fromEntries(engines.map(({ name }) => [name, ratioOf(means, name)]));
    const results: Record<string, unknown> = { version: 1, clock, programs, means, ratios };
    if (positionals.length === 0) {
      const row = inEachEngine((engine) => measureRealm(engine, settings));
      results.realm = report('new realm', row);
      results.firstFormat = reportFirstFormats();
      const startUp = measureStartUp(await bundleCommand(folder));
      show(`\n${formatHeader(Object.keys(startUp))}`);
      results.startUp = report('-e 0', startUp, 'node');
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
