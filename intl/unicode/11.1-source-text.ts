import { chargeBytes, Size } from '../../abstract-ops/index.ts';
import { codeUnitsOf, leadSurrogateOf, trailSurrogateOf, UNITS_PER_PIECE } from './code-units.ts';

/** What CodePointAt finds at a position. */
export interface CodePointRecord {
  readonly codePoint: number;
  readonly codeUnitCount: 1 | 2;
  readonly isUnpairedSurrogate: boolean;
}

export function isLeadingSurrogate(codeUnit: number): boolean {
  return codeUnit >= 0xd800 && codeUnit <= 0xdbff;
}

export function isTrailingSurrogate(codeUnit: number): boolean {
  return codeUnit >= 0xdc00 && codeUnit <= 0xdfff;
}

/**
 * Spells one code point in UTF-16.
 * @spec 11.1.1 https://tc39.es/ecma262/#sec-utf16encodecodepoint
 */
export function UTF16EncodeCodePoint(codePoint: number): string {
  // 2. The basic plane needs one code unit.
  if (codePoint <= 0xffff) return String.fromCharCode(codePoint);
  // 3. The upper ten bits.
  const cu1 = leadSurrogateOf(codePoint);
  // 4. The lower ten bits.
  const cu2 = trailSurrogateOf(codePoint);
  // 5. A surrogate pair.
  return String.fromCharCode(cu1, cu2);
}

/**
 * Spells a sequence of code points in UTF-16.
 * @spec 11.1.2 https://tc39.es/ecma262/#sec-codepointstostring
 */
export function CodePointsToString(text: readonly number[]): string {
  // 1. Nothing yet.
  let result = '';
  // 2. In order, and many at a time.
  for (let start = 0; start < text.length; start += UNITS_PER_PIECE) {
    const piece = text.slice(start, start + UNITS_PER_PIECE);
    chargeBytes(Size.Value * piece.length);
    // 2.a. Two lone surrogates can end up forming a pair.
    result += String.fromCharCode(...codeUnitsOf(piece));
  }
  // 3. All encoded.
  return result;
}

/**
 * Joins the halves of a surrogate pair.
 * @spec 11.1.3 https://tc39.es/ecma262/#sec-utf16decodesurrogatepair
 */
export function UTF16SurrogatePairToCodePoint(lead: number, trail: number): number {
  // 2-3. Ten bits from each, above the basic plane.
  return (lead - 0xd800) * 0x400 + (trail - 0xdc00) + 0x10000;
}

/**
 * Reads the code point that starts at a position within the string.
 * @spec 11.1.4 https://tc39.es/ecma262/#sec-codepointat
 */
export function CodePointAt(string: string, position: number): CodePointRecord {
  // 1. In code units.
  const size = string.length;
  // 3-4. Unless it starts a pair, the code unit is the code point.
  const first = string.charCodeAt(position);
  // 5. The usual case.
  if (!isLeadingSurrogate(first) && !isTrailingSurrogate(first)) {
    // 5.a. A character of the basic plane.
    return { codePoint: first, codeUnitCount: 1, isUnpairedSurrogate: false };
  }
  // 6. No pair can start here; what precedes is not looked at.
  if (isTrailingSurrogate(first) || position + 1 === size) {
    // 6.a. The surrogate stands for itself.
    return { codePoint: first, codeUnitCount: 1, isUnpairedSurrogate: true };
  }
  // 7. The other half, if all is well.
  const second = string.charCodeAt(position + 1);
  // 8. It is not.
  if (!isTrailingSurrogate(second)) {
    // 8.a. The second code unit is left for the next read.
    return { codePoint: first, codeUnitCount: 1, isUnpairedSurrogate: true };
  }
  // 9. A well-formed pair.
  const codePoint = UTF16SurrogatePairToCodePoint(first, second);
  // 10. It takes up both code units.
  return { codePoint, codeUnitCount: 2, isUnpairedSurrogate: false };
}

/**
 * Decodes a whole string, keeping lone surrogates.
 * @spec 11.1.5 https://tc39.es/ecma262/#sec-stringtocodepoints
 */
export function StringToCodePoints(string: string): number[] {
  // 1. Nothing yet.
  const codePoints: number[] = [];
  // 2. In code units.
  const size = string.length;
  // 3. From the start.
  let position = 0;
  // 4. To the end.
  while (position < size) {
    // 4.a. Decode one.
    const { codePoint, codeUnitCount } = CodePointAt(string, position);
    // 4.b. Keep it.
    chargeBytes(Size.AddedValue);
    codePoints.push(codePoint);
    // 4.c. A pair is passed as a whole.
    position += codeUnitCount;
  }
  // 5. All decoded.
  return codePoints;
}
