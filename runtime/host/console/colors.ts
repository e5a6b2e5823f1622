// Terminal colours, and how much room a text takes on a terminal.

/** The ANSI codes that turn each style on and off. The choice of colours is Node's. */
const STYLES = {
  /** Numbers and booleans. */
  number: [33, 39],
  /** Strings and symbols. */
  string: [32, 39],
  /** `undefined`, and the holes of an array. */
  absent: [90, 39],
  null: [1, 22],
  date: [35, 39],
  regexp: [31, 39],
  /** Functions, and the printer's own remarks. */
  special: [36, 39],
} as const;

export type Style = keyof typeof STYLES;

export type Paint = (style: Style, text: string) => string;

export const withoutColor: Paint = (_style, text) => text;

export const withColor: Paint = (style, text) => {
  const [on, off] = STYLES[style];
  return `\x1b[${on}m${text}\x1b[${off}m`;
};

// eslint-disable-next-line no-control-regex -- An ANSI code starts with the escape character.
const ANSI_CODE = /\x1b\[\d\d?m/g;

export function stripColors(text: string): string {
  return text.replace(ANSI_CODE, '');
}

type Ranges = readonly (readonly [first: number, last: number])[];

/** The main blocks of combining marks, joiners and variation selectors. */
const ZERO_WIDTH: Ranges = [
  [0x300, 0x36f],
  [0x200b, 0x200f],
  [0x20d0, 0x20ff],
  [0xfe00, 0xfe0f],
];

/** The main blocks of East Asian scripts, full-width forms and emoji. */
const DOUBLE_WIDTH: Ranges = [
  [0x1100, 0x115f],
  [0x2e80, 0xa4cf],
  [0xac00, 0xd7a3],
  [0xf900, 0xfaff],
  [0xff01, 0xff60],
  [0x1f300, 0x1faff],
  [0x20000, 0x3fffd],
];

/** The columns that one line of text fills. */
export function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  for (const character of stripColors(text)) {
    const codePoint = character.codePointAt(0)!;
    if (!isIn(ZERO_WIDTH, codePoint)) width += isIn(DOUBLE_WIDTH, codePoint) ? 2 : 1;
  }
  return width;
}

function isIn(ranges: Ranges, codePoint: number): boolean {
  return ranges.some(([first, last]) => codePoint >= first && codePoint <= last);
}
