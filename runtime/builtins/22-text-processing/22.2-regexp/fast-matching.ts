/**
 * RegExp methods without the flag accessors, the calls of `exec` and the results in between.
 * Each returns undefined, having done nothing, if guest code could tell the difference.
 */
import {
  agent,
  allocateArray,
  ArrayKind,
  Attribute,
  Call,
  type Captures,
  chargeBytes,
  chargeSteps,
  CreateDataPropertyOrThrow,
  currentRealm,
  type FunctionObject,
  joinStrings,
  JSObject,
  OrdinaryObjectCreate,
  type RegExpMatcher,
  Size,
  ToString,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { GetSubstitution } from '../22.1-string/index.ts';
import type { RegExpObject } from './22.2.3-creation.ts';
import { AdvanceStringIndex } from './22.2.7-matching.ts';
import { recordLegacyMatch } from './legacy-static-properties.ts';
import { capturedText } from './pattern-matcher.ts';
import { LAST_INDEX_SLOT, regExpRealmOf } from './fast-path-guards.ts';

/** The whole match, then each group. */
type CapturedTexts = (string | undefined)[];

function hasIndexAsLastIndex(regexp: JSObject): boolean {
  const lastIndex = regexp.slots[LAST_INDEX_SLOT];
  return typeof lastIndex === 'number' && lastIndex >>> 0 === lastIndex;
}

/** Whether this is a RegExp whose `exec`, flags and `lastIndex` all behave as built in. */
function isUnmodified(regexp: JSObject): regexp is RegExpObject {
  if (!agent.fastPaths) return false;
  const state = regExpRealmOf(currentRealm());
  return (
    regexp.shape === state.instanceShape &&
    hasIndexAsLastIndex(regexp) &&
    state.hasBuiltinPrototype()
  );
}

/** Matches from an index as RegExpBuiltinExec does, but leaves `lastIndex` to the caller. */
function matchFrom(regexp: RegExpObject, string: string, index: number): Captures | null {
  if (index > string.length) return null;
  const slots = regexp.data;
  const matcher = slots.regExpMatcher;
  const captures = matcher.sticky
    ? matcher.matchAt(string, index)
    : matcher.findFrom(string, index);
  if (captures === null) return null;
  const state = regExpRealmOf(currentRealm());
  if (slots.legacyFeaturesEnabled && slots.realm === state.realm) {
    state.lastMatch.update(string, captures, matcher.capturingGroupsCount);
  } else {
    recordLegacyMatch(slots, string, captures);
  }
  return captures;
}

/** RegExpBuiltinExec up to where it builds the result. */
function matchNext(regexp: RegExpObject, string: string): Captures | null {
  const { global, sticky } = regexp.data.regExpMatcher;
  if (!global && !sticky) return matchFrom(regexp, string, 0);
  // Adding zero turns -0 into 0.
  const captures = matchFrom(regexp, string, (regexp.slots[LAST_INDEX_SLOT] as number) + 0);
  regexp.slots[LAST_INDEX_SLOT] = captures === null ? 0 : captures[1];
  return captures;
}

/** The first match of a replacement or of `match`. A global one leaves `lastIndex` at 0. */
function firstMatch(regexp: RegExpObject, string: string): Captures | null {
  if (!regexp.data.regExpMatcher.global) return matchNext(regexp, string);
  regexp.slots[LAST_INDEX_SLOT] = 0;
  return matchFrom(regexp, string, 0);
}

/** The match that follows one from `start` to `end`, if the RegExp is global. */
function matchAfter(
  regexp: RegExpObject,
  string: string,
  start: number,
  end: number,
): Captures | null {
  const { global, fullUnicode } = regexp.data.regExpMatcher;
  if (!global) return null;
  return matchFrom(
    regexp,
    string,
    end > start ? end : AdvanceStringIndex(string, end, fullUnicode),
  );
}

function capturedTexts(matcher: RegExpMatcher, string: string, captures: Captures): CapturedTexts {
  chargeBytes(Size.Object + Size.String * (matcher.capturingGroupsCount + 1));
  const texts: CapturedTexts = new Array(matcher.capturingGroupsCount + 1);
  for (let group = 0; group < texts.length; group++) {
    texts[group] = capturedText(string, captures, group);
  }
  return texts;
}

function groupsObject({ groupNames }: RegExpMatcher, texts: CapturedTexts): JSObject | undefined {
  if (groupNames === undefined) return undefined;
  const groups = OrdinaryObjectCreate(null);
  groupNames.forEach((name, group) => {
    // Of several groups with one name, the one that took part wins.
    if (name === undefined || (texts[group] === undefined && groups.shape.find(name))) return;
    CreateDataPropertyOrThrow(groups, name, texts[group]);
  });
  return groups;
}

/** RegExpBuiltinExec for any RegExp without the `d` flag whose `lastIndex` is a writable index. */
export function execPlain(regexp: RegExpObject, string: string): JSObject | null | undefined {
  const matcher = regexp.data.regExpMatcher;
  if (!agent.fastPaths || matcher.hasIndices || !hasIndexAsLastIndex(regexp)) return undefined;
  const { instanceShape, resultShape } = regExpRealmOf(currentRealm());
  const { shape } = regexp;
  if (shape !== instanceShape && !(shape.find('lastIndex')!.attributes & Attribute.Writable)) {
    return undefined;
  }
  // A dictionary shape cannot be shared between results.
  if (resultShape.isDictionary) return undefined;
  const captures = matchNext(regexp, string);
  if (captures === null) return null;
  const texts = capturedTexts(matcher, string, captures);
  const slots = [undefined, captures[0], string, groupsObject(matcher, texts)];
  return new JSObject(resultShape, slots, texts, ArrayKind, undefined);
}

/** The first start from an index on at which a match succeeds, or one beyond the string. */
export function skipFailingStarts(matcher: RegExpMatcher, string: string, index: number): number {
  if (!agent.fastPaths || matcher.sticky || index > string.length) return index;
  return matcher.findFrom(string, index)?.[0] ?? string.length + 1;
}

export function flagsOfUnmodified(regexp: JSObject): string | undefined {
  if (!isUnmodified(regexp)) return undefined;
  const flags = regexp.data.originalFlags;
  return flags.length < 2 ? flags : [...flags].sort().join('');
}

export function testUnmodified(regexp: JSObject, string: string): boolean | undefined {
  return isUnmodified(regexp) ? matchNext(regexp, string) !== null : undefined;
}

export function searchUnmodified(regexp: JSObject, string: string): number | undefined {
  return isUnmodified(regexp) ? (matchFrom(regexp, string, 0)?.[0] ?? -1) : undefined;
}

export function matchUnmodified(regexp: JSObject, string: string): JSObject | null | undefined {
  if (!isUnmodified(regexp)) return undefined;
  if (!regexp.data.regExpMatcher.global) return execPlain(regexp, string);
  let captures = firstMatch(regexp, string);
  if (captures === null) return null;
  const matches: Value[] = [];
  while (captures !== null) {
    chargeBytes(Size.Value + Size.String);
    matches.push(string.slice(captures[0], captures[1]));
    captures = matchAfter(regexp, string, captures[0], captures[1]);
  }
  return allocateArray(matches);
}

export function replaceUnmodified(
  regexp: JSObject,
  string: string,
  replacer: FunctionObject | string,
): string | undefined {
  if (!isUnmodified(regexp)) return undefined;
  const first = firstMatch(regexp, string);
  if (first === null) return string;
  if (typeof replacer === 'string' && !replacer.includes('$')) {
    return replaceByText(regexp, string, first, replacer);
  }
  return replaceByComputing(regexp, string, first, replacer);
}

function replaceByText(
  regexp: RegExpObject,
  string: string,
  first: Captures,
  text: string,
): string {
  let result = '';
  let copiedUpTo = 0;
  for (let captures: Captures | null = first; captures !== null;) {
    const start: number = captures[0];
    result = joinStrings(joinStrings(result, string.slice(copiedUpTo, start)), text);
    copiedUpTo = captures[1];
    captures = matchAfter(regexp, string, start, copiedUpTo);
  }
  return joinStrings(result, string.slice(copiedUpTo));
}

/** Finds every match before it replaces one: a function could change the RegExp or use it. */
function replaceByComputing(
  regexp: RegExpObject,
  string: string,
  first: Captures,
  replacer: FunctionObject | string,
): string {
  const matcher = regexp.data.regExpMatcher;
  const matches: { position: number; texts: CapturedTexts }[] = [];
  for (let captures: Captures | null = first; captures !== null;) {
    matches.push({ position: captures[0], texts: capturedTexts(matcher, string, captures) });
    captures = matchAfter(regexp, string, captures[0], captures[1]);
  }

  let result = '';
  let copiedUpTo = 0;
  for (const { position, texts } of matches) {
    const matched = texts[0] as string;
    const groups = groupsObject(matcher, texts);
    result = joinStrings(result, string.slice(copiedUpTo, position));
    if (typeof replacer === 'string') {
      result = joinStrings(
        result,
        GetSubstitution(matched, string, position, texts.slice(1), groups, replacer),
      );
    } else {
      const args: Value[] = texts;
      args.push(position, string);
      if (groups !== undefined) args.push(groups);
      result = joinStrings(result, ToString(Call(replacer, undefined, args)));
    }
    copiedUpTo = position + matched.length;
  }
  return joinStrings(result, string.slice(copiedUpTo));
}

export function splitUnmodified(
  regexp: JSObject,
  string: string,
  limit: Value,
): JSObject | undefined {
  if ((limit !== undefined && typeof limit !== 'number') || !isUnmodified(regexp)) return undefined;
  const state = regExpRealmOf(currentRealm());
  if (!state.hasBuiltinSpecies()) return undefined;
  const lim = (limit ?? -1) >>> 0;
  if (lim === 0) return allocateArray([]);

  const matcher = regexp.data.regExpMatcher;
  const groupCount = matcher.capturingGroupsCount;
  const pieces: Value[] = [];
  // Only in the empty string does a match at the very end count.
  const lastStart = Math.max(string.length - 1, 0);
  let pieceStart = 0;
  for (let searchIndex = 0; searchIndex <= lastStart && pieces.length < lim;) {
    const captures = matcher.findFrom(string, searchIndex);
    if (captures === null || captures[0] > lastStart) break;
    state.lastMatch.update(string, captures, groupCount);
    if (string === '') return allocateArray([]);
    if (captures[1] === pieceStart) {
      searchIndex = AdvanceStringIndex(string, searchIndex, matcher.fullUnicode);
      continue;
    }
    pieces.push(string.slice(pieceStart, captures[0]));
    chargeSteps(groupCount);
    chargeBytes((Size.Value + Size.String) * (groupCount + 1));
    for (let group = 1; group <= groupCount && pieces.length < lim; group++) {
      pieces.push(capturedText(string, captures, group));
    }
    searchIndex = pieceStart = captures[1];
  }
  if (pieces.length < lim) pieces.push(string.slice(pieceStart));
  return allocateArray(pieces);
}
