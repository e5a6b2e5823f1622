import { Assert, chargeSteps } from '../../../abstract-ops/index.ts';
import { Canonicalize, type RegExpRecord } from '../../../compiler/regexp/index.ts';
import { type CaptureRange, type Direction, FAILURE, type Matcher } from './22.2.2.1-notation.ts';

/**
 * Matches again what a group has captured. There are several groups if they share a name.
 * @spec 22.2.2.7.2 https://tc39.es/ecma262/#sec-backreference-matcher
 */
export function BackreferenceMatcher(
  regexpRecord: RegExpRecord,
  ns: readonly number[],
  direction: Direction,
): Matcher {
  // 1. Make a Matcher for a second copy of a group's text.
  return (x, c) => {
    // 1.c-1.e. Take the input and the captures so far.
    const { input, captures: capability } = x;
    let r: CaptureRange | undefined = undefined;
    // 1.f. Look at each group that the reference may mean.
    for (const n of ns) {
      chargeSteps(1);
      // 1.f.i. At most one of those groups has captured anything.
      if (capability[n] !== undefined) {
        Assert(r === undefined);
        // 1.f.i.2. This group's capture is the text to match.
        r = capability[n];
      }
    }
    // 1.g. A reference to a group that has captured nothing matches the empty string.
    if (r === undefined) return c(x);
    // 1.h-1.k. Take the current position, and the start and length of the capture.
    const { endIndex } = x;
    const { startIndex: rs, endIndex: re } = r;
    const length = re - rs;
    let f: number;
    // 1.l. Going forward, the new position is the capture's length further on.
    if (direction === 'forward') f = endIndex + length;
    // 1.m. In a lookbehind, the new position is the capture's length further back.
    else f = endIndex - length;
    // 1.n. Take the input's length in characters.
    const inputLength = input.length;
    // 1.o. Fail if the input has too few characters left on that side.
    if (f < 0 || f > inputLength) return FAILURE;
    // 1.p. The copy starts at the earlier of the two positions.
    const g = Math.min(endIndex, f);
    // 1.q. Compare the copy with the capture, and fail at the first character that differs.
    for (let i = 0; i < length; i++) {
      chargeSteps(1);
      const captured = Canonicalize(regexpRecord, input.at(rs + i));
      if (captured !== Canonicalize(regexpRecord, input.at(g + i))) return FAILURE;
    }
    // 1.r. The copy matches: move past it.
    const y = { input, endIndex: f, captures: capability };
    // 1.s. Go on with the rest of the pattern.
    return c(y);
  };
}
