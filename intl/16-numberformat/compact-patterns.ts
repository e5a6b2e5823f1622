// Chooses among a locale's compact patterns: `0K`, `00K`, `000K`, `0M` and so on.
import type { CompactPatterns, PluralForms } from '../locale-data/numbers.ts';

/** The pattern by which a locale says that it does not shorten numbers of some size. */
const NOT_SHORTENED = '0';

/** No locale has patterns for numbers longer than this. */
const LARGEST_MAGNITUDE = 20;

/** Numbers beyond the last pattern use the last. */
function listedMagnitude(patterns: CompactPatterns, magnitude: number): number | undefined {
  for (let listed = Math.min(magnitude, LARGEST_MAGNITUDE); listed > 0; listed--) {
    if (listed in patterns) return listed;
  }
  return undefined;
}

/** A pattern has a zero for each digit that stays before the point. */
export function compactExponent(patterns: CompactPatterns, magnitude: number): number {
  const listed = listedMagnitude(patterns, magnitude);
  if (listed === undefined) return 0;
  const pattern = patterns[listed].other;
  return pattern === NOT_SHORTENED ? 0 : listed + 1 - /0+/.exec(pattern)![0].length;
}

/** `exactValue` is the scaled number if that is 0 or 1, which can have a pattern of its own. */
export function compactPattern(
  patterns: CompactPatterns,
  magnitude: number,
  category: string,
  exactValue: string | undefined,
): string | undefined {
  const listed = listedMagnitude(patterns, magnitude);
  if (listed === undefined) return undefined;
  const forms: PluralForms = patterns[listed];
  const pattern = forms[exactValue ?? category] ?? forms[category] ?? forms.other;
  return pattern === NOT_SHORTENED ? undefined : pattern;
}
