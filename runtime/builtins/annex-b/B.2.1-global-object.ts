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
  // 1. May run guest code.
  const string = ToString(value);
  // 2. In code units.
  const { length } = string;
  chargeSteps(length);
  // 3. Built from left to right.
  let result = '';
  // 4. Not the same set as for URIs.
  const unescapedSet = `${ASCII_WORD_CHARACTERS}@*+-./`;
  // 5. The next code unit to read.
  let k = 0;
  // 6. The halves of a surrogate pair are escaped separately.
  while (k < length) {
    // 6.a. As a string of length one.
    const codeUnit = string[k];
    let nextPart: string;
    // 6.b. Needs no escape.
    if (unescapedSet.includes(codeUnit)) {
      // 6.b.i. Copied.
      nextPart = codeUnit;
    } else {
      // 6.c.i. Its size picks the form.
      const codeUnitNumber = string.charCodeAt(k);
      // 6.c.ii-6.c.ii.2. Latin-1 takes two digits,
      if (codeUnitNumber < 256) nextPart = `%${formatHex(codeUnitNumber, 2)}`;
      // 6.c.iii-6.c.iii.2. and the rest four.
      else nextPart = `%u${formatHex(codeUnitNumber, 4)}`;
    }
    // 6.d-6.e. On to the next.
    result = joinStrings(result, nextPart);
    k++;
  }
  // 7. All ASCII.
  return result;
}

/**
 * Undoes `escape`. It never fails: what is not an escape stays.
 * @spec B.2.1.2 https://tc39.es/ecma262/#sec-unescape-string
 */
function global_unescape(_thisValue: Value, value: Value): string {
  // 1. May run guest code.
  const string = ToString(value);
  // 2. In code units.
  const { length } = string;
  chargeSteps(length);
  // 3. Built from left to right.
  let result = '';
  // 4. The next code unit to read.
  let k = 0;
  // 5. One code unit of the result a turn.
  while (k < length) {
    // 5.a. Copied, unless it starts an escape.
    let codeUnit = string[k];
    // 5.b. It might.
    if (codeUnit === '%') {
      // 5.b.i-5.b.ii. They stay like this if the string ends too soon.
      let hexDigits = '';
      let optionalAdvance = 0;
      // 5.b.iii. The long form. Its u must be lower case.
      if (k + 5 < length && string[k + 1] === 'u') {
        // 5.b.iii.1-5.b.iii.2. Four digits.
        hexDigits = string.slice(k + 2, k + 6);
        optionalAdvance = 5;
      } else if (k + 3 <= length) {
        // 5.b.iv-5.b.iv.2. Two digits.
        hexDigits = string.slice(k + 1, k + 3);
        optionalAdvance = 2;
      }
      // 5.b.v. Either letter case.
      const codeUnitNumber = parseHexDigits(hexDigits);
      // 5.b.vi. An escape after all.
      if (codeUnitNumber !== undefined) {
        // 5.b.vi.1-5.b.vi.2. Any code unit, even half a pair.
        codeUnit = String.fromCharCode(codeUnitNumber);
        // 5.b.vi.3. Past the digits.
        k += optionalAdvance;
      }
    }
    // 5.c-5.d. On to the next.
    result = joinStrings(result, codeUnit);
    k++;
  }
  // 6. Never longer than the input.
  return result;
}
