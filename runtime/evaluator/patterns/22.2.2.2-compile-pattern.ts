import type { Pattern } from '../../../compiler/regexp/parse-nodes.ts';
import type { RegExpRecord } from '../../../compiler/regexp/index.ts';
import { Assert, chargeSteps } from '../../../abstract-ops/index.ts';
import { type CaptureList, type MatchResult, newContinuation } from './22.2.2.1-notation.ts';
import { CompileSubpattern } from './22.2.2.3-compile-subpattern.ts';
import type { Input } from './22.2.7-input.ts';
import { call, runToEnd } from './trampoline.ts';

/**
 * `Pattern :: Disjunction`
 * @spec 22.2.2.2 https://tc39.es/ecma262/#sec-compilepattern
 */
export function CompilePattern(
  pattern: Pattern,
  regexpRecord: RegExpRecord,
): (input: Input, index: number) => MatchResult {
  // 1. Compile the whole pattern, to be matched from left to right.
  const m = CompileSubpattern(pattern.disjunction, regexpRecord, 'forward');
  // 2. Make the function that tries the pattern at one index.
  return (input, index) => {
    Assert(index >= 0 && index <= input.length);
    // 2.c. Make the continuation for the end of the pattern.
    const c = newContinuation((y) => {
      // 2.c.ii. Nothing is left to match, so this state is the match.
      return y;
    });
    // 2.d. No group has captured anything yet.
    chargeSteps(regexpRecord.capturingGroupsCount >>> 2);
    const capability: CaptureList = new Array(regexpRecord.capturingGroupsCount + 1).fill(
      undefined,
    );
    // 2.e. Start at the given index.
    const x = { input, endIndex: index, captures: capability };
    // 2.f. Match the pattern from there.
    return runToEnd(call(m, x, c));
  };
}
