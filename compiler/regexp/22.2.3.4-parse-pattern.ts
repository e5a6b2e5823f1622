import { PatternParser } from './22.2.1-patterns.ts';
import type { Pattern } from './parse-nodes.ts';
import { PatternError, PatternReader } from './pattern-reader.ts';

/**
 * Parses a pattern by the grammar that its flags select.
 * @spec 22.2.3.4 https://tc39.es/ecma262/#sec-parsepattern
 * @spec B.1.2.9 https://tc39.es/ecma262/#sec-parsepattern-annexb
 * @compiled
 */
export function ParsePattern(patternText: string, u: boolean, v: boolean): Pattern | PatternError {
  // 1-1.a. Each selects a different grammar.
  if (u && v) return new PatternError('the u and v flags cannot be used together');
  // 2-4.a. Annex B parses again on finding a group name; looking for one first comes to the same.
  const { count, anyIsNamed } = surveyGroups(patternText);
  const reader = new PatternReader(patternText, u || v, v, u || v || anyIsNamed);
  // 5. The tree, or the first error.
  try {
    return new PatternParser(reader, count).parsePattern();
  } catch (error) {
    if (error instanceof PatternError) return error;
    throw error;
  }
}

/**
 * Counts capturing groups without parsing. Nested classes need no care: in a valid pattern, a
 * parenthesis inside one is always escaped.
 */
function surveyGroups(text: string): { count: number; anyIsNamed: boolean } {
  let count = 0;
  let anyIsNamed = false;
  let inClass = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (character === '[') inClass = true;
    else if (character === ']') inClass = false;
    else if (character === '(' && !inClass) {
      const opens = (opening: string): boolean => text.startsWith(opening, index);
      const isNamed = opens('(?<') && !opens('(?<=') && !opens('(?<!');
      if (isNamed || !opens('(?')) count++;
      anyIsNamed ||= isNamed;
    }
  }
  return { count, anyIsNamed };
}
