import { type TokenCategory, tokenize } from '../../../compiler/tokenize.ts';

/** ANSI foreground colours. Literals have those in which their values are printed. */
const COLORS: Partial<Record<TokenCategory, number>> = {
  keyword: 35,
  number: 33,
  string: 32,
  template: 32,
  regexp: 31,
  comment: 90,
  'private-name': 36,
};

/** The text from offset `from` on, coloured. What comes before is only context. */
export function highlight(text: string, from = 0): string {
  let painted = '';
  let done = from;
  for (const { category, start, end } of tokenize(text)) {
    const color = COLORS[category];
    if (color === undefined || end <= from) continue;
    const visibleStart = Math.max(start, from);
    painted += `${text.slice(done, visibleStart)}\x1b[${color}m${text.slice(visibleStart, end)}\x1b[39m`;
    done = end;
  }
  return painted + text.slice(done);
}
