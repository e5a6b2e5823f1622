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
import {
  checkFlags,
  describeFault,
  ParsePattern,
  PatternError,
} from '../../../../compiler/regexp/index.ts';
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
  // 1. Allocate a plain RegExp, whatever has become of the global `RegExp`.
  const obj = RegExpAlloc(intrinsic('%RegExp%'));
  // 2. Compile the pattern into it, or throw a SyntaxError.
  return RegExpInitialize(obj, pattern, flags);
}

/**
 * Makes a RegExp that has no pattern yet. No guest code sees it before RegExpInitialize is done.
 * @spec 22.2.3.2 https://tc39.es/ecma262/#sec-regexpalloc
 */
export function RegExpAlloc(newTarget: JSObject): RegExpObject {
  // 1. Make the object, with empty slots. Instances of subclasses do without the legacy features.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%RegExp.prototype%', RegExpKind, {
    originalSource: '',
    originalFlags: '',
    regExpMatcher: undefined!,
    realm: currentRealm(),
    legacyFeaturesEnabled: newTarget === intrinsic('%RegExp%'),
  });
  // 2. Give it a `lastIndex` that can never become an accessor.
  DefinePropertyOrThrow(obj, 'lastIndex', {
    writable: true,
    enumerable: false,
    configurable: false,
  });
  // 3. Return the object, which has no pattern yet.
  return obj;
}

/**
 * Gives a RegExp its pattern and flags.
 * @spec 22.2.3.3 https://tc39.es/ecma262/#sec-regexpinitialize
 */
export function RegExpInitialize(obj: RegExpObject, pattern: Value, flags: Value): RegExpObject {
  // 1. The pattern is undefined: use an empty one.
  if (pattern === undefined) pattern = '';
  // 2. Convert the pattern to a string.
  else pattern = ToString(pattern);
  // 3. The flags are undefined: use none.
  if (flags === undefined) flags = '';
  // 4. Convert the flags to a string.
  else flags = ToString(flags);
  chargeSteps(pattern.length);
  // Fast path: a pattern seen before with these flags is valid, and its matcher can be shared.
  if (initializeFromCache(obj, pattern, flags)) return obj;
  const fault = checkFlags(flags);
  // 5. A letter is no known flag: throw a SyntaxError.
  if (fault?.kind === 'unknown') throw invalidPatternError(pattern, describeFault(fault));
  // 6. A flag is given twice: throw a SyntaxError.
  if (fault?.kind === 'repeated') throw invalidPatternError(pattern, describeFault(fault));
  let i: boolean;
  // 7. The `i` flag is given: case is ignored.
  if (flags.includes('i')) i = true;
  else i = false;
  let m: boolean;
  // 8. The `m` flag is given: anchors match at each line.
  if (flags.includes('m')) m = true;
  else m = false;
  let s: boolean;
  // 9. The `s` flag is given: a dot matches line terminators.
  if (flags.includes('s')) s = true;
  else s = false;
  let u: boolean;
  // 10. The `u` flag is given: the pattern is in Unicode mode.
  if (flags.includes('u')) u = true;
  else u = false;
  let v: boolean;
  // 11. The `v` flag is given: classes are set expressions.
  if (flags.includes('v')) v = true;
  else v = false;
  // 12-13.a. Parser: it reads code units or code points, as the flags say.
  // 14. Parse the pattern.
  chargeBytes(Size.Token * pattern.length);
  const parseResult = ParsePattern(pattern, u, v);
  // 15. The pattern is invalid: throw a SyntaxError, leaving the object untouched.
  if (parseResult instanceof PatternError)
    throw invalidPatternError(pattern, parseResult.reason, parseResult.rule);
  // 17. Store the pattern as it was written.
  obj.data.originalSource = pattern;
  // 18. Store the flags in the order written.
  obj.data.originalFlags = flags;
  // 19. Take the parser's count of capturing groups.
  const { capturingGroupsCount } = parseResult;
  // 20. Gather the settings that affect what the pattern matches.
  const regexpRecord = {
    ignoreCase: i,
    multiline: m,
    dotAll: s,
    unicode: u,
    unicodeSets: v,
    capturingGroupsCount,
  };
  // 21-22. Store a matcher, which keeps those settings and compiles the pattern on first use.
  obj.data.regExpMatcher = new PatternMatcher(parseResult, regexpRecord, flags);
  cacheMatcher(pattern, flags, obj.data.regExpMatcher);
  // 23. Reset `lastIndex` to 0.
  Set(obj, 'lastIndex', 0, true);
  // 24. Return the RegExp, ready for use.
  return obj;
}
