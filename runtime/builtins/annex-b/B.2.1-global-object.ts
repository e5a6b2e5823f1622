import {
  builtinFunction,
  chargeSteps,
  type IntrinsicDefinitions,
  joinStrings,
  ToString,
  type Value,
} from '../../../abstract-ops/index.ts';
import { ASCII_WORD_CHARACTERS, formatHex, parseHexDigits } from '../19-global-object/digits.ts';

export const escapeIntrinsics: IntrinsicDefinitions = {
  '%escape%': builtinFunction('escape', 1, global_escape),
  '%unescape%': builtinFunction('unescape', 1, global_unescape),
};

/**
 * The forerunner of encodeURIComponent, which knows nothing of UTF-8.
 * @spec B.2.1.1 https://tc39.es/ecma262/#sec-escape-string
 */
function global_escape(_thisValue: Value, value: Value): string {
  // 1. Convert the argument to a string.
  const string = ToString(value);
  // 2. Count the string's code units.
  const { length } = string;
  chargeSteps(length);
  // 3. Start with an empty result.
  let result = '';
  // 4. Gather the characters that need no escape, which differ from those of URIs.
  const unescapedSet = `${ASCII_WORD_CHARACTERS}@*+-./`;
  // 5. Start at the first code unit.
  let k = 0;
  // 6. Go through the string's code units.
  while (k < length) {
    // 6.a. Read the next code unit.
    const codeUnit = string[k];
    let nextPart: string;
    // 6.b. The character needs no escape.
    if (unescapedSet.includes(codeUnit)) {
      // 6.b.i. Keep it as it is.
      nextPart = codeUnit;
    } else {
      // 6.c.i. Take the code unit's number.
      const codeUnitNumber = string.charCodeAt(k);
      // 6.c.ii. The code unit is in Latin-1.
      if (codeUnitNumber < 256) {
        // 6.c.ii.1-6.c.ii.2. Write it as % and two hexadecimal digits.
        nextPart = `%${formatHex(codeUnitNumber, 2)}`;
      } else {
        // 6.c.iii.1-6.c.iii.2. Write it as %u and four hexadecimal digits.
        nextPart = `%u${formatHex(codeUnitNumber, 4)}`;
      }
    }
    // 6.d. Append that to the result.
    result = joinStrings(result, nextPart);
    // 6.e. Move to the next code unit.
    k++;
  }
  // 7. Return the result.
  return result;
}

/**
 * Undoes `escape`. It never fails: what is not an escape stays.
 * @spec B.2.1.2 https://tc39.es/ecma262/#sec-unescape-string
 */
function global_unescape(_thisValue: Value, value: Value): string {
  // 1. Convert the argument to a string.
  const string = ToString(value);
  // 2. Count the string's code units.
  const { length } = string;
  chargeSteps(length);
  // 3. Start with an empty result.
  let result = '';
  // 4. Start at the first code unit.
  let k = 0;
  // 5. Go through the string's code units.
  while (k < length) {
    // 5.a. Read the next code unit.
    let codeUnit = string[k];
    // 5.b. It is a percent sign, which may start an escape.
    if (codeUnit === '%') {
      // 5.b.i. Start with no digits, as when the string ends too soon.
      let hexDigits = '';
      // 5.b.ii. Start with nothing to skip.
      let optionalAdvance = 0;
      // 5.b.iii. A lower-case u and four more characters follow.
      if (k + 5 < length && string[k + 1] === 'u') {
        // 5.b.iii.1. Take those four as the digits.
        hexDigits = string.slice(k + 2, k + 6);
        // 5.b.iii.2. Plan to skip five characters.
        optionalAdvance = 5;
      }
      // 5.b.iv. At least two characters follow.
      else if (k + 3 <= length) {
        // 5.b.iv.1. Take those two as the digits.
        hexDigits = string.slice(k + 1, k + 3);
        // 5.b.iv.2. Plan to skip two characters.
        optionalAdvance = 2;
      }
      // 5.b.v. Try to read the digits as hexadecimal.
      const codeUnitNumber = parseHexDigits(hexDigits);
      // 5.b.vi. They are hexadecimal, so this is an escape.
      if (codeUnitNumber !== undefined) {
        // 5.b.vi.1-5.b.vi.2. Use the code unit that they stand for.
        codeUnit = String.fromCharCode(codeUnitNumber);
        // 5.b.vi.3. Skip the rest of the escape.
        k += optionalAdvance;
      }
    }
    // 5.c. Append the code unit to the result.
    result = joinStrings(result, codeUnit);
    // 5.d. Move to the next code unit.
    k++;
  }
  // 6. Return the result.
  return result;
}
