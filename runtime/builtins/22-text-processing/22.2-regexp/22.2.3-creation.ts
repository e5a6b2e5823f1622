import {
  chargeBytes,
  chargeSteps,
  currentRealm,
  DefinePropertyOrThrow,
  intrinsic,
  type JSObject,
  OrdinaryCreateFromConstructor,
  RegExpKind,
  type RegExpSlots,
  Set,
  Size,
  ToString,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { checkFlags, ParsePattern, PatternError } from '../../../../compiler/regexp/index.ts';
import { invalidPatternError } from '../../parse-errors.ts';
import { cacheMatcher, createFromCache, initializeFromCache } from './fast-creation.ts';
import { PatternMatcher } from './pattern-matcher.ts';

export type RegExpObject = JSObject<RegExpSlots>;

/** The value of a regular expression literal: a new object each time it is evaluated. */
export function createRegExpFromLiteral(pattern: string, flags: string): JSObject {
  // Fast path: with strings for arguments, RegExpCreate runs no guest code.
  return createFromCache(pattern, flags) ?? RegExpCreate(pattern, flags);
}

/**
 * Makes a RegExp of the current realm.
 * @spec 22.2.3.1 https://tc39.es/ecma262/#sec-regexpcreate
 */
export function RegExpCreate(pattern: Value, flags: string | undefined): RegExpObject {
  // 1. Whatever has become of the global `RegExp`.
  const obj = RegExpAlloc(intrinsic('%RegExp%'));
  // 2. Throws on a bad pattern.
  return RegExpInitialize(obj, pattern, flags);
}

/**
 * Makes a RegExp that has no pattern yet. No guest code sees it before RegExpInitialize is done.
 * @spec 22.2.3.2 https://tc39.es/ecma262/#sec-regexpalloc
 */
export function RegExpAlloc(newTarget: JSObject): RegExpObject {
  // 1. Instances of subclasses do without the legacy features.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%RegExp.prototype%', RegExpKind, {
    originalSource: '',
    originalFlags: '',
    regExpMatcher: undefined!,
    realm: currentRealm(),
    legacyFeaturesEnabled: newTarget === intrinsic('%RegExp%'),
  });
  // 2. It can never become an accessor, so reading it runs no guest code.
  DefinePropertyOrThrow(obj, 'lastIndex', {
    writable: true,
    enumerable: false,
    configurable: false,
  });
  // 3. Not yet usable.
  return obj;
}

/**
 * Gives a RegExp its pattern and flags.
 * @spec 22.2.3.3 https://tc39.es/ecma262/#sec-regexpinitialize
 */
export function RegExpInitialize(obj: RegExpObject, pattern: Value, flags: Value): RegExpObject {
  // 1-2. `null` is converted like anything else.
  pattern = pattern === undefined ? '' : ToString(pattern);
  // 3-4. Both conversions come before any check.
  flags = flags === undefined ? '' : ToString(flags);
  chargeSteps(pattern.length);
  // Fast path: a pattern seen before with these flags is valid, and its matcher can be shared.
  if (initializeFromCache(obj, pattern, flags)) return obj;
  // 5-6. Known flags, each at most once.
  const reason = checkFlags(flags);
  if (reason !== undefined) throw invalidPatternError(pattern, reason);
  // 7-11. The flags that the compiler needs.
  const [i, m, s, u, v] = [...'imsuv'].map((flag) => flags.includes(flag));
  // 12-14. The parser itself reads code units or code points, as the flags say.
  chargeBytes(Size.Token * pattern.length);
  const parseResult = ParsePattern(pattern, u, v);
  // 15. The object is untouched so far, which matters to `compile`.
  if (parseResult instanceof PatternError)
    throw invalidPatternError(pattern, parseResult.reason, parseResult.rule);
  // 17. As written: `source` escapes it on demand.
  obj.data.originalSource = pattern;
  // 18. In the order written.
  obj.data.originalFlags = flags;
  // 19. The parser has counted.
  const { capturingGroupsCount } = parseResult;
  // 20. `d`, `g` and `y` do not affect what a pattern matches.
  const regexpRecord = {
    ignoreCase: i,
    multiline: m,
    dotAll: s,
    unicode: u,
    unicodeSets: v,
    capturingGroupsCount,
  };
  // 21-22. The matcher keeps the record, and calls CompilePattern when it is first used.
  obj.data.regExpMatcher = new PatternMatcher(parseResult, regexpRecord, flags);
  cacheMatcher(pattern, flags, obj.data.regExpMatcher);
  // 23. Can fail for `compile` on a frozen object.
  Set(obj, 'lastIndex', 0, true);
  // 24. Ready.
  return obj;
}
