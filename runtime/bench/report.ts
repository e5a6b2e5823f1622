// Turns measurements into ratios, means and a table.
import { BASELINE } from './engines.ts';
import type { Measurement, Timing } from './measure.ts';
import { geometricMean, median } from './statistics.ts';

/** Measurements by the name of the engine. */
export type Row = Record<string, Measurement>;

const NAME_WIDTH = 20;
const PART_WIDTH = 8;

/** A new process, a new realm in a warm process, and the same work again in one realm. */
export const SITUATIONS = ['first', 'realm', 'warm'] as const;
export type Situation = (typeof SITUATIONS)[number];

/** Each situation has a time and a ratio, and the memory comes last. */
const CELL_WIDTH = PART_WIDTH * (2 * SITUATIONS.length + 1) + 2;

/** The geometric means over some workloads. An engine that failed one has none. */
export function meansOf(rows: readonly Row[]): Row {
  const means: Row = {};
  for (const engine of Object.keys(rows[0])) {
    const timings = rows.map((row) => row[engine]).filter((result) => 'warm' in result);
    const meanOf = (situation: Situation): number =>
      geometricMean(timings.map((timing) => timing[situation]!));
    const realm = timings.every((timing) => timing.realm) ? meanOf('realm') : undefined;
    const mean: Timing = { first: meanOf('first'), realm, warm: meanOf('warm'), rounds: [] };
    means[engine] = timings.length === rows.length ? mean : { error: 'A program failed' };
  }
  return means;
}

/** An engine's time over the baseline's, if both were measured. */
export function ratioOf(
  row: Row,
  engine: string,
  time: Situation = 'warm',
  baseline = BASELINE,
): number | undefined {
  const [own, base] = [row[engine], row[baseline] as Measurement | undefined];
  if ('error' in own || base === undefined || 'error' in base) return undefined;
  return own[time] && base[time] && own[time] / base[time];
}

/** Every engine's ratio, by its name. */
export function ratiosOf(row: Row, time: Situation): Record<string, number | undefined> {
  return Object.fromEntries(Object.keys(row).map((engine) => [engine, ratioOf(row, engine, time)]));
}

export function formatHeader(engines: readonly string[]): string {
  const columns = formatCell(...SITUATIONS.flatMap((situation) => [situation, 'ratio']), 'MiB');
  const names = formatLine('', engines);
  return `${names}\n${formatLine('ms', Array<string>(engines.length).fill(columns))}`;
}

export function formatRow(name: string, row: Row, baseline = BASELINE): string {
  const cells = Object.entries(row).map(([engine, result]) => {
    if ('error' in result) return 'failed';
    const times = SITUATIONS.flatMap((time) => {
      const ratio = ratioOf(row, engine, time, baseline);
      return [formatTime(result[time]), formatRatio(ratio)];
    });
    return formatCell(...times, result.peakMemory?.toFixed(0) ?? '');
  });
  return formatLine(name, cells).trimEnd();
}

/** Two lines: the median and the worst of the workloads' ratios. */
export function formatSpread(rows: readonly Row[]): string {
  const line = (name: string, pick: (ratios: number[]) => number): string => {
    const cells = Object.keys(rows[0]).map((engine) => {
      const parts = SITUATIONS.flatMap((situation) => {
        const ratios = rows.flatMap((row) => ratioOf(row, engine, situation) ?? []);
        return ['', formatRatio(ratios.length === rows.length ? pick(ratios) : undefined)];
      });
      return formatCell(...parts, '');
    });
    return formatLine(name, cells).trimEnd();
  };
  return `${line('median', median)}\n${line('worst', (ratios) => Math.max(...ratios))}`;
}

function formatLine(name: string, cells: readonly string[]): string {
  return name.padEnd(NAME_WIDTH) + cells.map((cell) => cell.padStart(CELL_WIDTH)).join('');
}

function formatCell(...parts: string[]): string {
  return parts.map((part) => part.padStart(PART_WIDTH)).join('');
}

function formatTime(milliseconds: number | undefined): string {
  return milliseconds?.toFixed(milliseconds < 10 ? 2 : 0) ?? '';
}

function formatRatio(ratio: number | undefined): string {
  return ratio === undefined ? '' : `${ratio.toFixed(2)}×`;
}
