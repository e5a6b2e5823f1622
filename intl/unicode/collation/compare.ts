/**
 * Comparison of strings, level by level: steps 3 and 4 of the Unicode Collation Algorithm, with
 * the settings that Unicode Technical Standard #35 adds.
 */
import { type CollationElement, LetterCase, Weight } from './elements.ts';
import type { CaseFirst } from './stored-format.ts';
import type { CollationTable } from './table.ts';

/** The last level that counts. */
export const enum Strength {
  Primary = 1,
  Secondary,
  Tertiary,
  /** Ignored punctuation breaks ties. */
  Quaternary,
}

export interface Collation {
  readonly table: CollationTable;
  readonly strength: Strength;
  /** Case is a level of its own, which counts whatever the strength. */
  readonly caseLevel: boolean;
  readonly caseFirst: CaseFirst;
  readonly numeric: boolean;
  readonly ignorePunctuation: boolean;
}

type Elements = readonly CollationElement[];
type WeightOf = (element: CollationElement, collation: Collation) => number;

/** More than any tertiary weight, so that case can be ranked above them in one number. */
const TERTIARY_LIMIT = 0x10000;

/** Returns -1, 0 or 1. */
export function collate(collation: Collation, x: string, y: string): number {
  const { table, numeric } = collation;
  return compareElements(collation, table.elementsOf(x, numeric), table.elementsOf(y, numeric));
}

export function compareElements(collation: Collation, allOfX: Elements, allOfY: Elements): number {
  const { table, strength, ignorePunctuation } = collation;
  const x = ignorePunctuation ? withoutPunctuation(table, allOfX) : allOfX;
  const y = ignorePunctuation ? withoutPunctuation(table, allOfY) : allOfY;
  let order = compareLevel(collation, x, y, primaryOf);
  if (order === 0 && strength >= Strength.Secondary) {
    order = table.settings.backwards
      ? compareLevel(collation, reverseFields(x), reverseFields(y), fieldSecondaryOf)
      : compareLevel(collation, x, y, secondaryOf);
  }
  if (order === 0 && collation.caseLevel) order = compareLevel(collation, x, y, caseOf);
  if (order === 0 && strength >= Strength.Tertiary) {
    order = compareLevel(collation, x, y, tertiaryOf);
  }
  if (order === 0 && strength === Strength.Quaternary && ignorePunctuation) {
    const shiftedX = withoutPunctuation(table, allOfX, true);
    const shiftedY = withoutPunctuation(table, allOfY, true);
    order = compareLevel(collation, shiftedX, shiftedY, quaternaryOf);
  }
  return order;
}

function compareLevel(collation: Collation, x: Elements, y: Elements, weightOf: WeightOf): number {
  for (let i = 0, j = 0; ;) {
    let left = 0;
    let right = 0;
    while (left === 0 && i < x.length) left = weightOf(x[i++], collation);
    while (right === 0 && j < y.length) right = weightOf(y[j++], collation);
    if (left !== right) return left < right ? -1 : 1;
    if (left === 0) return 0;
  }
}

/** Drops spaces and punctuation with the accents on them, or with `accentsOnly` just the latter. */
function withoutPunctuation(table: CollationTable, all: Elements, accentsOnly = false): Elements {
  let inPunctuation = false;
  return all.filter(({ primary }) => {
    if (primary === 0) return !inPunctuation;
    inPunctuation = table.isVariable(primary);
    return accentsOnly || !inPunctuation;
  });
}

/** Turns each field round, and keeps the fields in their order. */
function reverseFields(elements: Elements): Elements {
  const fields: CollationElement[][] = [[]];
  for (const element of elements) {
    if (element.primary === Weight.FieldSeparator) fields.push([element], []);
    else fields[fields.length - 1].push(element);
  }
  return fields.flatMap((field) => field.reverse());
}

function primaryOf(element: CollationElement): number {
  return element.primary;
}

function secondaryOf(element: CollationElement): number {
  return element.secondary;
}

/** A field that ends sooner comes first. */
function fieldSecondaryOf(element: CollationElement): number {
  return element.primary === Weight.FieldSeparator ? Number.MIN_VALUE : element.secondary;
}

function caseRank({ letterCase, secondary }: CollationElement, caseFirst: CaseFirst): number {
  // An element with only a tertiary weight must stay above all others.
  if (secondary === 0) return LetterCase.Upper;
  return caseFirst === 'upper' ? LetterCase.Upper - letterCase : letterCase;
}

function caseOf(element: CollationElement, { strength, caseFirst }: Collation): number {
  // Where accents do not count, they must not come back as so many small letters.
  const weight = strength === Strength.Primary ? element.primary : element.secondary;
  return weight === 0 ? 0 : 1 + caseRank(element, caseFirst);
}

function tertiaryOf(element: CollationElement, { caseFirst, caseLevel }: Collation): number {
  if (caseFirst === 'false' || caseLevel) return element.tertiary;
  return caseRank(element, caseFirst) * TERTIARY_LIMIT + element.tertiary;
}

function quaternaryOf({ primary }: CollationElement, { table }: Collation): number {
  return primary === Weight.FieldSeparator || table.isVariable(primary) ? primary : Infinity;
}
