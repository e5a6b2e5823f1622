/** Regular expressions as the specification runs them: a pattern becomes Matchers that call each other. */
import { type Captures, holding } from '../../../abstract-ops/index.ts';
import {
  HasEitherUnicodeFlag,
  type Pattern,
  type RegExpRecord,
} from '../../../compiler/regexp/index.ts';
import type { PatternCode } from '../../builtins/code-runner.ts';
import { FAILURE, type MatchState } from './22.2.2.1-notation.ts';
import { CompilePattern } from './22.2.2.2-compile-pattern.ts';
import { inputOf } from './22.2.7-input.ts';

export function compilePatternLiterally(pattern: Pattern, regexpRecord: RegExpRecord): PatternCode {
  const matcher = CompilePattern(pattern, regexpRecord);
  const fullUnicode = HasEitherUnicodeFlag(regexpRecord);

  function match(string: string, index: number, sticky: boolean): Captures | null {
    const input = inputOf(string, fullUnicode);
    const first = input.characterIndexOf(index);
    const last = sticky ? first : input.length;
    for (let inputIndex = first; inputIndex <= last; inputIndex++) {
      const result = matcher(input, inputIndex);
      if (result !== FAILURE) return inCodeUnits(inputIndex, result);
    }
    return null;
  }

  return {
    // The closures that the pattern was compiled to are counted by way of its tree.
    matchAt: holding((string: string, index: number) => match(string, index, true), pattern),
    findFrom: holding((string: string, index: number) => match(string, index, false)),
  };
}

/** Matchers count characters. The built-ins want indices into the string. */
function inCodeUnits(startIndex: number, { input, endIndex, captures }: MatchState): Captures {
  const result = new Int32Array(2 * captures.length).fill(-1);
  for (const [group, range] of captures.with(0, { startIndex, endIndex }).entries()) {
    if (range === undefined) continue;
    result[2 * group] = input.stringIndexOf(range.startIndex);
    result[2 * group + 1] = input.stringIndexOf(range.endIndex);
  }
  return result;
}
