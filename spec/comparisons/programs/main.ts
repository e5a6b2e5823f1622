// The comparison itself. It is bundled with the engine and run as a process of its own.
import { parseArgs } from 'node:util';
import { TIERS } from '../../../runtime/testing.ts';
import { runCommand, UserError } from '../../project.ts';
import { explain } from './explain.ts';
import { GENERAL } from './general/index.ts';
import { generate, sourceOf } from './generate.ts';
import type { Grammar } from './grammar.ts';
import { LANGUAGE } from './language/index.ts';
import { isInvalid, observeEngine, observeNode, ranOutOfMemory, type Tier } from './observe.ts';

const GRAMMARS: Record<string, Grammar> = { general: GENERAL, language: LANGUAGE };

const USAGE = `Usage: npm run compare -- [--grammar G] [--seed S] [--count N] [--tier T]... [--print]

  --grammar G  ${Object.keys(GRAMMARS).join(' or ')} (default: general)
  --seed S     The seed of the first program; the others follow it (default: 1)
  --count N    How many programs (default: 500)
  --tier T     ${TIERS.join(', ')}; may be repeated (default: all)
  --print      Print the programs instead of running them`;

const OPTIONS = {
  grammar: { type: 'string', default: 'general' },
  seed: { type: 'string', default: '1' },
  count: { type: 'string', default: '500' },
  tier: { type: 'string', multiple: true },
  print: { type: 'boolean' },
  help: { type: 'boolean' },
} as const;

/** Shrinking is slow, so later differences are only named. */
const MAX_EXPLAINED = 5;

function positiveInteger(option: string, text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new UserError(`${option} takes a whole number from 1 to 999999999, not '${text}'.`);
}

function tierNamed(name: string): Tier {
  const tier = TIERS.find((known) => known === name);
  if (!tier) throw new UserError(`There is no tier '${name}'. Choose from ${TIERS.join(', ')}.`);
  return tier;
}

function grammarNamed(name: string): Grammar {
  if (Object.hasOwn(GRAMMARS, name)) return GRAMMARS[name];
  const names = Object.keys(GRAMMARS).join(', ');
  throw new UserError(`There is no grammar '${name}'. Choose from ${names}.`);
}

function compare(grammar: Grammar, seeds: number[], tiers: readonly Tier[]): number {
  let [different, invalid, skipped, lines] = [0, 0, 0, 0];
  for (const seed of seeds) {
    if (seed > seeds[0] && seed % 100 === 0) console.error(`At seed ${seed}`);
    const source = sourceOf(generate(grammar, seed));
    const logs = tiers.map((tier) => observeEngine(grammar, source, tier));
    if (logs.every(ranOutOfMemory)) {
      skipped++;
      continue;
    }
    const expected = observeNode(grammar, source);
    lines += expected.length;
    if (isInvalid(expected)) {
      invalid++;
      console.log(`Seed ${seed} is not a valid program: the grammar has a fault.`);
    }
    const wrong = tiers.filter((_, index) => logs[index].join('\n') !== expected.join('\n'));
    if (wrong.length === 0) continue;
    console.log(`Seed ${seed} differs in: ${wrong.join(', ')}`);
    if (++different <= MAX_EXPLAINED) {
      const report = explain(
        grammar,
        seed,
        (code) => observeNode(grammar, code),
        (code) => observeEngine(grammar, code, wrong[0]),
      );
      console.log(`${report}\n`);
    }
  }
  console.log(
    `${seeds.length} programs, ${lines} logged lines, in ${tiers.join(', ')}: ` +
      `${different} differ, ${invalid} invalid, ${skipped} skipped for their use of memory`,
  );
  return different + invalid === 0 && skipped < seeds.length ? 0 : 1;
}

// Programs leave promises rejected, and Node would end the process for it.
process.on('unhandledRejection', () => {});

await runCommand(() => {
  const { values } = parseArgs({ options: OPTIONS });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const grammar = grammarNamed(values.grammar);
  const first = positiveInteger('--seed', values.seed);
  const length = positiveInteger('--count', values.count);
  const seeds = Array.from({ length }, (_, index) => first + index);
  if (!values.print) return compare(grammar, seeds, values.tier?.map(tierNamed) ?? TIERS);
  for (const seed of seeds) console.log(sourceOf(generate(grammar, seed)));
  return 0;
});
