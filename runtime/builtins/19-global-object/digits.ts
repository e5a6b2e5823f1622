// Digits and escapes, as parseInt and the escaping functions read and write them.

export const ASCII_WORD_CHARACTERS =
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_';

/** 0 to 9, then 10 to 35 for the letters in either case. Anything else is too big for any radix. */
export function digitValue(codeUnit: number): number {
  if (codeUnit >= 0x30 && codeUnit <= 0x39) return codeUnit - 0x30;
  const lowerCase = codeUnit | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x7a ? lowerCase - 0x61 + 10 : Infinity;
}

/** The value of a string of one or more hexadecimal digits, and of nothing else. */
export function parseHexDigits(digits: string): number | undefined {
  if (digits === '') return undefined;
  let value = 0;
  for (let index = 0; index < digits.length; index++) {
    const digit = digitValue(digits.charCodeAt(index));
    if (digit >= 16) return undefined;
    value = value * 16 + digit;
  }
  return value;
}

/** Upper-case hexadecimal, with leading zeros up to `width`. */
export function formatHex(value: number, width: number): string {
  return value.toString(16).toUpperCase().padStart(width, '0');
}
