/** The Unicode properties that the lexical grammar names. */
import { ID_CONTINUE, ID_START, SPACE_SEPARATOR } from '../generated/identifiers.ts';
import { setHas } from './code-point-set.ts';
import { decodeSet, lazily } from './table-format.ts';

const idStart = lazily(() => decodeSet(ID_START));
const idContinue = lazily(() => decodeSet(ID_CONTINUE));

/** The general category Zs. */
export const spaceSeparators = lazily(() => decodeSet(SPACE_SEPARATOR));

/** Whether a code point has ID_Start, which `$` and `_` do not. */
export function isIdStart(codePoint: number): boolean {
  return setHas(idStart(), codePoint);
}

/** Whether a code point has ID_Continue, which `$` does not. */
export function isIdContinue(codePoint: number): boolean {
  return setHas(idContinue(), codePoint);
}

/** Whether a code point is in the general category Zs. */
export function isSpaceSeparator(codePoint: number): boolean {
  return setHas(spaceSeparators(), codePoint);
}
