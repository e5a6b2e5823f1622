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
  type JSObject,
  MAX_ARRAY_LENGTH,
  Size,
  StringIndexOf,
  Symbols,
  ToString,
  ToUint32,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { splitOnText } from './fast-strings.ts';
import { RegExpCreate } from '../22.2-regexp/index.ts';
import { GetSubstitution } from './22.1.3.19.1-get-substitution.ts';
import { requireReceiver } from './receiver.ts';

/** Doing something to all matches with a pattern that finds only one is taken for a mistake. */
function requireGlobalFlag(regexp: JSObject, methodName: string): void {
  const flags = Get(regexp, 'flags');
  if (isNullish(flags) || !ToString(flags).includes('g')) {
    throw typeError(`${methodName} needs a regular expression with the g flag`);
  }
}

/**
 * Matches a string against a pattern.
 * @spec 22.1.3.13 https://tc39.es/ecma262/#sec-string.prototype.match
 */
export function String_prototype_match(thisValue: Value, regexpOrPattern: Value): Value {
  // 1-2. It is not converted yet.
  requireReceiver(thisValue);
  // 3. The object may know how.
  if (isObject(regexpOrPattern)) {
    // 3.a. Regular expressions inherit one.
    const matcher = GetMethod(regexpOrPattern, Symbols.match);
    // 3.b-3.b.i. It gets the receiver as it came.
    if (matcher !== undefined) return Call(matcher, regexpOrPattern, [thisValue]);
  }
  // 4. Before the pattern is converted.
  const string = ToString(thisValue);
  // 5. A string is read as pattern syntax, not as plain text.
  const regexp = RegExpCreate(regexpOrPattern, undefined);
  // 6. Looked up, so a change to RegExp.prototype shows.
  return Invoke(regexp, Symbols.match, [string]);
}

/**
 * Iterates over all matches of a pattern.
 * @spec 22.1.3.14 https://tc39.es/ecma262/#sec-string.prototype.matchall
 */
export function String_prototype_matchAll(thisValue: Value, regexpOrPattern: Value): Value {
  // 1-2. It is not converted yet.
  requireReceiver(thisValue);
  // 3. The object may know how.
  if (isObject(regexpOrPattern)) {
    // 3.a-3.b. Other objects need no flags.
    if (IsRegExp(regexpOrPattern)) requireGlobalFlag(regexpOrPattern, 'matchAll');
    // 3.c. Regular expressions inherit one.
    const matcher = GetMethod(regexpOrPattern, Symbols.matchAll);
    // 3.d-3.d.i. It gets the receiver as it came.
    if (matcher !== undefined) return Call(matcher, regexpOrPattern, [thisValue]);
  }
  // 4. Before the pattern is converted.
  const string = ToString(thisValue);
  // 5. A string is read as pattern syntax, and made global.
  const regexp = RegExpCreate(regexpOrPattern, 'g');
  // 6. Looked up, so a change to RegExp.prototype shows.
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
  // 1-2. It is not converted yet.
  requireReceiver(thisValue);
  // 3. The object may know how.
  if (isObject(searchValue)) {
    // 3.a. Regular expressions inherit one.
    const replacer = GetMethod(searchValue, Symbols.replace);
    // 3.b-3.b.i. It gets both values as they came.
    if (replacer !== undefined) return Call(replacer, searchValue, [thisValue, replaceValue]);
  }
  // 4-5. From here on, the search is for plain text.
  const string = ToString(thisValue);
  const searchString = ToString(searchValue);
  // 6-7. A template is converted even if nothing will match.
  const replacer = IsCallable(replaceValue) ? replaceValue : ToString(replaceValue);
  // 8-9. The first occurrence only.
  const position = StringIndexOf(string, searchString, 0);
  // 10. Nothing to replace.
  if (position === 'not-found') return string;
  // 11-12. What stays.
  const preceding = string.slice(0, position);
  const following = string.slice(position + searchString.length);
  let replacement: string;
  if (typeof replacer !== 'string') {
    // 13-13.a. A `$` in the function's result means nothing.
    replacement = ToString(Call(replacer, undefined, [searchString, position, string]));
  } else {
    // 14.b-14.c. With no captures, `$1` stays as it is.
    replacement = GetSubstitution(searchString, string, position, [], undefined, replacer);
  }
  // 15. Done.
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
  // 1-2. It is not converted yet.
  requireReceiver(thisValue);
  // 3. The object may know how.
  if (isObject(searchValue)) {
    // 3.a-3.b. Other objects need no flags.
    if (IsRegExp(searchValue)) requireGlobalFlag(searchValue, 'replaceAll');
    // 3.c. The same symbol as for `replace`.
    const replacer = GetMethod(searchValue, Symbols.replace);
    // 3.d-3.d.i. It gets both values as they came.
    if (replacer !== undefined) return Call(replacer, searchValue, [thisValue, replaceValue]);
  }
  // 4-5. From here on, the search is for plain text.
  const string = ToString(thisValue);
  const searchString = ToString(searchValue);
  // 6-7. A template is converted even if nothing will match.
  const replacer = IsCallable(replaceValue) ? replaceValue : ToString(replaceValue);
  // 8-9. The empty string matches between all code units, and must not match twice.
  const searchLength = searchString.length;
  const advanceBy = Math.max(1, searchLength);
  // 10-11. All matches are found before any is replaced.
  const matchPositions: number[] = [];
  let position = StringIndexOf(string, searchString, 0);
  // 12-12.b. They do not overlap.
  while (position !== 'not-found') {
    chargeSteps(1);
    chargeBytes(Size.Value);
    matchPositions.push(position);
    position = StringIndexOf(string, searchString, position + advanceBy);
  }
  // 13-14. Nothing yet.
  let endOfLastMatch = 0;
  let result = '';
  // 15. From left to right.
  for (const matchPosition of matchPositions) {
    // 15.a. What stays between two matches.
    const preserved = string.slice(endOfLastMatch, matchPosition);
    let replacement: string;
    if (typeof replacer !== 'string') {
      // 15.b-15.b.i. The function sees the original string.
      replacement = ToString(Call(replacer, undefined, [searchString, matchPosition, string]));
    } else {
      // 15.c.ii-15.c.iii. So does the template.
      replacement = GetSubstitution(searchString, string, matchPosition, [], undefined, replacer);
    }
    // 15.d-15.e. A replacement is not searched again.
    result = joinStrings(joinStrings(result, preserved), replacement);
    endOfLastMatch = matchPosition + searchLength;
  }
  // 16-17. And what follows the last match.
  return joinStrings(result, string.slice(endOfLastMatch));
}

