// Bytes as text, in the encodings of RFC 4648.
import { chargeSteps, joinStrings } from '../../../../abstract-ops/index.ts';

const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

export const BASE64_DIGITS = {
  base64: `${LETTERS_AND_DIGITS}+/`,
  base64url: `${LETTERS_AND_DIGITS}-_`,
};

export type Base64Alphabet = keyof typeof BASE64_DIGITS;

const HEX_DIGITS = '0123456789abcdef';

/** Small enough to pass to the host as arguments. */
const PIECE_LENGTH = 4096;

export function encodeBase64(
  bytes: Uint8Array,
  alphabet: Base64Alphabet,
  omitPadding: boolean,
): string {
  const digits = BASE64_DIGITS[alphabet];
  const length = Math.ceil((bytes.length * 4) / 3);
  const text = buildString(length, (position) => {
    // A digit's six bits lie within two neighbouring bytes.
    const firstBit = position * 6;
    const index = Math.floor(firstBit / 8);
    const pair = (bytes[index] << 8) | (index + 1 < bytes.length ? bytes[index + 1] : 0);
    return digits.charCodeAt((pair >> (10 - (firstBit % 8))) & 0x3f);
  });
  return omitPadding ? text : text.padEnd(Math.ceil(length / 4) * 4, '=');
}

export function encodeHex(bytes: Uint8Array): string {
  return buildString(bytes.length * 2, (position) => {
    const byte = bytes[Math.floor(position / 2)];
    return HEX_DIGITS.charCodeAt(position % 2 === 0 ? byte >> 4 : byte & 0xf);
  });
}

/** Joins long pieces, since adding one character at a time would cost the host a node for each. */
function buildString(length: number, codeUnitAt: (position: number) => number): string {
  let text = '';
  while (text.length < length) {
    const end = Math.min(text.length + PIECE_LENGTH, length);
    const piece: number[] = [];
    for (let position = text.length; position < end; position++) piece.push(codeUnitAt(position));
    chargeSteps(piece.length);
    text = joinStrings(text, String.fromCharCode(...piece));
  }
  return text;
}
