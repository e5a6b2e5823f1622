/**
 * The format of the generated tables. A table is a string literal, which costs the host almost
 * nothing to load, and is decoded when first needed.
 *
 * Every table is a list of non-negative integers. An integer is written five bits to a character,
 * lowest bits first; the sixth bit of a character says that another follows.
 */
import { withoutCharge } from '../../abstract-ops/index.ts';
import type { CodePointSet } from './code-point-set.ts';

/** Code points mapped to sequences of integers. */
export type Mapping = Map<number, readonly number[]>;

const FIRST_DIGIT = 0x3f;
const MORE = 0x20;

function encodeIntegers(integers: readonly number[]): string {
  let text = '';
  for (let integer of integers) {
    for (; integer >= MORE; integer >>>= 5) {
      text += String.fromCharCode(FIRST_DIGIT + MORE + (integer % MORE));
    }
    text += String.fromCharCode(FIRST_DIGIT + integer);
  }
  return text;
}

function decodeIntegers(text: string): number[] {
  const integers: number[] = [];
  let integer = 0;
  let shift = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - FIRST_DIGIT;
    integer |= (digit % MORE) << shift;
    shift += 5;
    if (digit < MORE) {
      integers.push(integer);
      integer = 0;
      shift = 0;
    }
  }
  return integers;
}

/** Interleaves negative and positive numbers, so that small ones of either sign stay short. */
function toUnsigned(difference: number): number {
  return (difference << 1) ^ (difference >> 31);
}

function toSigned(integer: number): number {
  return (integer >>> 1) ^ -(integer & 1);
}

/** Stores a set as the distances between its boundaries. */
export function encodeSet(set: CodePointSet): string {
  return encodeIntegers(set.map((boundary, index) => boundary - (set[index - 1] ?? 0)));
}

export function decodeSet(text: string): CodePointSet {
  const boundaries = decodeIntegers(text);
  for (let index = 1; index < boundaries.length; index++) {
    boundaries[index] += boundaries[index - 1];
  }
  return boundaries;
}

/** Stores each sequence as its length, then each item's distance from that of the one before. */
export function encodeSequences(sequences: readonly (readonly number[])[]): string {
  return encodeIntegers(
    sequences.flatMap((sequence, row) => [
      sequence.length,
      ...sequence.map((item, column) => toUnsigned(item - (sequences[row - 1]?.[column] ?? 0))),
    ]),
  );
}

export function decodeSequences(text: string): number[][] {
  const integers = decodeIntegers(text);
  const sequences: number[][] = [];
  let previous: number[] = [];
  for (let index = 0; index < integers.length;) {
    const length = integers[index++];
    const sequence: number[] = [];
    for (let column = 0; column < length; column++) {
      sequence.push(toSigned(integers[index++]) + (previous[column] ?? 0));
    }
    sequences.push(sequence);
    previous = sequence;
  }
  return sequences;
}

/** Stores a mapping as sequences that start with their key. */
export function encodeMapping(mapping: Mapping): string {
  const entries = [...mapping].sort(([a], [b]) => a - b);
  return encodeSequences(entries.map(([key, sequence]) => [key, ...sequence]));
}

export function decodeMapping(text: string): Mapping {
  return new Map(decodeSequences(text).map((sequence) => [sequence[0], sequence.slice(1)]));
}

/** Stores tables that are looked up by name: a line each, with the table and then its names. */
export function encodeDirectory(entries: readonly { names: string[]; table: string }[]): string {
  return entries.map(({ names, table }) => [table, ...names].join(' ')).join('\n');
}

/** Maps every name to a function that decodes its table. */
export function decodeDirectory<T>(
  text: string,
  decode: (table: string) => T,
): Map<string, () => T> {
  const directory = new Map<string, () => T>();
  for (const line of text.split('\n')) {
    const [table, ...names] = line.split(' ');
    const contents = lazily(() => decode(table));
    for (const name of names) directory.set(name, contents);
  }
  return directory;
}

/** Puts off a computation until its result is first asked for. */
export function lazily<T>(compute: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= withoutCharge(compute));
}
