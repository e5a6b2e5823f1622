import { ParsePattern } from './22.2.3.4-parse-pattern.ts';
import { PatternError } from './pattern-reader.ts';

/** Says what is wrong with a string of flags, if anything is. */
export function checkFlags(flags: string): string | undefined {
  let seen = '';
  for (const flag of flags) {
    if (!'dgimsuvy'.includes(flag)) return `unknown flag '${flag}'`;
    if (seen.includes(flag)) return `repeated flag '${flag}'`;
    seen += flag;
  }
  return undefined;
}

/**
 * Gives the fault in a regular expression literal, or undefined if it is valid.
 * @spec 13.2.7.2 https://tc39.es/ecma262/#sec-isvalidregularexpressionliteral
 */
export function checkRegExpLiteral(pattern: string, flags: string): PatternError | undefined {
  // 1-3. Known flags, each at most once.
  const reason = checkFlags(flags);
  if (reason !== undefined) return new PatternError(reason);
  // 4-8. The parser itself reads code units or code points, as the flags say.
  const parseResult = ParsePattern(pattern, flags.includes('u'), flags.includes('v'));
  // 9-10. The tree is dropped: many literals are never evaluated.
  return parseResult instanceof PatternError ? parseResult : undefined;
}
