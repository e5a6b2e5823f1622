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
  // 1. In code units.
  const stringLength = string.length;
  // 3. Nothing yet.
  let result = '';
  // 4. The remainder of the template is what lies from here on.
  let offset = 0;
  // 5. Each turn takes a reference, or a run of plain text.
  while (offset < replacementTemplate.length) {
    chargeSteps(1);
    const selector =
      replacementTemplate[offset] === '$' ? replacementTemplate.charAt(offset + 1) : '';
    let refLength = 2;
    let refReplacement: string;
    if (selector === '$') {
      // 5.b-5.b.ii. An escaped dollar sign.
      refReplacement = '$';
    } else if (selector === '`') {
      // 5.c-5.c.ii. All that precedes the match.
      refReplacement = string.slice(0, position);
    } else if (selector === '&') {
      // 5.d-5.d.ii. The match itself.
      refReplacement = matched;
    } else if (selector === "'") {
      // 5.e-5.e.iv. All that follows it. A custom `exec` can claim a match that runs past the end.
      refReplacement = string.slice(Math.min(position + matched.length, stringLength));
    }
    // 5.f. A numbered capture.
    else if (isDigit(selector)) {
      // 5.f.i. Never more than two.
      let digitCount = isDigit(replacementTemplate.charAt(offset + 2)) ? 2 : 1;
      // 5.f.ii-5.f.iii. A leading zero is allowed.
      let index = Number(replacementTemplate.slice(offset + 1, offset + 1 + digitCount));
      // 5.f.v-5.f.vi. With fewer than ten groups, `$10` is `$1` and then a zero.
      if (index > captures.length && digitCount === 2) {
        digitCount = 1;
        index = Number(selector);
      }
      // 5.f.vii. The dollar sign and its digits.
      refLength = 1 + digitCount;
      if (index >= 1 && index <= captures.length) {
        // 5.f.viii-5.f.viii.3. A group that took no part gives nothing.
        refReplacement = captures[index - 1] ?? '';
      } else {
        // 5.f.ix.1. One that does not exist, such as `$0`, is plain text.
        refReplacement = replacementTemplate.slice(offset, offset + refLength);
      }
    }
    // 5.g. A named capture.
    else if (selector === '<') {
      // 5.g.i. The name may hold anything else.
      const gtPosition = StringIndexOf(replacementTemplate, '>', offset);
      if (gtPosition === 'not-found' || namedCaptures === undefined) {
        // 5.g.ii-5.g.ii.2. Plain text, as it was before groups had names.
        refReplacement = '$<';
      } else {
        // 5.g.iii.1-5.g.iii.2. Up to the closing bracket.
        refLength = gtPosition + 1 - offset;
        const groupName = replacementTemplate.slice(offset + 2, gtPosition);
        // 5.g.iii.4. A custom `exec` can supply any object.
        const capture = Get(namedCaptures, groupName);
        // 5.g.iii.5-5.g.iii.6. Here an unknown group gives nothing.
        refReplacement = capture === undefined ? '' : ToString(capture);
      }
    } else {
      // 5.h.i-5.h.ii. Plain text, taken up to the next dollar sign at once.
      const nextDollar = searchForward(replacementTemplate, '$', offset + 1);
      refReplacement = replacementTemplate.slice(
        offset,
        nextDollar === -1 ? undefined : nextDollar,
      );
      refLength = refReplacement.length;
    }
    // 5.i-5.k. What was put in is not scanned for references.
    offset += refLength;
    result = joinStrings(result, refReplacement);
  }
  // 6. Done.
  return result;
}
