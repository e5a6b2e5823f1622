import {
  chargeSteps,
  Get,
  joinStrings,
  type JSObject,
  searchForward,
  StringIndexOf,
  ToString,
} from '../../../../abstract-ops/index.ts';

function isDigit(character: string): boolean {
  return character >= '0' && character <= '9';
}

/**
 * Expands the `$` references in a replacement template, for one match.
 * @spec 22.1.3.19.1 https://tc39.es/ecma262/#sec-getsubstitution
 */
export function GetSubstitution(
  matched: string,
  string: string,
  position: number,
  captures: readonly (string | undefined)[],
  namedCaptures: JSObject | undefined,
  replacementTemplate: string,
): string {
  // 1. Count the string's code units.
  const stringLength = string.length;
  // 3. Start with an empty result.
  let result = '';
  // 4. Start at the template's beginning.
  let offset = 0;
  // 5. Each turn takes a reference, or a run of plain text.
  while (offset < replacementTemplate.length) {
    chargeSteps(1);
    const selector =
      replacementTemplate[offset] === '$' ? replacementTemplate.charAt(offset + 1) : '';
    let ref: string;
    let refReplacement: string;
    // 5.b. Next comes `$$`, an escaped dollar sign.
    if (selector === '$') {
      // 5.b.i. Consume both characters.
      ref = '$$';
      // 5.b.ii. Put in one dollar sign.
      refReplacement = '$';
    }
    // 5.c. Next come a dollar sign and a backtick.
    else if (selector === '`') {
      // 5.c.i. Consume both characters.
      ref = '$`';
      // 5.c.ii. Put in all that precedes the match.
      refReplacement = string.slice(0, position);
    }
    // 5.d. Next comes `$&`.
    else if (selector === '&') {
      // 5.d.i. Consume both characters.
      ref = '$&';
      // 5.d.ii. Put in the match itself.
      refReplacement = matched;
    }
    // 5.e. Next comes `$'`.
    else if (selector === "'") {
      // 5.e.i. Consume both characters.
      ref = "$'";
      // 5.e.ii. Measure the match.
      const matchLength = matched.length;
      // 5.e.iii. Find where it ends, which a custom `exec` can put past the string's end.
      const tailPosition = position + matchLength;
      // 5.e.iv. Put in all that follows the match.
      refReplacement = string.slice(Math.min(tailPosition, stringLength));
    }
    // 5.f. Next come a dollar sign and a digit, for a numbered capture.
    else if (isDigit(selector)) {
      let digitCount: number;
      // 5.f.i. A second digit follows: read two, and never more.
      if (isDigit(replacementTemplate.charAt(offset + 2))) digitCount = 2;
      else digitCount = 1;
      // 5.f.ii. Take the digits.
      let digits = replacementTemplate.slice(offset + 1, offset + 1 + digitCount);
      // 5.f.iii. Read them as a group's number. A leading zero is allowed.
      let index = Number(digits);
      // 5.f.v. Count the groups.
      const captureLength = captures.length;
      // 5.f.vi. Two digits name no group, so `$10` is `$1` and then a zero.
      if (index > captureLength && digitCount === 2) {
        // 5.f.vi.2. Read only one digit.
        digitCount = 1;
        // 5.f.vi.3. Keep the first.
        digits = digits[0];
        // 5.f.vi.4. Read it as the group's number.
        index = Number(digits);
      }
      // 5.f.vii. Consume the dollar sign and its digits.
      ref = replacementTemplate.slice(offset, offset + 1 + digitCount);
      // 5.f.viii. The pattern has a group of that number.
      if (index >= 1 && index <= captureLength) {
        // 5.f.viii.1. Take what the group captured.
        const capture = captures[index - 1];
        // 5.f.viii.2-5.f.viii.2.a. The group took no part: put in nothing.
        if (capture === undefined) refReplacement = '';
        // 5.f.viii.3.a. Put in the captured text.
        else refReplacement = capture;
      } else {
        // 5.f.ix.1. A reference to no group, such as `$0`, stays as plain text.
        refReplacement = ref;
      }
    }
    // 5.g. Next comes `$<`, for a named capture.
    else if (selector === '<') {
      // 5.g.i. Find the closing bracket.
      const gtPosition = StringIndexOf(replacementTemplate, '>', offset);
      // 5.g.ii. There is no closing bracket, or the pattern names no groups.
      if (gtPosition === 'not-found' || namedCaptures === undefined) {
        // 5.g.ii.1. Consume only the `$<`.
        ref = '$<';
        // 5.g.ii.2. Keep it as plain text.
        refReplacement = ref;
      } else {
        // 5.g.iii.1. Consume everything through the closing bracket.
        ref = replacementTemplate.slice(offset, gtPosition + 1);
        // 5.g.iii.2. Take the name between the brackets.
        const groupName = replacementTemplate.slice(offset + 2, gtPosition);
        // 5.g.iii.4. Read the capture of that name.
        const capture = Get(namedCaptures, groupName);
        // 5.g.iii.5-5.g.iii.5.a. The group is unknown or took no part: put in nothing.
        if (capture === undefined) refReplacement = '';
        // 5.g.iii.6.a. Put in the capture, converted to a string.
        else refReplacement = ToString(capture);
      }
    } else {
      // 5.h.i. Consume plain text, up to the next dollar sign at once.
      const nextDollar = searchForward(replacementTemplate, '$', offset + 1);
      ref = replacementTemplate.slice(offset, nextDollar === -1 ? undefined : nextDollar);
      // 5.h.ii. Keep that text as it is.
      refReplacement = ref;
    }
    // 5.i. Measure what was consumed.
    const refLength = ref.length;
    // 5.j. Move past it in the template.
    offset += refLength;
    // 5.k. Append its replacement, which is not scanned for references.
    result = joinStrings(result, refReplacement);
  }
  // 6. Return the result.
  return result;
}
