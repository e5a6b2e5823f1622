/** What the machine asks about the characters of a subject. Positions count code units. */
import { watchClock } from '../../../abstract-ops/index.ts';
import { Canonicalize } from '../../../compiler/regexp/index.ts';
import { Table, type Instruction } from '../../../compiler/regexp/program.ts';
import {
  isLeadingSurrogate,
  isTrailingSurrogate,
  UTF16SurrogatePairToCodePoint,
} from '../../../intl/unicode/11.1-source-text.ts';
import { setHas } from '../../../intl/unicode/code-point-set.ts';

/** Whether a character is in an instruction's set. */
export function accepts(tables: Uint8Array, instruction: Instruction, character: number): boolean {
  if (character < Table.Wide) return tables[instruction.table + character] !== 0;
  return tables[instruction.table + Table.Wide] !== 0 && setHas(instruction.set, character);
}

/** The entry of a guard that speaks for a position. */
export function guardEntry(subject: string, position: number): number {
  if (position >= subject.length) return Table.End;
  const codeUnit = subject.charCodeAt(position);
  return codeUnit < Table.Wide ? codeUnit : Table.Wide;
}

export function isLineTerminator(codeUnit: number): boolean {
  return codeUnit === 0x0a || codeUnit === 0x0d || codeUnit === 0x2028 || codeUnit === 0x2029;
}

/** Whether a position lies between the halves of a surrogate pair. */
export function splitsPair(subject: string, position: number): boolean {
  return (
    position > 0 &&
    position < subject.length &&
    isTrailingSurrogate(subject.charCodeAt(position)) &&
    isLeadingSurrogate(subject.charCodeAt(position - 1))
  );
}

/** The character that starts at a position within the subject. */
export function characterAt(subject: string, position: number, unicode: boolean): number {
  const first = subject.charCodeAt(position);
  if (!unicode || !isLeadingSurrogate(first) || position + 1 === subject.length) return first;
  const second = subject.charCodeAt(position + 1);
  return isTrailingSurrogate(second) ? UTF16SurrogatePairToCodePoint(first, second) : first;
}

/**
 * Whether the code unit at an index is a word character. None lies outside the basic plane.
 * @spec 22.2.2.4.1 https://tc39.es/ecma262/#sec-runtime-semantics-iswordchar-abstract-operation
 * @compiled
 */
export function IsWordChar(
  tables: Uint8Array,
  assertion: Instruction,
  input: string,
  e: number,
): boolean {
  if (e === -1 || e === input.length) return false;
  // The compiler has put WordCharacters in the instruction.
  return accepts(tables, assertion, input.charCodeAt(e));
}

/** Whether two stretches of the subject, equally long, hold the same characters. */
export function isRepeatedAt(
  subject: string,
  original: number,
  copy: number,
  length: number,
  ignoreCase: boolean,
  unicode: boolean,
): boolean {
  if (unicode && (splitsPair(subject, copy) || splitsPair(subject, copy + length))) return false;
  const flags = { ignoreCase, unicode, unicodeSets: false };
  // No case mapping leaves its plane, so the two stretches stay in step.
  for (let offset = 0; offset < length;) {
    const a = characterAt(subject, original + offset, unicode);
    const b = characterAt(subject, copy + offset, unicode);
    if (a !== b && Canonicalize(flags, a) !== Canonicalize(flags, b)) return false;
    watchClock(offset);
    offset += a > 0xffff ? 2 : 1;
  }
  return true;
}
