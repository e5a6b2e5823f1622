import { ParsePattern } from './22.2.3.4-parse-pattern.ts';
import { PatternError } from './pattern-reader.ts';

interface FlagFault {
  readonly kind: 'unknown' | 'repeated';
  readonly flag: string;
}

/** The first fault in a string of flags, if it has one. */
export function checkFlags(flags: string): FlagFault | undefined {
  let seen = '';
  for (const flag of flags) {
    if (!'dgimsuvy'.includes(flag)) return { kind: 'unknown', flag };
    if (seen.includes(flag)) return { kind: 'repeated', flag };
    seen += flag;
  }
  return undefined;
}

export function describeFault({ kind, flag }: FlagFault): string {
  return `${kind} flag '${flag}'`;
}

/**
 * Gives the fault in a regular expression literal, or undefined if it is valid.
 * @spec 13.2.7.2 https://tc39.es/ecma262/#sec-isvalidregularexpressionliteral
 */
export function checkRegExpLiteral(pattern: string, flags: string): PatternError | undefined {
  // 1. Look through the letters after the closing slash.
  const fault = checkFlags(flags);
  // 2. A letter that is no flag makes the literal invalid.
  if (fault?.kind === 'unknown') return new PatternError(describeFault(fault));
  // 3. So does a flag that is given twice.
  if (fault?.kind === 'repeated') return new PatternError(describeFault(fault));
  let u: boolean;
  // 4. The `u` flag is given: the pattern is in Unicode mode.
  if (flags.includes('u')) u = true;
  else u = false;
  let v: boolean;
  // 5. The `v` flag is given: its classes are set expressions.
  if (flags.includes('v')) v = true;
  else v = false;
  // 6-7.b. Parser: the pattern's reader takes code units or code points, as the flags say.
  // 8. Parse the text between the slashes.
  const parseResult = ParsePattern(pattern, u, v);
  // 9. A pattern that parses is valid. Its tree is dropped, as many literals are never evaluated.
  if (!(parseResult instanceof PatternError)) return undefined;
  // 10. Any other is invalid.
  return parseResult;
}
