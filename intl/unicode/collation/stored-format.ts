/**
 * How the root order and its tailorings are stored. Mappings come in blocks of 256 code points,
 * each decoded when text first needs it, so sorting English never decodes the Han ideographs.
 */
import { decodeSequences, encodeSequences } from '../table-format.ts';
import { type CollationElement, type ContextMapping, Weight } from './elements.ts';

export const BLOCK_BITS = 8;

/** A tailoring can put this many weights, less one, between two of the root's. */
export const STEPS_BETWEEN_WEIGHTS = 2 ** 17;

export type CaseFirst = 'upper' | 'lower' | 'false';

export interface StoredMappings {
  /** By block number. A code point that is present has all its mappings here. */
  blocks: Record<string, string>;
  /** The set of code points that something follows in a contraction. */
  openers: string;
  /** The set of code points that follow something in a contraction. */
  continuers: string;
}

export interface StoredRoot extends StoredMappings {
  /** Spaces and punctuation have the primaries from the first of these up to the second. */
  variablePrimaries: number[];
  /** Where whole numbers sort, when digits are read as such. */
  numericPrimary: number;
  /** A code point that no table has takes this primary plus its own value. */
  unassignedPrimary: number;
  /** The zero of each run of ten decimal digits. */
  zeros: number[];
}

export interface TailoringSettings {
  caseFirst?: CaseFirst;
  /** Case is compared on its own, between accents and the other variants. */
  caseLevel?: boolean;
  /** The last accent counts most, as in Canadian French. */
  backwards?: boolean;
  ignorePunctuation?: boolean;
  /** Moves scripts: rising pairs of a primary and what to add to those from it on. */
  reordering?: number[][];
}

export type StoredTailoring = StoredMappings & TailoringSettings;

export type Block = Map<number, ContextMapping[]>;

const NUMBERS_PER_ELEMENT = 7;

function split(weight: number): number[] {
  return [Math.floor(weight), (weight % 1) * STEPS_BETWEEN_WEIGHTS];
}

function join(whole = 0, steps = 0): number {
  return whole + steps / STEPS_BETWEEN_WEIGHTS;
}

/** A row is a mapping. What is usual is written as zero, and zeros at the end are left off. */
export function encodeBlock(block: Block): string {
  const rows: number[][] = [];
  for (const [codePoint, mappings] of block) {
    for (const { prefix, suffix, elements } of mappings) {
      const row = [codePoint, prefix.length, suffix.length, ...prefix, ...suffix];
      const shortest = row.length;
      for (const { primary, secondary, tertiary, letterCase } of elements) {
        const [wholeSecondary, secondarySteps] = split(secondary);
        const [wholeTertiary, tertiarySteps] = split(tertiary);
        row.push(...split(primary), wholeSecondary - Weight.CommonSecondary, secondarySteps);
        row.push(wholeTertiary - Weight.CommonTertiary, tertiarySteps, letterCase);
      }
      while (row.length > shortest && row.at(-1) === 0) row.pop();
      rows.push(row);
    }
  }
  return encodeSequences(rows);
}

export function decodeBlock(text: string): Block {
  const block: Block = new Map();
  for (const row of decodeSequences(text)) {
    const codePoint = row[0];
    const suffixStart = 3 + row[1];
    const suffixEnd = suffixStart + row[2];
    const elements: CollationElement[] = [];
    for (let at = suffixEnd; at < row.length; at += NUMBERS_PER_ELEMENT) {
      elements.push({
        primary: join(row[at], row[at + 1]),
        secondary: Weight.CommonSecondary + join(row[at + 2], row[at + 3]),
        tertiary: Weight.CommonTertiary + join(row[at + 4], row[at + 5]),
        letterCase: row[at + 6] ?? 0,
      });
    }
    const prefix = row.slice(3, suffixStart);
    const suffix = row.slice(suffixStart, suffixEnd);
    if (!block.has(codePoint)) block.set(codePoint, []);
    block.get(codePoint)!.push({ prefix, suffix, elements });
  }
  return block;
}
