// Arranges the entries of a printed object on one line, in columns, or one to a line.
// The thresholds are chosen so that lines break where Node breaks them.
import { stripColors, widthOf } from './colors.ts';

export const LINE_WIDTH = 80;

/** The room kept free on a line, for the key that may come before the object. */
const LINE_MARGIN = 10;
const MAX_ENTRIES_WITHOUT_COLUMNS = 6;
const MAX_COLUMNS = 12;
/** How much taller than wide a character is on a terminal. */
const CHARACTER_ASPECT = 2.5;
const SEPARATOR = ', ';

export type Alignment = 'left' | 'right';

export interface Block {
  /** What comes before the bracket, such as `Map(2)`. */
  readonly label: string;
  readonly brackets: '[]' | '{}';
  readonly entries: readonly string[];
  /** Set for a list, whose entries may share lines. */
  readonly alignment?: Alignment;
  /** Whether it is nested too deeply to be read on one line. */
  readonly isTall?: boolean;
}

/** `1 empty item`, `2 empty items`. */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** @param indent How far the caller will indent the text. */
export function layOut(block: Block, indent: number): string {
  const { label, brackets, entries, alignment, isTall } = block;
  const open = label === '' ? brackets[0] : `${label} ${brackets[0]}`;
  const close = brackets[1];
  if (entries.length === 0) return open + close;
  const rows = alignment && arrangeInColumns(entries, alignment, indent);
  if (rows === undefined && !isTall) {
    const inside = entries.join(SEPARATOR);
    const width = indent + stripColors(open + inside).length + SEPARATOR.length + LINE_MARGIN;
    if (width <= LINE_WIDTH && !(open + inside).includes('\n')) return `${open} ${inside} ${close}`;
  }
  const body = (rows ?? entries).join(',\n').replaceAll('\n', '\n  ');
  return `${open}\n  ${body}\n${close}`;
}

/** The rows of a grid that looks about square, unless the entries are few, long or very uneven. */
function arrangeInColumns(
  entries: readonly string[],
  alignment: Alignment,
  indent: number,
): string[] | undefined {
  if (entries.length <= MAX_ENTRIES_WITHOUT_COLUMNS) return undefined;
  // A note on what was left out gets a line of its own.
  const notes = entries.filter((entry) => entry.startsWith('... '));
  const cells = entries.filter((entry) => !notes.includes(entry));
  if (cells.some((cell) => cell.includes('\n'))) return undefined;
  const columnCount = chooseColumnCount(cells, entries.length, indent);
  if (columnCount <= 1) return undefined;

  const widths = new Array<number>(columnCount).fill(0);
  cells.forEach((cell, index) => {
    widths[index % columnCount] = Math.max(widths[index % columnCount], widthOf(cell));
  });
  const rows: string[] = [];
  for (let start = 0; start < cells.length; start += columnCount) {
    const padded = cells.slice(start, start + columnCount).map((cell, column) => {
      const padding = ' '.repeat(widths[column] - widthOf(cell));
      return alignment === 'right' ? padding + cell + SEPARATOR : cell + SEPARATOR + padding;
    });
    rows.push(padded.join('').trimEnd().slice(0, -1));
  }
  return [...rows, ...notes];
}

function chooseColumnCount(cells: readonly string[], entryCount: number, indent: number): number {
  const widths = cells.map((cell) => widthOf(cell) + SEPARATOR.length);
  const widest = widths.reduce((a, b) => Math.max(a, b));
  const total = widths.reduce((a, b) => a + b);
  const room = LINE_WIDTH - indent;
  const isOneDominant = widest > 8 && total <= 5 * widest;
  if (3 * widest >= room || isOneDominant) return 1;
  // Uneven cells leave many columns narrower than the widest one.
  const typical = Math.max(widest - 3 - Math.sqrt(widest - total / entryCount), 1);
  const square = Math.round(Math.sqrt((CHARACTER_ASPECT * cells.length) / typical));
  return Math.min(square, Math.floor(room / widest), MAX_COLUMNS);
}
