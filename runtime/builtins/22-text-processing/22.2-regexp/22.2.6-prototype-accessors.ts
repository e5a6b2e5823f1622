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
function get_RegExp_prototype_dotAll(regexp: Value): boolean | undefined {
  // 1-3. The `s` flag.
  return RegExpHasFlag(regexp, 's');
}

/**
 * Spells the flags in alphabetical order, going by what the other accessors say.
 * @spec 22.2.6.4 https://tc39.es/ecma262/#sec-get-regexp.prototype.flags
 */
function get_RegExp_prototype_flags(regexp: Value): string {
  // 1-2. Any object will do.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // Fast path: the built-in accessors only report the original flags.
  const flags = flagsOfUnmodified(regexp);
  if (flags !== undefined) return flags;
  // 3. None yet.
  let codeUnits = '';
  // 4-5. Results have `indices`.
  if (ToBoolean(Get(regexp, 'hasIndices'))) codeUnits += 'd';
  // 6-7. All matches.
  if (ToBoolean(Get(regexp, 'global'))) codeUnits += 'g';
  // 8-9. Any case.
  if (ToBoolean(Get(regexp, 'ignoreCase'))) codeUnits += 'i';
  // 10-11. Anchors see lines.
  if (ToBoolean(Get(regexp, 'multiline'))) codeUnits += 'm';
  // 12-13. `.` crosses lines.
  if (ToBoolean(Get(regexp, 'dotAll'))) codeUnits += 's';
  // 14-15. Code points.
  if (ToBoolean(Get(regexp, 'unicode'))) codeUnits += 'u';
  // 16-17. Set notation.
  if (ToBoolean(Get(regexp, 'unicodeSets'))) codeUnits += 'v';
  // 18-19. No searching.
  if (ToBoolean(Get(regexp, 'sticky'))) codeUnits += 'y';
  // 20. Possibly empty.
  return codeUnits;
}

/**
 * What the accessors for single flags have in common.
 * @spec 22.2.6.4.1 https://tc39.es/ecma262/#sec-regexphasflag
 */
function RegExpHasFlag(regexp: Value, codeUnit: string): boolean | undefined {
  // 1. No conversion.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'RegExp');
  // 2. Inheriting from a RegExp is not enough.
  if (!hasKind(regexp, RegExpKind)) {
    // 2.a. The prototype was once a RegExp, and old code still reads its flags.
    if (regexp === intrinsic('%RegExp.prototype%')) return undefined;
    // 2.b. Even another realm's prototype.
    throw incompatibleReceiverError(regexp, 'RegExp');
  }
  // 3-5. As given at construction.
  return regexp.data.originalFlags.includes(codeUnit);
}

/**
 * Whether matching goes on from `lastIndex`.
 * @spec 22.2.6.5 https://tc39.es/ecma262/#sec-get-regexp.prototype.global
 */
function get_RegExp_prototype_global(regexp: Value): boolean | undefined {
  // 1-3. The `g` flag.
  return RegExpHasFlag(regexp, 'g');
}

/**
 * Whether results say where each group matched.
 * @spec 22.2.6.6 https://tc39.es/ecma262/#sec-get-regexp.prototype.hasIndices
 */
function get_RegExp_prototype_hasIndices(regexp: Value): boolean | undefined {
  // 1-3. The `d` flag.
  return RegExpHasFlag(regexp, 'd');
}

/**
 * Whether case is ignored.
 * @spec 22.2.6.7 https://tc39.es/ecma262/#sec-get-regexp.prototype.ignorecase
 */
function get_RegExp_prototype_ignoreCase(regexp: Value): boolean | undefined {
  // 1-3. The `i` flag.
  return RegExpHasFlag(regexp, 'i');
}

/**
 * Whether `^` and `$` match at the ends of lines.
 * @spec 22.2.6.10 https://tc39.es/ecma262/#sec-get-regexp.prototype.multiline
 */
function get_RegExp_prototype_multiline(regexp: Value): boolean | undefined {
  // 1-3. The `m` flag.
  return RegExpHasFlag(regexp, 'm');
}

/**
 * The pattern, fit to stand between slashes.
 * @spec 22.2.6.13 https://tc39.es/ecma262/#sec-get-regexp.prototype.source
 */
export function get_RegExp_prototype_source(regexp: Value): string {
  // 1-2. No conversion.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'RegExp');
  // 3. Inheriting from a RegExp is not enough.
  if (!hasKind(regexp, RegExpKind)) {
    // 3.a. The prototype poses as an empty pattern.
    if (regexp === intrinsic('%RegExp.prototype%')) return '(?:)';
    // 3.b. Even another realm's prototype.
    throw incompatibleReceiverError(regexp, 'RegExp');
  }
  // 5-7. The escapes that we use mean the same under all flags.
  return EscapeRegExpPattern(regexp.data.originalSource);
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
  // 1-4. Only the lexical grammar of literals matters, and that ignores the flags.
  let escapedPattern = '';
  let inClass = false;
  let afterBackslash = false;
  // 5. Line terminators, and slashes outside a class.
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
  // 6. Two slashes with nothing between them would start a comment.
  return escapedPattern === '' ? '(?:)' : escapedPattern;
}

/**
 * Whether a match must start exactly at `lastIndex`.
 * @spec 22.2.6.15 https://tc39.es/ecma262/#sec-get-regexp.prototype.sticky
 */
function get_RegExp_prototype_sticky(regexp: Value): boolean | undefined {
  // 1-3. The `y` flag.
  return RegExpHasFlag(regexp, 'y');
}

/**
 * Whether the pattern works on code points, without set notation.
 * @spec 22.2.6.18 https://tc39.es/ecma262/#sec-get-regexp.prototype.unicode
 */
function get_RegExp_prototype_unicode(regexp: Value): boolean | undefined {
  // 1-3. The `u` flag.
  return RegExpHasFlag(regexp, 'u');
}

/**
 * Whether classes may use set notation and hold strings.
 * @spec 22.2.6.19 https://tc39.es/ecma262/#sec-get-regexp.prototype.unicodesets
 */
function get_RegExp_prototype_unicodeSets(regexp: Value): boolean | undefined {
  // 1-3. The `v` flag.
  return RegExpHasFlag(regexp, 'v');
}
