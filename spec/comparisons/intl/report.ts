import { outOf } from '../../project.ts';
import { CRASHED, THROWS } from './protocol.ts';

export interface Result {
  locale: string;
  expression: string;
  ours: string;
  theirs: string;
}

export interface Tally {
  agreed: number;
  /** How many of the agreed cases throw on both sides. */
  agreedErrors: number;
  differences: Result[];
  /** Cases that crash Node have no answer to agree with, and are not counted. */
  unanswered: Result[];
}

const BRIEF = { groups: 8, samples: 1, locales: 8, characters: 200 };
const VERBOSE = { groups: Infinity, samples: 3, locales: Infinity, characters: 2000 };

export function tally(results: readonly Result[]): Tally {
  const answered = results.filter(({ theirs }) => !theirs.startsWith(CRASHED));
  const agreed = answered.filter(({ ours, theirs }) => ours === theirs);
  return {
    agreed: agreed.length,
    agreedErrors: agreed.filter(({ ours }) => ours.startsWith(THROWS)).length,
    differences: answered.filter(({ ours, theirs }) => ours !== theirs),
    unanswered: results.filter(({ theirs }) => theirs.startsWith(CRASHED)),
  };
}

export function summary(name: string, counts: Tally): string {
  const { agreed, agreedErrors, differences, unanswered } = counts;
  const remarks = [
    agreedErrors > 0 ? `, ${agreedErrors} of them by throwing the same error` : '',
    unanswered.length > 0 ? `; ${unanswered.length} more crash Node` : '',
  ];
  return `${name}: ${outOf(agreed, agreed + differences.length)} agree${remarks.join('')}`;
}

/** The commonest differences. A group is one expression, in every locale where it differs. */
export function describeDifferences(differences: readonly Result[], verbose: boolean): string[] {
  const most = verbose ? VERBOSE : BRIEF;
  const groups = groupBy(differences, ({ expression, locale }) =>
    expression.replaceAll(new RegExp(`(?<=['"\`])${locale}(?=['"\`]|-u-)`, 'g'), '…'),
  );
  const lines = groups
    .slice(0, most.groups)
    .flatMap(([expression, results]) => [
      `  ${results.length} × ${expression.replaceAll(/\s*\n\s*/g, ' ')}`,
      `      in ${abridge([...new Set(results.map(({ locale }) => locale))], most.locales)}`,
      ...results.slice(0, most.samples).flatMap((result) => contrast(result, most.characters)),
    ]);
  if (groups.length > most.groups) {
    lines.push(`  … and ${groups.length - most.groups} more groups, which --verbose shows`);
  }
  const byLocale = groupBy(differences, ({ locale }) => locale).map(
    ([locale, results]) => `${locale} (${results.length})`,
  );
  if (byLocale.length > 0) lines.push(`  By locale: ${abridge(byLocale, most.locales)}`);
  return lines;
}

/** The largest group comes first. */
function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

function abridge(items: readonly string[], count: number): string {
  const rest = items.length > count ? ` and ${items.length - count} more` : '';
  return items.slice(0, count).join(', ') + rest;
}

/** Both outcomes, around the place where they part, with invisible characters spelled out. */
function contrast({ locale, ours, theirs }: Result, characters: number): string[] {
  let common = 0;
  while (common < ours.length && ours[common] === theirs[common]) common++;
  const start = Math.max(0, common - characters / 2);
  const excerpt = (outcome: string): string =>
    (start > 0 ? '…' : '') +
    outcome
      .slice(start, start + characters)
      .replaceAll(/(?! )[\p{Z}\p{Cf}]/gu, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`) +
    (outcome.length > start + characters ? '…' : '');
  return [`      ${locale} ours: ${excerpt(ours)}`, `      ${locale} Node: ${excerpt(theirs)}`];
}
