// Turns measurements into ratios, means and a table.
import { BASELINE } from './engines.ts';
import type { Measurement } from './measure.ts';
import { geometricMean } from './statistics.ts';

/** Measurements by the name of the engine. */
export type Row = Record<string, Measurement>;

const NAME_WIDTH = 18;
const CELL_WIDTH = 42;

/** The geometric means over some workloads. An engine that failed one has none. */
export function meansOf(rows: readonly Row[]): Row {
  const means: Row = {};
  for (const engine of Object.keys(rows[0])) {
    const timings = rows.map((row) => row[engine]).filter((result) => 'warm' in result);
    const first = geometricMean(timings.map((timing) => timing.first));
    const warm = geometricMean(timings.map((timing) => timing.warm));
    const isComplete = timings.length === rows.length;
    means[engine] = isComplete ? { first, warm, rounds: [] } : { error: 'A program failed' };
  }
  return means;
}

/** An engine's time over the baseline's, if both were measured. */
export function ratioOf(
  row: Row,
  engine: string,
  time: 'first' | 'warm' = 'warm',
  baseline = BASELINE,
): number | undefined {
  const [own, base] = [row[engine], row[baseline] as Measurement | undefined];
  return 'warm' in own && base && 'warm' in base ? own[time] / base[time] : undefined;
}

/** Every engine's ratio, by its name. */
export function ratiosOf(row: Row, time: 'first' | 'warm'): Record<string, number | undefined> {
  return Object.fromEntries(Object.keys(row).map((engine) => [engine, ratioOf(row, engine, time)]));
}

export function formatHeader(engines: readonly string[]): string {
  const columns = formatCell('first', 'ratio', 'warm', 'ratio', 'MiB');
  const names = formatLine('', engines);
  return `${names}\n${formatLine('ms', Array<string>(engines.length).fill(columns))}`;
}

export function formatRow(name: string, row: Row, baseline = BASELINE): string {
  const cells = Object.entries(row).map(([engine, result]) => {
    if ('error' in result) return 'failed';
    const times = (['first', 'warm'] as const).flatMap((time) => {
      const ratio = ratioOf(row, engine, time, baseline);
      return [formatTime(result[time]), ratio === undefined ? '' : `${ratio.toFixed(2)}×`];
    });
    return formatCell(...times, result.peakMemory?.toFixed(0) ?? '');
  });
  return formatLine(name, cells).trimEnd();
}

function formatLine(name: string, cells: readonly string[]): string {
  return name.padEnd(NAME_WIDTH) + cells.map((cell) => cell.padStart(CELL_WIDTH)).join('');
}

function formatCell(...parts: string[]): string {
  return parts.map((part) => part.padStart(8)).join('');
}

function formatTime(milliseconds: number): string {
  return milliseconds.toFixed(milliseconds < 10 ? 2 : 0);
}
