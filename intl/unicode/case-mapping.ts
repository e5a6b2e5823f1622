/** Unicode's default case conversion and simple case folding, which no locale affects. */
import { chargeSteps, joinStrings, watchClock } from '../../abstract-ops/index.ts';
import {
  CASE_IGNORABLE,
  CASED,
  LOWERCASE,
  SIMPLE_CASE_FOLDING,
  UPPERCASE,
} from '../generated/case-mapping.ts';
import { CodePointAt, CodePointsToString, isTrailingSurrogate } from './11.1-source-text.ts';
import { setHas } from './code-point-set.ts';
import { decodeMapping, decodeSet, lazily } from './table-format.ts';

const CAPITAL_SIGMA = 0x3a3;
const FINAL_SIGMA = '\u03c2';

const cased = lazily(() => decodeSet(CASED));
const caseIgnorable = lazily(() => decodeSet(CASE_IGNORABLE));
const lowercaseMappings = lazily(() => decodeReplacements(LOWERCASE));

/** The uppercase of every code point that has one. It may be several code points long. */
export const uppercaseMappings = lazily(() => decodeReplacements(UPPERCASE));

/** The simple case folding of every code point that it changes. */
export const simpleCaseFoldings = lazily(
  (): ReadonlyMap<number, number> =>
    new Map([...decodeMapping(SIMPLE_CASE_FOLDING)].map(([from, [to]]) => [from, to])),
);

function decodeReplacements(table: string): ReadonlyMap<number, string> {
  return new Map([...decodeMapping(table)].map(([from, to]) => [from, CodePointsToString(to)]));
}

function isAscii(string: string): boolean {
  for (let index = 0; index < string.length; index++) {
    watchClock(index);
    if (string.charCodeAt(index) > 0x7f) return false;
  }
  return true;
}

/** Whether the nearest letter in a direction, past accents and the like, has case. */
export function hasCasedNeighbour(string: string, position: number, direction: 1 | -1): boolean {
  for (let index = position + direction; index >= 0 && index < string.length; index += direction) {
    chargeSteps(1);
    const isSecondHalf =
      index > 0 &&
      isTrailingSurrogate(string.charCodeAt(index)) &&
      CodePointAt(string, index - 1).codeUnitCount === 2;
    if (isSecondHalf) continue;
    const { codePoint } = CodePointAt(string, index);
    if (!setHas(caseIgnorable(), codePoint)) return setHas(cased(), codePoint);
  }
  return false;
}

/** Unicode's Final_Sigma condition: the letter at the position ends a word. */
function endsWord(string: string, position: number): boolean {
  return hasCasedNeighbour(string, position, -1) && !hasCasedNeighbour(string, position, 1);
}

/** What a code point of a string is to become, or undefined to leave it. */
export type Replacer = (codePoint: number, position: number) => string | undefined;

function replaceCodePoints(string: string, replacementFor: Replacer): string {
  let result = '';
  let copiedUpTo = 0;
  for (let position = 0; position < string.length;) {
    const { codePoint, codeUnitCount } = CodePointAt(string, position);
    chargeSteps(1);
    const replacement = replacementFor(codePoint, position);
    if (replacement !== undefined) {
      result = joinStrings(result, string.slice(copiedUpTo, position) + replacement);
      copiedUpTo = position + codeUnitCount;
    }
    position += codeUnitCount;
  }
  return result + string.slice(copiedUpTo);
}

/** @param tailoring A language's own mappings, which come before the default ones. */
export function toLowercase(string: string, tailoring?: Replacer): string {
  if (tailoring === undefined && isAscii(string)) return string.toLowerCase();
  const mappings = lowercaseMappings();
  return replaceCodePoints(string, (codePoint, position) =>
    codePoint === CAPITAL_SIGMA && endsWord(string, position)
      ? FINAL_SIGMA
      : (tailoring?.(codePoint, position) ?? mappings.get(codePoint)),
  );
}

/** @param tailoring A language's own mappings, which come before the default ones. */
export function toUppercase(string: string, tailoring?: Replacer): string {
  if (tailoring === undefined && isAscii(string)) return string.toUpperCase();
  const mappings = uppercaseMappings();
  return replaceCodePoints(
    string,
    (codePoint, position) => tailoring?.(codePoint, position) ?? mappings.get(codePoint),
  );
}

/** The code point that stands for all the cases of a letter. */
export function simpleCaseFold(codePoint: number): number {
  return simpleCaseFoldings().get(codePoint) ?? codePoint;
}
