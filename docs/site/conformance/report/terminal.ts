import { outOf } from '../../../../spec/project.ts';
import { formatSectionTable, type SectionNode } from '../../../../spec/test262/sections.ts';
import { count, fraction } from '../figures.ts';
import { describeComparison, type ComparedSection, type Comparison } from './comparison.ts';
import type { RunDashboard } from './dashboard.ts';

/** Of a list of tests. The pages and `--verbose` have them all. */
const MOST_LISTED = 50;

const LONGEST_HEADING = 56;

export interface View {
  /** The sections that were asked for, to show in full. Without any, every chapter is shown. */
  roots: SectionNode[];
  verbose: boolean;
}

export function formatRun(dashboard: RunDashboard, { roots, verbose }: View): string[] {
  const { placed, failures, unknown } = dashboard;
  const ownRoots = roots.map(({ text, clause }) => placed.tally.node(text, clause.id)!);
  const failing = verbose ? [...failures].map(([path, text]) => `FAIL ${path}: ${text}`) : [];
  const strangers = [...unknown].map(
    ([path, message]) => `NOT IN THE SUITE ${path}: ${message ?? 'passes'}`,
  );
  return [
    ...failing.sort(),
    ...abridge(strangers.sort(), verbose),
    ...formatSectionTable(placed.tally, { roots: roots.length > 0 ? ownRoots : undefined }),
    '',
    ...formatTotals(dashboard),
  ];
}

export function formatTotals({ title, totals, unknown, warnings }: RunDashboard): string[] {
  const groups = Object.entries(totals).filter(([, { total }]) => total > 0);
  const lines = groups.map(([name, sum]) => `  ${name.padEnd(11)}${outOf(sum.passed, sum.total)}`);
  if (unknown.size > 0) {
    const passed = [...unknown.values()].filter((message) => message === undefined).length;
    lines.push(`  Not in the pinned suite, and counted apart: ${outOf(passed, unknown.size)}`);
  }
  return [`${title}, passed:`, ...lines, ...warnings];
}

export function formatComparison(comparison: Comparison, { roots, verbose }: View): string[] {
  function rowsOf(section: ComparedSection, level: number, depth: number): string[][] {
    const { heading, first, second, fixed, regressed, children } = section;
    const changes = [fixed, regressed].map((amount) => (amount > 0 ? count(amount) : ''));
    const row = ['  '.repeat(level) + heading, fraction(first), fraction(second), ...changes];
    const below = level < depth ? children : [];
    return [row, ...below.flatMap((child) => rowsOf(child, level + 1, depth))];
  }

  function rowsOfRoots(section: ComparedSection): string[][] {
    const isRoot = roots.some(({ clause }) => clause === section.clause);
    return isRoot ? rowsOf(section, 0, Infinity) : section.children.flatMap(rowsOfRoots);
  }

  const rows = comparison.sections.flatMap((section) =>
    roots.length > 0 ? rowsOfRoots(section) : rowsOf(section, 0, 1),
  );
  const listed = (verdict: string): string[] =>
    comparison.changes
      .filter((change) => change.verdict === verdict)
      .map(({ path, message }) =>
        verdict === 'fixed' ? `FIXED ${path}` : `REGRESSED ${path}: ${message}`,
      );
  return [
    ...abridge(listed('regressed'), verbose),
    ...abridge(listed('fixed'), verbose),
    ...(rows.length > 0
      ? alignColumns([['', 'first', 'second', 'fixed', 'regressed'], ...rows])
      : []),
    '',
    describeComparison(comparison),
  ];
}

function alignColumns(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const width = Math.min(widths[0], LONGEST_HEADING);
  return rows.map(([heading, ...figures]) => {
    const fitted = heading.length > width ? `${heading.slice(0, width - 1)}…` : heading;
    const cells = figures.map((figure, column) => figure.padStart(widths[column + 1]));
    return [fitted.padEnd(width), ...cells].join('  ').trimEnd();
  });
}

function abridge(lines: string[], verbose: boolean): string[] {
  if (verbose || lines.length <= MOST_LISTED) return lines;
  const rest = `… and ${count(lines.length - MOST_LISTED)} more, which --verbose lists.`;
  return [...lines.slice(0, MOST_LISTED), rest];
}
