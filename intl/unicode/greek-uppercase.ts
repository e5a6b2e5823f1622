// Greek in capitals is written without accents. Unicode leaves that to tailoring; browsers do it.
import { chargeSteps, joinStrings } from '../../abstract-ops/index.ts';
import { hasCasedNeighbour, toUppercase } from './case-mapping.ts';
import { setHas } from './code-point-set.ts';
import { normalizeString } from './normalization.ts';
import { codePointsWithValue } from './properties.ts';

const TONOS = '\u0301';
const DIALYTIKA = '\u0308';
const IOTA_SUBSCRIPT = '\u0345';
/** Grave, acute, perispomeni, and the marks that stand in for it. */
const ACCENTS = '\u0300\u0301\u0342\u0302\u0303\u0311';
/** Breathings and marks of length. */
const SILENT_MARKS = '\u0313\u0314\u0343\u0304\u0306';
const MARKS = `${ACCENTS}${SILENT_MARKS}${DIALYTIKA}${IOTA_SUBSCRIPT}\u0344`;
const VOWELS = 'ΑΕΗΙΟΥΩ';

export function toGreekUppercase(string: string): string {
  let result = '';
  let copiedUpTo = 0;
  let followsAccentedVowel = false;
  for (let start = 0, end = 1; start < string.length; start = end++) {
    chargeSteps(1);
    if (!isGreekLetter(string.charCodeAt(start))) {
      followsAccentedVowel = false;
      continue;
    }
    while (end < string.length && MARKS.includes(string[end])) end++;
    chargeSteps(end - start);
    const [letter, ...marks] = normalizeString(string.slice(start, end), 'NFD');
    const capital = toUppercase(letter);
    const isAccented = marks.some((mark) => ACCENTS.includes(mark));
    const hasDialytika = marks.includes(DIALYTIKA);
    const iotas = marks.filter((mark) => mark === IOTA_SUBSCRIPT).length;

    let mark = '';
    // The lost accent showed that two vowels are no diphthong. A dialytika must now do so.
    if (hasDialytika || (followsAccentedVowel && 'ΙΥ'.includes(capital))) mark = DIALYTIKA;
    // The word ή, "or", would otherwise read as the article.
    if (capital === 'Η' && isAccented && iotas === 0 && standsAlone(string, start, end))
      mark = TONOS + mark;
    followsAccentedVowel = VOWELS.includes(capital) && isAccented && !hasDialytika;

    result = joinStrings(result, toUppercase(string.slice(copiedUpTo, start)));
    result = joinStrings(result, normalizeString(capital + mark, 'NFC') + 'Ι'.repeat(iotas));
    copiedUpTo = end;
  }
  return joinStrings(result, toUppercase(string.slice(copiedUpTo)));
}

function isGreekLetter(codeUnit: number): boolean {
  return (
    setHas(codePointsWithValue('Script', 'Greek')!, codeUnit) &&
    setHas(codePointsWithValue('General_Category', 'Cased_Letter')!, codeUnit)
  );
}

function standsAlone(string: string, start: number, end: number): boolean {
  return !hasCasedNeighbour(string, start, -1) && !hasCasedNeighbour(string, end - 1, 1);
}
