import type { EarlyError } from '../../abstract-ops/early-error.ts';
import type { SourceText } from '../source-text.ts';

/** How many code units of a long line an excerpt shows on each side of the fault. */
const EXCERPT_REACH = 60;

/** A fault in source text: a break with the grammar, or an early error. */
export class ParseError extends Error {
  /** What is wrong, without the position. */
  readonly reason: string;
  readonly filename: string;
  readonly line: number;
  readonly column: number;
  readonly offset: number;
  /** Two lines: the source line, and a caret under the fault. */
  readonly excerpt: string;
  /** The rule that the text breaks. A fault against the grammar itself has none. */
  readonly earlyError: EarlyError | undefined;

  constructor(reason: string, source: SourceText, offset: number, earlyError?: EarlyError) {
    const { line, column } = source.locate(offset);
    super(`${reason} (${source.filename}:${line}:${column})`);
    this.name = 'ParseError';
    this.reason = reason;
    this.filename = source.filename;
    this.line = line;
    this.column = column;
    this.offset = offset;
    this.excerpt = formatExcerpt(source.lineText(line), column - 1);
    this.earlyError = earlyError;
  }
}

function formatExcerpt(line: string, index: number): string {
  const isLong = line.length > 2 * EXCERPT_REACH;
  const from = isLong ? startOfCodePoint(line, Math.max(0, index - EXCERPT_REACH)) : 0;
  const to = isLong ? startOfCodePoint(line, index + EXCERPT_REACH) : line.length;
  const before = (from > 0 ? '...' : '') + line.slice(from, index);
  const after = line.slice(index, to) + (to < line.length ? '...' : '');
  // Repeating the tabs keeps the caret in place however wide they are shown.
  const padding = Array.from(before, (character) => (character === '\t' ? '\t' : ' ')).join('');
  return `${before}${after}\n${padding}^`;
}

/** Steps back from the middle of a surrogate pair. */
function startOfCodePoint(text: string, index: number): number {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
}
