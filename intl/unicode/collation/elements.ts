/**
 * Collation elements, and how text is matched against the mappings that give them: step 2 of the
 * Unicode Collation Algorithm (Unicode Technical Standard #10).
 */
import { combiningClass } from '../normalization.ts';

export const enum LetterCase {
  Lower,
  Mixed,
  Upper,
}

/**
 * What one piece of text weighs at each level of comparison. Zero is passed over. The root order
 * has whole numbers, and a tailoring puts fractions between them.
 */
export interface CollationElement {
  /** Tells letters apart. */
  readonly primary: number;
  /** Tells accents apart. */
  readonly secondary: number;
  /** Tells apart the forms of a letter: capital, wide, superscript. */
  readonly tertiary: number;
  readonly letterCase: LetterCase;
}

/** Weights that the generator of the tables keeps fixed. */
export const enum Weight {
  /** The primary of U+FFFE, which joins fields into one key and sorts before everything. */
  FieldSeparator = 1,
  /** The secondary of a letter without an accent. */
  CommonSecondary = 2,
  /** The tertiary of a plain small letter. Small kana come before it. */
  CommonTertiary = 4,
}

/** The elements of a code point, where certain others stand before and after it. */
export interface ContextMapping<Element = CollationElement> {
  /** What must come just before. It keeps its own elements. */
  readonly prefix: readonly number[];
  /** The rest of a contraction, such as the h of Czech ch. It is consumed. */
  readonly suffix: readonly number[];
  readonly elements: readonly Element[];
}

export function primaryElement(primary: number): CollationElement {
  return {
    primary,
    secondary: Weight.CommonSecondary,
    tertiary: Weight.CommonTertiary,
    letterCase: LetterCase.Lower,
  };
}

function occursAt(text: readonly number[], start: number, part: readonly number[]): boolean {
  if (start < 0 || start + part.length > text.length) return false;
  for (let offset = 0; offset < part.length; offset++) {
    if (text[start + offset] !== part[offset]) return false;
  }
  return true;
}

function fitsAt<Element>(text: number[], index: number, mapping: ContextMapping<Element>): boolean {
  const { prefix, suffix } = mapping;
  return occursAt(text, index + 1, suffix) && occursAt(text, index - prefix.length, prefix);
}

/**
 * Finds the best of the `mappings` of `text[index]`, in decomposed text. They come longest prefix
 * first, then longest suffix, and end with the plain one. A contraction may take in a
 * combining mark from beyond marks of lower classes; `text` is then rearranged to put it in reach.
 */
export function matchAt<Element>(
  text: number[],
  index: number,
  mappings: readonly ContextMapping<Element>[],
): ContextMapping<Element> {
  if (mappings.length === 1) return mappings[0];
  let match = mappings.find((mapping) => fitsAt(text, index, mapping))!;
  let skippedClass = 0;
  for (let next = index + 1 + match.suffix.length; next < text.length; next++) {
    const mark = text[next];
    const markClass = combiningClass(mark);
    if (markClass === 0) break;
    if (markClass <= skippedClass) continue;
    const suffix = [...match.suffix, mark];
    const longer = mappings.find(
      (mapping) =>
        mapping.suffix.length === suffix.length &&
        occursAt(mapping.suffix, 0, suffix) &&
        occursAt(text, index - mapping.prefix.length, mapping.prefix),
    );
    if (longer === undefined) {
      skippedClass = markClass;
    } else {
      text.copyWithin(index + suffix.length + 1, index + suffix.length, next);
      text[index + suffix.length] = mark;
      match = longer;
    }
  }
  return match;
}
