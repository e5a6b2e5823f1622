import { expect, test } from 'vitest';
import { float16FromBits, float16ToBits, roundToFloat16 } from './float16.ts';

test('known bit patterns', () => {
  const patterns = [0x0001, 0x03ff, 0x0400, 0x3c00, 0x7bff, 0x7c00, 0x7c01, 0x8000, 0xc000];
  expect(patterns.map(float16FromBits)).toEqual([
    1 / 16777216,
    1023 / 16777216,
    1 / 16384,
    1,
    65504,
    Infinity,
    NaN,
    -0,
    -2,
  ]);
});

test('every value survives a round trip, and every tie goes to the even neighbour', () => {
  const wrong = [];
  for (let bits = 0; bits < 0x7bff; bits++) {
    const value = float16FromBits(bits);
    const tie = (value + float16FromBits(bits + 1)) / 2;
    const inputs = [value, -value, tie * (1 - 2 ** -50), tie, tie * (1 + 2 ** -50)];
    const expected = [bits, bits | 0x8000, bits, bits + (bits & 1), bits + 1];
    if (inputs.some((input, index) => float16ToBits(input) !== expected[index])) wrong.push(bits);
  }
  expect(wrong).toEqual([]);
});

test('overflow starts half-way past the largest value', () => {
  expect([65519.99, 65520, -1e300].map(roundToFloat16)).toEqual([65504, Infinity, -Infinity]);
});
