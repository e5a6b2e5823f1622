// The accessors of RegExp.prototype. Its methods are in 22.2.6-prototype-methods.ts.
import {
  chargeSteps,
  Get,
  hasKind,
  incompatibleReceiverError,
  intrinsic,
  isObject,
  joinStrings,
  RegExpKind,
  ToBoolean,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { flagsOfUnmodified } from './fast-matching.ts';

/** `flags`, and the accessors that it reads. */
export const flagAccessors = {
  dotAll: get_RegExp_prototype_dotAll,
  flags: get_RegExp_prototype_flags,
  global: get_RegExp_prototype_global,
  hasIndices: get_RegExp_prototype_hasIndices,
  ignoreCase: get_RegExp_prototype_ignoreCase,
  multiline: get_RegExp_prototype_multiline,
  sticky: get_RegExp_prototype_sticky,
  unicode: get_RegExp_prototype_unicode,
  unicodeSets: get_RegExp_prototype_unicodeSets,
};

/**
 * Whether `.` matches line terminators.
 * @spec 22.2.6.3 https://tc39.es/ecma262/#sec-get-regexp.prototype.dotAll
 */
function get_RegExp_prototype_dotAll(thisValue: Value): boolean | undefined {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. The flag to look for is `s`.
  const codeUnit = 's';
  // 3. Report whether the RegExp has that flag.
  return RegExpHasFlag(regexp, codeUnit);
}

/**
 * Spells the flags in alphabetical order, going by what the other accessors say.
 * @spec 22.2.6.4 https://tc39.es/ecma262/#sec-get-regexp.prototype.flags
 */
function get_RegExp_prototype_flags(thisValue: Value): string {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. It is not an object: throw a TypeError.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // Fast path: the built-in accessors only report the original flags.
  const flags = flagsOfUnmodified(regexp);
  if (flags !== undefined) return flags;
  // 3. Start with no flags.
  let codeUnits = '';
  // 4. Read `hasIndices` as a Boolean.
  const hasIndices = ToBoolean(Get(regexp, 'hasIndices'));
  // 5. `hasIndices` is set: add the letter d.
  if (hasIndices) codeUnits += 'd';
  // 6. Read `global` as a Boolean.
  const global = ToBoolean(Get(regexp, 'global'));
  // 7. `global` is set: add the letter g.
  if (global) codeUnits += 'g';
  // 8. Read `ignoreCase` as a Boolean.
  const ignoreCase = ToBoolean(Get(regexp, 'ignoreCase'));
  // 9. `ignoreCase` is set: add the letter i.
  if (ignoreCase) codeUnits += 'i';
  // 10. Read `multiline` as a Boolean.
  const multiline = ToBoolean(Get(regexp, 'multiline'));
  // 11. `multiline` is set: add the letter m.
  if (multiline) codeUnits += 'm';
  // 12. Read `dotAll` as a Boolean.
  const dotAll = ToBoolean(Get(regexp, 'dotAll'));
  // 13. `dotAll` is set: add the letter s.
  if (dotAll) codeUnits += 's';
  // 14. Read `unicode` as a Boolean.
  const unicode = ToBoolean(Get(regexp, 'unicode'));
  // 15. `unicode` is set: add the letter u.
  if (unicode) codeUnits += 'u';
  // 16. Read `unicodeSets` as a Boolean.
  const unicodeSets = ToBoolean(Get(regexp, 'unicodeSets'));
  // 17. `unicodeSets` is set: add the letter v.
  if (unicodeSets) codeUnits += 'v';
  // 18. Read `sticky` as a Boolean.
  const sticky = ToBoolean(Get(regexp, 'sticky'));
  // 19. `sticky` is set: add the letter y.
  if (sticky) codeUnits += 'y';
  // 20. Return the letters, of which there may be none.
  return codeUnits;
}

/**
 * What the accessors for single flags have in common.
 * @spec 22.2.6.4.1 https://tc39.es/ecma262/#sec-regexphasflag
 */
function RegExpHasFlag(regexp: Value, codeUnit: string): boolean | undefined {
  // 1. The receiver is not an object: throw a TypeError.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'RegExp');
  // 2. The receiver is not a real RegExp.
  if (!hasKind(regexp, RegExpKind)) {
    // 2.a. It is RegExp.prototype, whose flags old code still reads: return undefined.
    if (regexp === intrinsic('%RegExp.prototype%')) return undefined;
    // 2.b. Any other object is a TypeError.
    throw incompatibleReceiverError(regexp, 'RegExp');
  }
  // 3. Take the flags that the RegExp was made with.
  const flags = regexp.data.originalFlags;
  // 4. The letter is among them: return true.
  if (flags.includes(codeUnit)) return true;
  // 5. The flag is not set.
  return false;
}

/**
 * Whether matching goes on from `lastIndex`.
 * @spec 22.2.6.5 https://tc39.es/ecma262/#sec-get-regexp.prototype.global
 */
function get_RegExp_prototype_global(thisValue: Value): boolean | undefined {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. The flag to look for is `g`.
  const codeUnit = 'g';
  // 3. Report whether the RegExp has that flag.
  return RegExpHasFlag(regexp, codeUnit);
}

/**
 * Whether results say where each group matched.
 * @spec 22.2.6.6 https://tc39.es/ecma262/#sec-get-regexp.prototype.hasIndices
 */
function get_RegExp_prototype_hasIndices(thisValue: Value): boolean | undefined {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. The flag to look for is `d`.
  const codeUnit = 'd';
  // 3. Report whether the RegExp has that flag.
  return RegExpHasFlag(regexp, codeUnit);
}

/**
 * Whether case is ignored.
 * @spec 22.2.6.7 https://tc39.es/ecma262/#sec-get-regexp.prototype.ignorecase
 */
function get_RegExp_prototype_ignoreCase(thisValue: Value): boolean | undefined {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. The flag to look for is `i`.
  const codeUnit = 'i';
  // 3. Report whether the RegExp has that flag.
  return RegExpHasFlag(regexp, codeUnit);
}

/**
 * Whether `^` and `$` match at the ends of lines.
 * @spec 22.2.6.10 https://tc39.es/ecma262/#sec-get-regexp.prototype.multiline
 */
function get_RegExp_prototype_multiline(thisValue: Value): boolean | undefined {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. The flag to look for is `m`.
  const codeUnit = 'm';
  // 3. Report whether the RegExp has that flag.
  return RegExpHasFlag(regexp, codeUnit);
}

/**
 * The pattern, fit to stand between slashes.
 * @spec 22.2.6.13 https://tc39.es/ecma262/#sec-get-regexp.prototype.source
 */
export function get_RegExp_prototype_source(thisValue: Value): string {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. It is not an object: throw a TypeError.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'RegExp');
  // 3. The receiver is not a real RegExp.
  if (!hasKind(regexp, RegExpKind)) {
    // 3.a. It is RegExp.prototype, which poses as an empty pattern.
    if (regexp === intrinsic('%RegExp.prototype%')) return '(?:)';
    // 3.b. Any other object is a TypeError.
    throw incompatibleReceiverError(regexp, 'RegExp');
  }
  // 5. Take the pattern as it was written.
  const source = regexp.data.originalSource;
  // 6-7. Escape it to fit between slashes, in a way that is the same under all flags.
  return EscapeRegExpPattern(source);
}

