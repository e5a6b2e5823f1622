import { chargeBytes, Size, watchClock } from '../abstract-ops/index.ts';

/** A place in source text. Both numbers count from 1, and columns count UTF-16 code units. */
export interface SourceLocation {
  readonly line: number;
  readonly column: number;
}

/** The text of a script or module and its name. Turns offsets into lines and columns. */
export class SourceText {
  readonly text: string;
  readonly filename: string;
  /** The offset at which each line starts. Built on first use: most programs never ask. */
  private lineStarts: number[] | undefined;

  constructor(text: string, filename: string) {
    this.text = text;
    this.filename = filename;
  }

  /** Finds the line and column of an offset. */
  locate(offset: number): SourceLocation {
    const starts = (this.lineStarts ??= findLineStarts(this.text));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  /** The text of a line without its terminator; empty if there is no such line. */
  lineText(line: number): string {
    const starts = (this.lineStarts ??= findLineStarts(this.text));
    if (line < 1 || line > starts.length) return '';
    const start = starts[line - 1];
    let end = line < starts.length ? starts[line] : this.text.length;
    while (end > start && endsLine(this.text.charCodeAt(end - 1))) end--;
    return this.text.slice(start, end);
  }
}

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const LINE_SEPARATOR = 0x2028;
const PARAGRAPH_SEPARATOR = 0x2029;

function endsLine(code: number): boolean {
  return (
    code === LINE_FEED ||
    code === CARRIAGE_RETURN ||
    code === LINE_SEPARATOR ||
    code === PARAGRAPH_SEPARATOR
  );
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    watchClock(offset);
    if (!endsLine(code)) continue;
    if (code === CARRIAGE_RETURN && text.charCodeAt(offset + 1) === LINE_FEED) offset++;
    chargeBytes(Size.Value);
    starts.push(offset + 1);
  }
  return starts;
}
