// The methods that hand their work to a pattern object, through a well-known symbol. Only an
// object is asked: a primitive pattern is never looked up on its prototype.
import {
  Call,
  chargeBytes,
  chargeSteps,
  CreateArrayFromList,
  Get,
  GetMethod,
  Invoke,
  IsCallable,
  isNullish,
  isObject,
  IsRegExp,
  joinStrings,
  MAX_ARRAY_LENGTH,
  Size,
  StringIndexOf,
  Symbols,
  type ThrowCompletion,
  ToString,
  ToUint32,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { clampIndex } from '../../index-ranges.ts';
import { splitOnText } from './fast-strings.ts';
import { RegExpCreate } from '../22.2-regexp/index.ts';
import { GetSubstitution } from './22.1.3.19.1-get-substitution.ts';
import { requireReceiver } from './receiver.ts';

/** Doing something to all matches with a pattern that finds only one is taken for a mistake. */
function notGlobalError(methodName: string): ThrowCompletion {
  return typeError(`${methodName} needs a regular expression with the g flag`);
}

/**
 * Matches a string against a pattern.
 * @spec 22.1.3.13 https://tc39.es/ecma262/#sec-string.prototype.match
 */
export function String_prototype_match(thisValue: Value, regexpOrPattern: Value): Value {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. The pattern is an object, which may do the work itself.
  if (isObject(regexpOrPattern)) {
    // 3.a. Look up its Symbol.match method.
    const matcher = GetMethod(regexpOrPattern, Symbols.match);
    // 3.b-3.b.i. It has that method: hand the work over, with nothing converted.
    if (matcher !== undefined) return Call(matcher, regexpOrPattern, [thisValue]);
  }
  // 4. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 5. Compile the argument as a regular expression, not as plain text.
  const regexp = RegExpCreate(regexpOrPattern, undefined);
  // 6. Call the new RegExp's method on the string.
  return Invoke(regexp, Symbols.match, [string]);
}

/**
 * Iterates over all matches of a pattern.
 * @spec 22.1.3.14 https://tc39.es/ecma262/#sec-string.prototype.matchall
 */
export function String_prototype_matchAll(thisValue: Value, regexpOrPattern: Value): Value {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. The pattern is an object, which may do the work itself.
  if (isObject(regexpOrPattern)) {
    // 3.a. Check whether it claims to be a regular expression.
    const isRegexp = IsRegExp(regexpOrPattern);
    // 3.b. It is a regular expression, so it must be global.
    if (isRegexp) {
      // 3.b.i. Read its flags.
      const flags = Get(regexpOrPattern, 'flags');
      // 3.b.ii. Flags that are undefined or null are a TypeError.
      if (isNullish(flags)) throw notGlobalError('matchAll');
      // 3.b.iii. The `g` flag is missing: throw a TypeError.
      if (!ToString(flags).includes('g')) throw notGlobalError('matchAll');
    }
    // 3.c. Look up its Symbol.matchAll method.
    const matcher = GetMethod(regexpOrPattern, Symbols.matchAll);
    // 3.d-3.d.i. It has that method: hand the work over, with nothing converted.
    if (matcher !== undefined) return Call(matcher, regexpOrPattern, [thisValue]);
  }
  // 4. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 5. Compile the argument as a global regular expression.
  const regexp = RegExpCreate(regexpOrPattern, 'g');
  // 6. Call the new RegExp's method on the string.
  return Invoke(regexp, Symbols.matchAll, [string]);
}

/**
 * Replaces the first occurrence of a string, or what a pattern matches.
 * @spec 22.1.3.19 https://tc39.es/ecma262/#sec-string.prototype.replace
 */
export function String_prototype_replace(
  thisValue: Value,
  searchValue: Value,
  replaceValue: Value,
): Value {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. The pattern is an object, which may do the work itself.
  if (isObject(searchValue)) {
    // 3.a. Look up its Symbol.replace method.
    const replacer = GetMethod(searchValue, Symbols.replace);
    // 3.b-3.b.i. It has that method: hand the work over, with nothing converted.
    if (replacer !== undefined) return Call(replacer, searchValue, [thisValue, replaceValue]);
  }
  // 4. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 5. Convert the pattern to plain text to look for.
  const searchString = ToString(searchValue);
  // 6. Check whether the replacement is a function.
  const functionalReplace = IsCallable(replaceValue);
  // 7-7.a. It is not: convert it to a template string, even if nothing will match.
  if (!functionalReplace) replaceValue = ToString(replaceValue);
  // 8. Measure the text to look for.
  const searchLength = searchString.length;
  // 9. Find its first occurrence.
  const position = StringIndexOf(string, searchString, 0);
  // 10. The text does not occur: return the string unchanged.
  if (position === 'not-found') return string;
  // 11. Keep what precedes the match.
  const preceding = string.slice(0, position);
  // 12. Keep what follows the match.
  const following = string.slice(position + searchLength);
  let replacement: string;
  // 13. The replacement is a function.
  if (functionalReplace) {
    // 13.a. Call it, and convert its result to a string, in which `$` means nothing.
    replacement = ToString(Call(replaceValue, undefined, [searchString, position, string]));
  } else {
    // 14.b. Plain text has no captures, so `$1` stays as it is.
    const captures: string[] = [];
    // 14.c. Fill in the template's `$` references.
    replacement = GetSubstitution(
      searchString,
      string,
      position,
      captures,
      undefined,
      replaceValue as string,
    );
  }
  // 15. Put the replacement between the two parts.
  return joinStrings(joinStrings(preceding, replacement), following);
}

/**
 * Replaces every occurrence of a string, or of what a global pattern matches.
 * @spec 22.1.3.20 https://tc39.es/ecma262/#sec-string.prototype.replaceall
 */
export function String_prototype_replaceAll(
  thisValue: Value,
  searchValue: Value,
  replaceValue: Value,
): Value {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. The pattern is an object, which may do the work itself.
  if (isObject(searchValue)) {
    // 3.a. Check whether it claims to be a regular expression.
    const isRegexp = IsRegExp(searchValue);
    // 3.b. It is a regular expression, so it must be global.
    if (isRegexp) {
      // 3.b.i. Read its flags.
      const flags = Get(searchValue, 'flags');
      // 3.b.ii. Flags that are undefined or null are a TypeError.
      if (isNullish(flags)) throw notGlobalError('replaceAll');
      // 3.b.iii. The `g` flag is missing: throw a TypeError.
      if (!ToString(flags).includes('g')) throw notGlobalError('replaceAll');
    }
    // 3.c. Look up its Symbol.replace method.
    const replacer = GetMethod(searchValue, Symbols.replace);
    // 3.d-3.d.i. It has that method: hand the work over, with nothing converted.
    if (replacer !== undefined) return Call(replacer, searchValue, [thisValue, replaceValue]);
  }
  // 4. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 5. Convert the pattern to plain text to look for.
  const searchString = ToString(searchValue);
  // 6. Check whether the replacement is a function.
  const functionalReplace = IsCallable(replaceValue);
  // 7-7.a. It is not: convert it to a template string, even if nothing will match.
  if (!functionalReplace) replaceValue = ToString(replaceValue);
  // 8. Measure the text to look for.
  const searchLength = searchString.length;
  // 9. Advance by at least 1, so that the empty string does not match twice in one place.
  const advanceBy = Math.max(1, searchLength);
  // 10. Start a list, as all matches are found before any is replaced.
  const matchPositions: number[] = [];
  // 11. Find the first occurrence.
  let position = StringIndexOf(string, searchString, 0);
  // 12. Go on while there is another occurrence.
  while (position !== 'not-found') {
    chargeSteps(1);
    chargeBytes(Size.Value);
    // 12.a. Record the position of this match.
    matchPositions.push(position);
    // 12.b. Search again after it, so that matches do not overlap.
    position = StringIndexOf(string, searchString, position + advanceBy);
  }
  // 13. Start copying from the string's beginning.
  let endOfLastMatch = 0;
  // 14. Start with an empty result.
  let result = '';
  // 15. Replace the matches from left to right.
  for (const matchPosition of matchPositions) {
    // 15.a. Keep the text since the last match.
    const preserved = string.slice(endOfLastMatch, matchPosition);
    let replacement: string;
    // 15.b. The replacement is a function.
    if (functionalReplace) {
      // 15.b.i. Call it, and convert its result to a string.
      replacement = ToString(Call(replaceValue, undefined, [searchString, matchPosition, string]));
    } else {
      // 15.c.ii. Plain text has no captures, so `$1` stays as it is.
      const captures: string[] = [];
      // 15.c.iii. Fill in the template's `$` references.
      replacement = GetSubstitution(
        searchString,
        string,
        matchPosition,
        captures,
        undefined,
        replaceValue as string,
      );
    }
    // 15.d. Append the kept text and the replacement.
    result = joinStrings(joinStrings(result, preserved), replacement);
    // 15.e. Move past the match.
    endOfLastMatch = matchPosition + searchLength;
  }
  // 16-16.a. Text follows the last match: append it.
  if (endOfLastMatch < string.length) result = joinStrings(result, string.slice(endOfLastMatch));
  // 17. Return the result.
  return result;
}

/**
 * Where a pattern first matches.
 * @spec 22.1.3.21 https://tc39.es/ecma262/#sec-string.prototype.search
 */
export function String_prototype_search(thisValue: Value, regexpOrPattern: Value): Value {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. The pattern is an object, which may do the work itself.
  if (isObject(regexpOrPattern)) {
    // 3.a. Look up its Symbol.search method.
    const searcher = GetMethod(regexpOrPattern, Symbols.search);
    // 3.b-3.b.i. It has that method: hand the work over, with nothing converted.
    if (searcher !== undefined) return Call(searcher, regexpOrPattern, [thisValue]);
  }
  // 4. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 5. Compile the argument as a regular expression, not as plain text.
  const regexp = RegExpCreate(regexpOrPattern, undefined);
  // 6. Call the new RegExp's method on the string.
  return Invoke(regexp, Symbols.search, [string]);
}

/**
 * Cuts a string into the pieces between separators.
 * @spec 22.1.3.23 https://tc39.es/ecma262/#sec-string.prototype.split
 */
export function String_prototype_split(thisValue: Value, separator: Value, limit: Value): Value {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. The pattern is an object, which may do the work itself.
  if (isObject(separator)) {
    // 3.a. Look up its Symbol.split method.
    const splitter = GetMethod(separator, Symbols.split);
    // 3.b-3.b.i. It has that method: hand the work over, with nothing converted.
    if (splitter !== undefined) return Call(splitter, separator, [thisValue, limit]);
  }
  // 4. Convert the receiver to a string.
  const string = ToString(thisValue);
  let lim: number;
  // 5. No limit was given: allow the longest array. One that is given wraps to 32 bits.
  if (limit === undefined) lim = MAX_ARRAY_LENGTH;
  else lim = ToUint32(limit);
  // 6. Convert the separator to a string.
  const separatorString = ToString(separator);
  // 7-7.a. The limit is 0: return an empty array.
  if (lim === 0) return CreateArrayFromList([]);
  // 8-8.a. There is no separator: the whole string is the only piece.
  if (separator === undefined) return CreateArrayFromList([string]);
  // Fast path: what is left is a search for code units, which runs no guest code.
  const pieces = splitOnText(string, separatorString, lim);
  if (pieces !== undefined) return pieces;
  // 9. Count the separator's code units.
  const separatorLength = separatorString.length;
  // 10. The separator is empty: split between all code units, even within a pair.
  if (separatorLength === 0) {
    // 10.a. Count the string's code units.
    const stringLength = string.length;
    // 10.b. Take no more of them than the limit allows.
    const outLength = clampIndex(lim, stringLength);
    // 10.c. Cut the string to that length.
    const head = string.slice(0, outLength);
    chargeSteps(head.length);
    chargeBytes((Size.Value + Size.String) * head.length);
    // 10.d. Make a piece of each code unit.
    const codeUnits = head.split('');
    // 10.e. Return the pieces as an array.
    return CreateArrayFromList(codeUnits);
  }
  // 11. The string is empty: it is the only piece.
  if (string === '') return CreateArrayFromList([string]);
  // 12. Start an empty list of pieces.
  const substrings: string[] = [];
  // 13. Start at the string's beginning.
  let searchStart = 0;
  // 14. Find the first separator.
  let matchIndex = StringIndexOf(string, separatorString, 0);
  // 15. Each separator ends a piece.
  while (matchIndex !== 'not-found') {
    chargeSteps(1);
    chargeBytes(Size.Value + Size.String);
    // 15.a. Take the text before the separator, which may be empty.
    const substring = string.slice(searchStart, matchIndex);
    // 15.b. Add it to the pieces.
    substrings.push(substring);
    // 15.c. The limit is reached: return the pieces, and drop the rest.
    if (substrings.length === lim) return CreateArrayFromList(substrings);
    // 15.d. Move past the separator.
    searchStart = matchIndex + separatorLength;
    // 15.e. Find the next separator.
    matchIndex = StringIndexOf(string, separatorString, searchStart);
  }
  // 16. Take what follows the last separator.
  const substring = string.slice(searchStart);
  // 17. Add it as the last piece.
  substrings.push(substring);
  // 18. Return the pieces as an array.
  return CreateArrayFromList(substrings);
}