/** What follows the backslash in the escape for each line terminator. */
const LINE_TERMINATOR_ESCAPES = new Map([
  ['\n', 'n'],
  ['\r', 'r'],
  ['\u2028', 'u2028'],
  ['\u2029', 'u2029'],
]);

/**
 * Escapes what would end a literal too early.
 * @spec 22.2.6.13.1 https://tc39.es/ecma262/#sec-escaperegexppattern
 */
function EscapeRegExpPattern(pattern: string): string {
  chargeSteps(pattern.length);
  // 1-3.a. Host: the escapes are ours to choose, and ours mean the same in every mode, so none is picked.
  // 4. Start building an equivalent pattern.
  let escapedPattern = '';
  let inClass = false;
  let afterBackslash = false;
  // 5. Escape line terminators, and slashes outside a class.
  for (const character of pattern) {
    const letters = LINE_TERMINATOR_ESCAPES.get(character);
    if (!afterBackslash) {
      if (letters !== undefined || (character === '/' && !inClass))
        escapedPattern = joinStrings(escapedPattern, '\\');
      if (character === '[' || character === ']') inClass = character === '[';
    }
    escapedPattern = joinStrings(escapedPattern, letters ?? character);
    afterBackslash = !afterBackslash && character === '\\';
  }
  // 6. Return the result, or `(?:)` if it is empty, as two slashes would start a comment.
  return escapedPattern === '' ? '(?:)' : escapedPattern;
}

/**
 * Whether a match must start exactly at `lastIndex`.
 * @spec 22.2.6.15 https://tc39.es/ecma262/#sec-get-regexp.prototype.sticky
 */
function get_RegExp_prototype_sticky(thisValue: Value): boolean | undefined {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. The flag to look for is `y`.
  const codeUnit = 'y';
  // 3. Report whether the RegExp has that flag.
  return RegExpHasFlag(regexp, codeUnit);
}

/**
 * Whether the pattern works on code points, without set notation.
 * @spec 22.2.6.18 https://tc39.es/ecma262/#sec-get-regexp.prototype.unicode
 */
function get_RegExp_prototype_unicode(thisValue: Value): boolean | undefined {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. The flag to look for is `u`.
  const codeUnit = 'u';
  // 3. Report whether the RegExp has that flag.
  return RegExpHasFlag(regexp, codeUnit);
}

/**
 * Whether classes may use set notation and hold strings.
 * @spec 22.2.6.19 https://tc39.es/ecma262/#sec-get-regexp.prototype.unicodesets
 */
function get_RegExp_prototype_unicodeSets(thisValue: Value): boolean | undefined {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. The flag to look for is `v`.
  const codeUnit = 'v';
  // 3. Report whether the RegExp has that flag.
  return RegExpHasFlag(regexp, codeUnit);
}
