import { expect, test } from 'vitest';
import { toLowercase, toUppercase } from './case-mapping.ts';
import { difference, membersOf } from './code-point-set.ts';
import { normalizeString } from './normalization.ts';
import { codePointsWithProperty, codePointsWithValue } from './properties.ts';

// The database's own test file is a version behind our tables. A host that is level with them
// checks the newest characters too.
test.runIf(process.versions.unicode === '17.0')('every character converts as on the host', () => {
  const uninteresting = [
    codePointsWithValue('General_Category', 'Private_Use'),
    codePointsWithProperty('Unified_Ideograph'),
  ];
  const disagreements = [];
  for (const codePoint of membersOf(
    uninteresting.reduce(difference, codePointsWithProperty('Assigned')),
  )) {
    const character = String.fromCodePoint(codePoint);
    // Between marks of the classes 230 and 220, a mark's own class decides where it ends up.
    const amongMarks = `a\u0301${character}\u0323`;
    const agrees =
      toLowercase(character) === character.toLowerCase() &&
      toUppercase(character) === character.toUpperCase() &&
      normalizeString(character, 'NFC') === character.normalize('NFC') &&
      normalizeString(amongMarks, 'NFKD') === amongMarks.normalize('NFKD');
    if (!agrees) disagreements.push(codePoint.toString(16));
  }
  expect(disagreements).toEqual([]);
});
