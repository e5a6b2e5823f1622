// Turns measurements into ratios, means and a table.
import { BASELINE } from './engines.ts';
import type { Measurement } from './measure.ts';
import { geometricMean } from './statistics.ts';

/** Measurements by the name of the engine. */
export type Row = Record<string, Measurement>;

const NAME_WIDTH = 16;
const CELL_WIDTH = 30;

/** The geometric means over all workloads. An engine that failed one has none. */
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

/** An engine's warm time over the baseline's, if both were measured. */
export function ratioOf(row: Row, engine: string, baseline = BASELINE): number | undefined {
  const [own, base] = [row[engine], row[baseline] as Measurement | undefined];
  return 'warm' in own && base && 'warm' in base ? own.warm / base.warm : undefined;
}

export function formatHeader(engines: readonly string[]): string {
  const columns = formatCell('first', 'warm', 'ratio');
  const names = formatLine('', engines);
  return `${names}\n${formatLine('ms', Array<string>(engines.length).fill(columns))}`;
}

export function formatRow(name: string, row: Row, baseline = BASELINE): string {
  const cells = Object.entries(row).map(([engine, result]) => {
    if ('error' in result) return 'failed';
    const ratio = ratioOf(row, engine, baseline);
    const ratioText = ratio === undefined ? '' : `${ratio.toFixed(2)}×`;
    return formatCell(formatTime(result.first), formatTime(result.warm), ratioText);
  });
  return formatLine(name, cells);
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
