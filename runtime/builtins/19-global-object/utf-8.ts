// UTF-8, one code point at a time.

/** The first code point that needs one, two, three and four octets. */
const FIRST_CODE_POINTS = [0, 0x80, 0x800, 0x10000];

export function encodeUTF8(codePoint: number): number[] {
  const continuation = (shift: number): number => 0x80 | ((codePoint >> shift) & 0x3f);
  if (codePoint < 0x80) return [codePoint];
  if (codePoint < 0x800) return [0xc0 | (codePoint >> 6), continuation(0)];
  if (codePoint < 0x10000) return [0xe0 | (codePoint >> 12), continuation(6), continuation(0)];
  return [0xf0 | (codePoint >> 18), continuation(12), continuation(6), continuation(0)];
}

/**
 * Decodes two to four octets, as many as the first announces. Gives `undefined` for a bad
 * continuation, an overlong form, a surrogate, or a value past the end of Unicode.
 */
export function decodeUTF8(octets: readonly number[]): number | undefined {
  let codePoint = octets[0] & (0x7f >> octets.length);
  for (let index = 1; index < octets.length; index++) {
    if ((octets[index] & 0xc0) !== 0x80) return undefined;
    codePoint = (codePoint << 6) | (octets[index] & 0x3f);
  }
  const isOverlong = codePoint < FIRST_CODE_POINTS[octets.length - 1];
  const isSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
  return isOverlong || isSurrogate || codePoint > 0x10ffff ? undefined : codePoint;
}
