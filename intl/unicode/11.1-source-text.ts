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
  // 2. The code point is in the basic plane: return one code unit.
  if (codePoint <= 0xffff) return String.fromCharCode(codePoint);
  // 3. Make the leading surrogate from the upper ten bits.
  const cu1 = leadSurrogateOf(codePoint);
  // 4. Make the trailing surrogate from the lower ten bits.
  const cu2 = trailSurrogateOf(codePoint);
  // 5. Return the surrogate pair.
  return String.fromCharCode(cu1, cu2);
}

/**
 * Spells a sequence of code points in UTF-16.
 * @spec 11.1.2 https://tc39.es/ecma262/#sec-codepointstostring
 */
export function CodePointsToString(text: readonly number[]): string {
  // 1. Start with an empty string.
  let result = '';
  // 2. Go through the code points in order, many at a time.
  for (let start = 0; start < text.length; start += UNITS_PER_PIECE) {
    const piece = text.slice(start, start + UNITS_PER_PIECE);
    chargeBytes(Size.Value * piece.length);
    // 2.a. Append their code units.
    result += String.fromCharCode(...codeUnitsOf(piece));
  }
  // 3. Return the encoded string.
  return result;
}

/**
 * Joins the halves of a surrogate pair.
 * @spec 11.1.3 https://tc39.es/ecma262/#sec-utf16decodesurrogatepair
 */
export function UTF16SurrogatePairToCodePoint(lead: number, trail: number): number {
  // 2-3. Combine ten bits from each surrogate into one code point.
  return (lead - 0xd800) * 0x400 + (trail - 0xdc00) + 0x10000;
}

/**
 * Reads the code point that starts at a position within the string.
 * @spec 11.1.4 https://tc39.es/ecma262/#sec-codepointat
 */
export function CodePointAt(string: string, position: number): CodePointRecord {
  // 1. Take the string's length in code units.
  const size = string.length;
  // 3-4. Read the code unit at the position.
  const first = string.charCodeAt(position);
  // 5. The code unit is not a surrogate.
  if (!isLeadingSurrogate(first) && !isTrailingSurrogate(first)) {
    // 5.a. Return it as a code point of one unit.
    return { codePoint: first, codeUnitCount: 1, isUnpairedSurrogate: false };
  }
  // 6. The surrogate is a trailing one, or ends the string, so it starts no pair.
  if (isTrailingSurrogate(first) || position + 1 === size) {
    // 6.a. Return it as an unpaired surrogate.
    return { codePoint: first, codeUnitCount: 1, isUnpairedSurrogate: true };
  }
  // 7. Read the next code unit.
  const second = string.charCodeAt(position + 1);
  // 8. The next code unit is not a trailing surrogate.
  if (!isTrailingSurrogate(second)) {
    // 8.a. Return the first as an unpaired surrogate.
    return { codePoint: first, codeUnitCount: 1, isUnpairedSurrogate: true };
  }
  // 9. Combine the pair into a code point.
  const codePoint = UTF16SurrogatePairToCodePoint(first, second);
  // 10. Return the code point, which takes two code units.
  return { codePoint, codeUnitCount: 2, isUnpairedSurrogate: false };
}

/**
 * Decodes a whole string, keeping lone surrogates.
 * @spec 11.1.5 https://tc39.es/ecma262/#sec-stringtocodepoints
 */
export function StringToCodePoints(string: string): number[] {
  // 1. Start with an empty list of code points.
  const codePoints: number[] = [];
  // 2. Take the string's length in code units.
  const size = string.length;
  // 3. Start at the first code unit.
  let position = 0;
  // 4. Go on while code units remain.
  while (position < size) {
    // 4.a. Decode the code point at this position.
    const { codePoint, codeUnitCount } = CodePointAt(string, position);
    // 4.b. Add the code point to the list.
    chargeBytes(Size.AddedValue);
    codePoints.push(codePoint);
    // 4.c. Move past its one or two code units.
    position += codeUnitCount;
  }
  // 5. Return the code points.
  return codePoints;
}
