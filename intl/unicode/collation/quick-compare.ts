/**
 * Compares ordinary text a character at a time, with no normalization and no matching. Most pairs
 * of words differ in an early letter, and are settled without reading further or allocating.
 */
import { chargeBytes, chargeSteps, Size } from '../../../abstract-ops/index.ts';
import { type Collation, compareElements } from './compare.ts';
import type { CollationElement } from './elements.ts';
import type { Character } from './table.ts';

/** The elements of one character, or undefined if its neighbours may have a say in them. */
function elementsAt(
  { table, numeric }: Collation,
  string: string,
  index: number,
): Character['elements'] | undefined {
  const character = table.character(string.charCodeAt(index));
  if (character === undefined || character.dependent) return undefined;
  if (numeric && character.isDigit) return undefined;
  if (index + 1 < string.length) {
    const next = table.character(string.charCodeAt(index + 1));
    if (next === undefined || next.dependent) return undefined;
    if (character.opens && next.continues) return undefined;
  }
  return character.elements;
}

/** The primary of a character that is one letter with any accents. Otherwise zero. */
function letterAt(collation: Collation, string: string, index: number): number {
  const elements = elementsAt(collation, string, index);
  if (elements === undefined || elements.length === 0) return 0;
  for (let rest = 1; rest < elements.length; rest++) {
    if (elements[rest].primary !== 0) return 0;
  }
  const { primary } = elements[0];
  return collation.ignorePunctuation && collation.table.isVariable(primary) ? 0 : primary;
}

function simpleElementsOf(collation: Collation, string: string): CollationElement[] | undefined {
  chargeSteps(string.length);
  const all: CollationElement[] = [];
  for (let index = 0; index < string.length; index++) {
    const elements = elementsAt(collation, string, index);
    if (elements === undefined) return undefined;
    chargeBytes(elements.length * Size.Value);
    for (const element of elements) all.push(element);
  }
  return all;
}

/** What `collate` would return, or undefined if the text needs the full algorithm. */
export function quickCollate(collation: Collation, x: string, y: string): number | undefined {
  const shorter = Math.min(x.length, y.length);
  let index = 0;
  for (; index < shorter; index++) {
    chargeSteps(1);
    const left = letterAt(collation, x, index);
    const right = letterAt(collation, y, index);
    if (left === 0 || right === 0) break;
    if (left !== right) return left < right ? -1 : 1;
  }
  if (index === x.length && index < y.length && letterAt(collation, y, index) !== 0) return -1;
  if (index === y.length && index < x.length && letterAt(collation, x, index) !== 0) return 1;

  const left = simpleElementsOf(collation, x);
  const right = left && simpleElementsOf(collation, y);
  return left && right && compareElements(collation, left, right);
}
