// What work on BigInts is charged. The host cannot be interrupted in an operation, so its cost is
// predicted from the sizes of the operands, in 64-bit words. The formulas follow V8's algorithms.
// Even a size takes work to find out, so none of this is done unless the call has limits.
import { agent, chargeBytes, chargeSteps } from './9.6-agents.ts';
import { Size } from './sizes.ts';
import { chargeForString } from './string-costs.ts';

const WORD_BITS = 64;
const WORD_BYTES = 8;

/** V8 refuses a BigInt of more than 2³⁰ bits, and other hosts do so sooner. */
const MAX_WORDS = 2 ** 30 / WORD_BITS;

/** Adding, shifting, copying and comparing go through this many words in a step. */
const WORDS_PER_STEP = 4;

/** The size, rounded up to a power of two. The pass that finds it is paid for. */
function wordsIn(x: bigint): number {
  let words = 1;
  while (BigInt.asIntN(words * WORD_BITS, x) !== x) {
    chargeSteps(Math.floor(words / WORDS_PER_STEP));
    words *= 2;
  }
  return words;
}

function charge(resultWords: number, steps: number): void {
  const words = Math.ceil(Math.min(resultWords, MAX_WORDS));
  chargeBytes(Size.BigInt + WORD_BYTES * words);
  chargeSteps(Math.floor(steps + words / WORDS_PER_STEP));
}

/** Quadratic for short operands, and about n log n for long ones. */
function stepsToMultiply(x: number, y: number): number {
  const shorter = Math.min(x, y);
  return Math.max(x, y) * Math.min(shorter / 12, 2.5 * Math.log2(shorter + 1));
}

/** To or from digits, by divide and conquer. */
function stepsToConvert(words: number): number {
  return (stepsToMultiply(words, words) * Math.log2(words + 1)) / 2;
}

/** Pays for an operation whose result is about as long as its longer operand. */
export function chargeForBigIntSum(x: bigint, y = 0n): void {
  if (agent.meter !== null) charge(Math.max(wordsIn(x), wordsIn(y)), 0);
}

export function chargeForBigIntComparison(x: bigint): void {
  if (agent.meter !== null) wordsIn(x);
}

export function chargeForBigIntProduct(x: bigint, y: bigint): void {
  if (agent.meter === null) return;
  const xWords = wordsIn(x);
  const yWords = wordsIn(y);
  charge(xWords + yWords, stepsToMultiply(xWords, yWords));
}

export function chargeForBigIntQuotient(x: bigint, y: bigint): void {
  if (agent.meter === null) return;
  const xWords = wordsIn(x);
  const yWords = wordsIn(y);
  // The sizes are rounded, so equal ones can still leave a quotient of half that size.
  charge(xWords, xWords < yWords ? 0 : 4 * stepsToMultiply(xWords - yWords / 2, yWords));
}

export function chargeForBigIntShift(x: bigint, bitsLeft: bigint): void {
  if (agent.meter === null || x === 0n) return;
  charge(wordsIn(x) + Math.max(Number(bitsLeft), 0) / WORD_BITS, 0);
}

export function chargeForBigIntPower(base: bigint, exponent: bigint): void {
  if (agent.meter === null || (base >= -1n && base <= 1n)) return;
  const baseBits = Math.min(Math.log2(Math.abs(Number(base))), wordsIn(base) * WORD_BITS);
  const words = Math.min((baseBits * Number(exponent)) / WORD_BITS, MAX_WORDS);
  // The last squaring takes as long as all those before it. A power of two is a single bit.
  charge(words, base === 2n ? 0 : 2 * stepsToMultiply(words / 2, words / 2));
}

/** Pays for `BigInt.asIntN` or `asUintN`, whose result has at most this many bits. */
export function chargeForBigIntTruncation(x: bigint, bits: number, fillsAllBits: boolean): void {
  if (agent.meter === null) return;
  charge(fillsAllBits ? bits / WORD_BITS : Math.min(bits / WORD_BITS, wordsIn(x)), 0);
}

export function chargeForBigIntDigits(x: bigint, radix: number): void {
  if (agent.meter === null) return;
  const words = wordsIn(x);
  const bitsPerDigit = Math.log2(radix);
  chargeForString(Math.ceil((words * WORD_BITS) / bitsPerDigit));
  chargeSteps(Math.floor(Number.isInteger(bitsPerDigit) ? words : stepsToConvert(words)));
}

export function chargeForBigIntParsing(text: string): void {
  if (agent.meter === null) return;
  const words = (text.length * 4) / WORD_BITS;
  const isDecimal = !/^0[box]/i.test(text.slice(0, 2));
  charge(words, text.length / 4 + (isDecimal ? stepsToConvert(words) / 2 : 0));
}
