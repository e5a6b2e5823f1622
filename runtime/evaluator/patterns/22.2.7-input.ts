/** The list of characters that Matchers read, and the way between its indices and the string's. */
import { agent, type AgentRecord, chargeSteps, rangeError } from '../../../abstract-ops/index.ts';
import { CodePointAt, StringToCodePoints } from '../../../intl/unicode/11.1-source-text.ts';
import { boundariesUpTo } from '../../../intl/unicode/code-point-set.ts';

export interface Input {
  readonly string: string;
  /** In characters. */
  readonly length: number;
  at(index: number): number;
  /** The index of the character that a code unit is part of. */
  characterIndexOf(stringIndex: number): number;
  /** The index of the code unit at which a character starts. */
  stringIndexOf(characterIndex: number): number;
}

export function inputOf(string: string, fullUnicode: boolean): Input {
  return fullUnicode ? decodedOnce(string) : new CodeUnitInput(string);
}

/** Without `u` or `v` a character is a code unit, so the string is the list. */
class CodeUnitInput implements Input {
  readonly length: number;

  constructor(readonly string: string) {
    this.length = string.length;
  }

  at(index: number): number {
    return this.string.charCodeAt(index);
  }

  characterIndexOf(stringIndex: number): number {
    return stringIndex;
  }

  stringIndexOf(characterIndex: number): number {
    return characterIndex;
  }
}

const LANDMARK_SPACING = 32;

/** A list that is much longer would end the host's process. */
const LONGEST_DECODED_STRING = 2 ** 26;

class CodePointInput implements Input {
  readonly length: number;
  /** Where every 32nd character starts in the string, so that no count has to begin at 0. */
  readonly landmarks = [0];
  private readonly codePoints: readonly number[];

  constructor(public string: string) {
    if (string.length > LONGEST_DECODED_STRING) {
      throw rangeError('String is too long to match by code points in the literal tier');
    }
    chargeSteps(string.length);
    this.codePoints = StringToCodePoints(string);
    this.length = this.codePoints.length;
    let stringIndex = 0;
    for (let index = 0; index < this.length; index++) {
      stringIndex += this.codeUnitCountAt(index);
      if ((index + 1) % LANDMARK_SPACING === 0) this.landmarks.push(stringIndex);
    }
  }

  at(index: number): number {
    return this.codePoints[index];
  }

  characterIndexOf(stringIndex: number): number {
    const landmark = boundariesUpTo(this.landmarks, stringIndex) - 1;
    let index = landmark * LANDMARK_SPACING;
    for (let end = this.landmarks[landmark]; index < this.length; index++) {
      end += this.codeUnitCountAt(index);
      if (end > stringIndex) break;
    }
    return index;
  }

  stringIndexOf(characterIndex: number): number {
    return GetStringIndex(this.string, characterIndex, this.landmarks);
  }

  private codeUnitCountAt(index: number): number {
    return this.codePoints[index] > 0xffff ? 2 : 1;
  }
}

/**
 * Turns an index that counts code points into one that counts code units.
 * @spec 22.2.7.4 https://tc39.es/ecma262/#sec-getstringindex
 */
function GetStringIndex(
  string: string,
  codePointIndex: number,
  landmarks: readonly number[],
): number {
  // 1. The empty string has only the index 0.
  if (string === '') return 0;
  // 2. Take the string's length in code units.
  const { length } = string;
  // 3-4. Start both counts at 0 or, far into a long string, at a place where both are known.
  const landmark = Math.floor(codePointIndex / LANDMARK_SPACING);
  let codeUnitCount = landmarks[landmark];
  let codePointCount = landmark * LANDMARK_SPACING;
  // 5. Walk along the string, one code point at a time.
  while (codeUnitCount < length) {
    // 5.a. On reaching the wanted code point, answer with the code units passed.
    if (codePointCount === codePointIndex) return codeUnitCount;
    // 5.b-5.d. Pass one code point, which takes one code unit or two.
    codeUnitCount += CodePointAt(string, codeUnitCount).codeUnitCount;
    codePointCount++;
  }
  // 6. The index is that of the string's end.
  return length;
}

/** The latest first. Long strings are kept apart, so that a run of short ones cannot displace them. */
const recentInputs = new WeakMap<
  AgentRecord,
  { short: CodePointInput[]; long: CodePointInput[] }
>();
const LONG_STRING = 256;
const INPUTS_REMEMBERED = 4;

/**
 * The text decodes the whole string for each `exec`, which would make a global match quadratic.
 * Nothing changes the list, so the last few are used again.
 */
function decodedOnce(string: string): CodePointInput {
  if (!recentInputs.has(agent.record)) recentInputs.set(agent.record, { short: [], long: [] });
  const recent = recentInputs.get(agent.record)![string.length < LONG_STRING ? 'short' : 'long'];
  const place = recent.findIndex((input) => input.string === string);
  const input = place < 0 ? new CodePointInput(string) : recent.splice(place, 1)[0];
  // The host compares a string with itself at once, but reads all through an equal copy.
  input.string = string;
  if (recent.unshift(input) > INPUTS_REMEMBERED) recent.pop();
  return input;
}
