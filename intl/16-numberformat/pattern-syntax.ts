// Reads CLDR's number patterns, such as `¤#,##0.00;(¤#,##0.00)`. The options decide the digits, so
// all that matters of the middle is where its commas are.

export type AffixToken =
  | { readonly type: 'minus' | 'plus' | 'percent' | 'currency' }
  | { readonly type: 'text'; text: string };

export interface Subpattern {
  readonly prefix: AffixToken[];
  /** Empty in a pattern that spells the number out, as French "mille" does. */
  digits: string;
  readonly suffix: AffixToken[];
}

export interface ParsedPattern {
  readonly positive: Subpattern;
  readonly negative: Subpattern | undefined;
}

export interface GroupSizes {
  /** Of the group next to the decimal point. */
  readonly primary: number;
  readonly secondary: number;
}

const SYMBOL_TOKENS: Record<string, AffixToken | undefined> = {
  '-': { type: 'minus' },
  '+': { type: 'plus' },
  '%': { type: 'percent' },
  '¤': { type: 'currency' },
};

export function parsePattern(pattern: string): ParsedPattern {
  const subpatterns: Subpattern[] = [{ prefix: [], digits: '', suffix: [] }];
  for (const [token] of pattern.matchAll(/'[^']*'|[#0][#0,.]*|[^]/g)) {
    const subpattern = subpatterns[subpatterns.length - 1];
    const affix = subpattern.digits === '' ? subpattern.prefix : subpattern.suffix;
    // Outside the negative subpattern, a hyphen is part of a word.
    const symbol = token === '-' && subpatterns.length === 1 ? undefined : SYMBOL_TOKENS[token];
    if (token === ';') subpatterns.push({ prefix: [], digits: '', suffix: [] });
    else if (token[0] === '#' || token[0] === '0') subpattern.digits = token;
    else if (symbol !== undefined) affix.push(symbol);
    else appendText(affix, token[0] === "'" ? token.slice(1, -1) || "'" : token);
  }
  return { positive: subpatterns[0], negative: subpatterns[1] };
}

function appendText(affix: AffixToken[], text: string): void {
  const last = affix.at(-1);
  if (last?.type === 'text') last.text += text;
  else affix.push({ type: 'text', text });
}

/** Undefined for a pattern without commas. */
export function groupSizesOf({ positive }: ParsedPattern): GroupSizes | undefined {
  const [, ...groups] = positive.digits.split('.')[0].split(',');
  if (groups.length === 0) return undefined;
  const primary = groups[groups.length - 1].length;
  return { primary, secondary: groups.at(-2)?.length ?? primary };
}

/**
 * The affixes for a number that is to show a sign or not. A pattern's minus marks the place for
 * whatever signs there are. Brackets mark no place, so they serve only negative numbers.
 */
export function subpatternFor(
  { positive, negative }: ParsedPattern,
  isNegative: boolean,
  hasSign: boolean,
): Subpattern {
  if (!hasSign) return positive;
  if (negative !== undefined) {
    const hasMinus = [...negative.prefix, ...negative.suffix].some(({ type }) => type === 'minus');
    if (isNegative || hasMinus) return negative;
  }
  return { ...positive, prefix: [{ type: 'minus' }, ...positive.prefix] };
}