/**
 * Where a pattern first matches.
 * @spec 22.1.3.21 https://tc39.es/ecma262/#sec-string.prototype.search
 */
export function String_prototype_search(thisValue: Value, regexpOrPattern: Value): Value {
  // 1-2. It is not converted yet.
  requireReceiver(thisValue);
  // 3. The object may know how.
  if (isObject(regexpOrPattern)) {
    // 3.a. Regular expressions inherit one.
    const searcher = GetMethod(regexpOrPattern, Symbols.search);
    // 3.b-3.b.i. It gets the receiver as it came.
    if (searcher !== undefined) return Call(searcher, regexpOrPattern, [thisValue]);
  }
  // 4. Before the pattern is converted.
  const string = ToString(thisValue);
  // 5. A string is read as pattern syntax, not as plain text.
  const regexp = RegExpCreate(regexpOrPattern, undefined);
  // 6. Looked up, so a change to RegExp.prototype shows.
  return Invoke(regexp, Symbols.search, [string]);
}

/**
 * Cuts a string into the pieces between separators.
 * @spec 22.1.3.23 https://tc39.es/ecma262/#sec-string.prototype.split
 */
export function String_prototype_split(thisValue: Value, separator: Value, limit: Value): Value {
  // 1-2. It is not converted yet.
  requireReceiver(thisValue);
  // 3. The object may know how.
  if (isObject(separator)) {
    // 3.a. Regular expressions inherit one.
    const splitter = GetMethod(separator, Symbols.split);
    // 3.b-3.b.i. It gets both values as they came.
    if (splitter !== undefined) return Call(splitter, separator, [thisValue, limit]);
  }
  // 4. From here on, the separator is plain text.
  const string = ToString(thisValue);
  // 5. A negative limit wraps around to a large one.
  const lim = limit === undefined ? MAX_ARRAY_LENGTH : ToUint32(limit);
  // 6. Even if it will not be used.
  const separatorString = ToString(separator);
  // 7-7.a. No pieces wanted.
  if (lim === 0) return CreateArrayFromList([]);
  // 8-8.a. No separator is not the same as the text "undefined".
  if (separator === undefined) return CreateArrayFromList([string]);
  // Fast path: what is left is a search for code units, which runs no guest code.
  const pieces = splitOnText(string, separatorString, lim);
  if (pieces !== undefined) return pieces;
  // 9. In code units.
  const separatorLength = separatorString.length;
  // 10. Between all code units, even within a surrogate pair.
  if (separatorLength === 0) {
    // 10.a-10.c. Only as many as are wanted.
    const head = string.slice(0, lim);
    chargeSteps(head.length);
    chargeBytes((Size.Value + Size.String) * head.length);
    // 10.d-10.e. The empty string has none.
    return CreateArrayFromList(head.split(''));
  }
  // 11. With any other separator it is one empty piece.
  if (string === '') return CreateArrayFromList([string]);
  // 12-14. From the start.
  const substrings: string[] = [];
  let searchStart = 0;
  let matchIndex = StringIndexOf(string, separatorString, 0);
  // 15. Each separator ends a piece.
  while (matchIndex !== 'not-found') {
    chargeSteps(1);
    // 15.a-15.b. It may be empty.
    chargeBytes(Size.Value + Size.String);
    substrings.push(string.slice(searchStart, matchIndex));
    // 15.c. The rest is dropped, not gathered into a last piece.
    if (substrings.length === lim) return CreateArrayFromList(substrings);
    // 15.d-15.e. Separators do not overlap.
    searchStart = matchIndex + separatorLength;
    matchIndex = StringIndexOf(string, separatorString, searchStart);
  }
  // 16-17. What follows the last separator.
  substrings.push(string.slice(searchStart));
  // 18. Done.
  return CreateArrayFromList(substrings);
}
