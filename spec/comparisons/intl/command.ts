// `npm run compare:intl`: the engine's Intl against Node's.
import { parseArgs } from 'node:util';
import { UserError } from '../../project.ts';
import { withWorkerBundle } from '../../test262/bundle.ts';
import { evaluateAll, type Side } from './evaluate.ts';
import { comparedLocales, evenSample } from './locales.ts';
import { CRASHED, DEFAULT_LOCALE, TIME_ZONE } from './protocol.ts';
import { describeDifferences, type Result, summary, tally } from './report.ts';

/** What a file in cases/ exports. */
export interface CasesModule {
  /** Expressions whose values JSON can hold. */
  cases(locale: string): string[];
  /** The first major version of Node that has what the cases use. */
  minimumNode?: number;
}

const GOAL = 0.99;

const USAGE = `Usage: npm run compare:intl -- [NAME…] [--locales N] [--node PATH] [--verbose]

Evaluates the same expressions in the engine and in Node, with ${DEFAULT_LOCALE} and ${TIME_ZONE} as
the defaults of both. Exits with 1 if fewer than ${GOAL * 100}% of them agree.

  NAME          The sets of cases whose names start so, such as NumberFormat. All by default
  --locales N   An even sample of N locales, or a list such as de,pt-PT
  --node PATH   Another Node binary to compare with
  --verbose     Every group of differences, with more samples`;

export async function compareIntl(
  args: string[],
  modules: Record<string, CasesModule>,
  print: (line: string) => void,
): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      locales: { type: 'string' },
      node: { type: 'string', default: process.execPath },
      verbose: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    print(USAGE);
    return 0;
  }
  const names = chooseNames(Object.keys(modules), positionals);
  const chooseLocales = parseLocales(values.locales);

  return withSides(values.node, async (engine, node) => {
    const { versions, supported } = await inspect(node);
    const locales = chooseLocales(supported);
    print(`Node ${versions.node} with CLDR ${versions.cldr}, in ${locales.length} locales`);

    let all: Result[] = [];
    for (const name of names) {
      const { cases, minimumNode = 0 } = modules[name];
      if (Number.parseInt(versions.node) < minimumNode) {
        print(`${name}: not compared. It needs Node ${minimumNode}; name one with --node`);
        continue;
      }
      const results = await compare(engine, node, locales, cases);
      const counts = tally(results);
      print(summary(name, counts));
      describeDifferences(counts.differences, values.verbose).forEach((line) => print(line));
      all = all.concat(results);
    }
    const total = tally(all);
    const count = total.agreed + total.differences.length;
    if (count === 0) throw new UserError('No case was compared.');
    print(summary('In all', total));
    return total.agreed >= GOAL * count ? 0 : 1;
  });
}

function chooseNames(known: string[], wanted: string[]): string[] {
  const plain = (name: string): string => name.toLowerCase().replaceAll('-', '');
  const chosen = wanted.flatMap((prefix) => {
    const matches = known.filter((name) => plain(name).startsWith(plain(prefix)));
    if (matches.length > 0) return matches;
    throw new UserError(`No cases are called ${prefix}. The names are ${known.join(', ')}.`);
  });
  return wanted.length === 0 ? known : [...new Set(chosen)];
}

function parseLocales(option: string | undefined): (supported: string[]) => string[] {
  if (option === undefined) return (supported) => supported;
  if (/^[1-9]\d*$/.test(option)) return (supported) => evenSample(supported, Number(option));
  try {
    const locales = Intl.getCanonicalLocales(option.split(','));
    return () => locales;
  } catch {
    throw new UserError(`--locales takes a positive number or a list of locales, not '${option}'.`);
  }
}

function withSides<T>(node: string, use: (engine: Side, node: Side) => Promise<T>): Promise<T> {
  return withWorkerBundle(
    (engineBundle) =>
      withWorkerBundle(
        (bundle) => use({ node: process.execPath, bundle: engineBundle }, { node, bundle }),
        new URL('node-side.ts', import.meta.url),
      ),
    new URL('engine-side.ts', import.meta.url),
  );
}

interface NodeFacts {
  versions: { node: string; cldr: string };
  /** The compared locales for which this Node has data of their own. */
  supported: string[];
  defaults: { locale: string; timeZone: string };
}

async function inspect(node: Side): Promise<NodeFacts> {
  const [outcome] = await evaluateAll(node, [
    `{
      versions: process.versions,
      supported: ${JSON.stringify(comparedLocales())}.filter(
        (locale) => new Intl.NumberFormat(locale).resolvedOptions().locale === locale,
      ),
      defaults: new Intl.DateTimeFormat().resolvedOptions(),
    }`,
  ]);
  if (!outcome.startsWith('{')) throw new UserError(`${node.node} has no usable Intl: ${outcome}`);
  const facts = JSON.parse(outcome) as NodeFacts;
  const { locale, timeZone } = facts.defaults;
  if (locale === DEFAULT_LOCALE && timeZone === TIME_ZONE) return facts;
  throw new UserError(`Node ignores LC_ALL or TZ here: it uses ${locale} and ${timeZone}.`);
}

async function compare(
  engine: Side,
  node: Side,
  locales: string[],
  cases: CasesModule['cases'],
): Promise<Result[]> {
  const all = locales.flatMap((locale) =>
    cases(locale).map((expression) => ({ locale, expression })),
  );
  const expressions = all.map(({ expression }) => expression);
  const theirs = await evaluateAll(node, expressions);
  const invalid = theirs.findIndex((outcome) => outcome.startsWith(`${CRASHED}SyntaxError`));
  if (invalid >= 0) throw new UserError(`This case is not an expression: ${expressions[invalid]}`);
  const ours = await evaluateAll(engine, expressions);
  return all.map((item, index) => ({ ...item, ours: ours[index], theirs: theirs[index] }));
}
