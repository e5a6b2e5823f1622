// The figures that `spec:check` prints after the problems.
import { outOf, percentage } from '../project.ts';
import { isOnlyCompiled, lacksLiteralFunction, type AlgorithmStatus } from './coverage.ts';
import { countSteps, type StepTotals } from './step-totals.ts';

export type Print = (line: string) => void;

const STEP_COLUMNS = [
  '',
  'steps',
  'own label',
  'in a run',
  'host',
  'tables',
  'parser',
  'never',
  'unlabelled',
  'own share',
];

const REASONS_FOR_NO_LABEL: [keyof StepTotals, string][] = [
  ['compiledStatic', 'in static semantics that only @compiled functions claim'],
  ['compiledRuntime', 'in runtime algorithms that only @compiled functions claim'],
  ['otherText', 'in versions of an algorithm whose labels follow another text'],
];

export function printSummary(statuses: AlgorithmStatus[], print: Print): void {
  print(`Algorithms implemented: ${implementedOutOf(statuses)}`);
  for (const [name, own] of byText(statuses)) print(`  ${name.padEnd(20)}${implementedOutOf(own)}`);
  printOnlyCompiled(statuses, print);
  printSteps('Steps that need a label', statuses, print);
}

export function printSummaryOfPaths(statuses: AlgorithmStatus[], print: Print): void {
  const claimed = statuses.filter(({ claims }) => claims.some(({ isChecked }) => isChecked));
  print(`Algorithms implemented under these paths: ${outOf(claimed.length, statuses.length)}`);
  printOnlyCompiled(claimed, print);
  // What these paths only compile, and a function elsewhere labels, is counted there.
  const counted = claimed.filter(
    (status) =>
      isOnlyCompiled(status) ||
      status.claims.some(({ isChecked, annotated }) => isChecked && !annotated.compiled),
  );
  if (counted.length > 0) printSteps('Steps of the algorithms here', counted, print);
}

export function implementedOutOf(statuses: AlgorithmStatus[]): string {
  return outOf(statuses.filter(({ implemented }) => implemented).length, statuses.length);
}

function printOnlyCompiled(statuses: AlgorithmStatus[], print: Print): void {
  const count = statuses.filter(lacksLiteralFunction).length;
  print(`Runtime algorithms of ECMA-262 that only @compiled functions claim: ${figure(count)}`);
}

function printSteps(heading: string, statuses: AlgorithmStatus[], print: Print): void {
  const texts = [...byText(statuses)].map(([name, own]) => ({ name, totals: countSteps(own) }));
  const rows = [STEP_COLUMNS, ...texts.map(({ name, totals }) => rowOf(name, totals))];
  if (texts.length > 1) rows.push(rowOf('all', countSteps(statuses)));
  print(`${heading}:`);
  for (const line of alignColumns(rows)) print(line);
  for (const { name, totals } of texts) {
    for (const [key, reason] of REASONS_FOR_NO_LABEL) {
      if (totals[key] > 0) print(`  Unlabelled in ${name}: ${figure(totals[key])} ${reason}.`);
    }
  }
}

function rowOf(name: string, totals: StepTotals): string[] {
  const { own, run, host, tables, parser, never } = totals;
  const labelled = [own, run, host, tables, parser, never];
  const all = sum(Object.values(totals));
  const counts = [all, ...labelled, all - sum(labelled)];
  return [name, ...counts.map(figure), all === 0 ? '' : percentage(own, all)];
}

function sum(counts: number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

function byText(statuses: AlgorithmStatus[]): Map<string, AlgorithmStatus[]> {
  const names = new Set(statuses.map(({ text }) => text.name));
  return new Map(
    [...names].map((name) => [name, statuses.filter(({ text }) => text.name === name)]),
  );
}

function figure(count: number): string {
  return count.toLocaleString('en-US');
}

/** The first column goes to the left and the others to the right. */
function alignColumns(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => `  ${row.map(pad).join('  ')}`);
}
