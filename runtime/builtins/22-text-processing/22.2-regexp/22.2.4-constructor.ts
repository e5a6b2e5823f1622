import {
  activeFunction,
  type Arguments,
  Get,
  hasKind,
  IsRegExp,
  type JSObject,
  RegExpKind,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { RegExpAlloc, RegExpInitialize } from './22.2.3-creation.ts';

/**
 * Makes a RegExp from a pattern, or from another RegExp.
 * @spec 22.2.4.1 https://tc39.es/ecma262/#sec-regexp-pattern-flags
 */
export function RegExpConstructor(
  [patternOrRegexp, flags]: Arguments,
  NewTarget: JSObject | undefined,
): Value {
  // 1. Check whether the pattern claims to be a RegExp, as any object can through Symbol.match.
  const patternIsRegExp = IsRegExp(patternOrRegexp);
  let newTarget: JSObject;
  // 2. RegExp was called without `new`.
  if (NewTarget === undefined) {
    // 2.a. Go on as if with `new RegExp`.
    newTarget = activeFunction();
    // 2.b. The pattern is a RegExp and no flags were given, so a copy may be needless.
    if (patternIsRegExp && flags === undefined) {
      // 2.b.i. Read the pattern's `constructor`.
      const patternCtor = Get(patternOrRegexp as JSObject, 'constructor');
      // 2.b.ii. That is RegExp itself: return the very same object.
      if (newTarget === patternCtor) return patternOrRegexp;
    }
  } else {
    // 3.a. The constructor that `new` was applied to will give the prototype.
    newTarget = NewTarget;
  }
  let patternSource: Value;
  // 4. The pattern is a real RegExp.
  if (hasKind(patternOrRegexp, RegExpKind)) {
    // 4.a. Take its original source, without consulting getters.
    patternSource = patternOrRegexp.data.originalSource;
    // 4.b. No flags were given: take its original ones.
    if (flags === undefined) flags = patternOrRegexp.data.originalFlags;
  }
  // 5. The pattern is an object that only claims to be a RegExp.
  else if (patternIsRegExp) {
    // 5.a. Read its `source`.
    patternSource = Get(patternOrRegexp as JSObject, 'source');
    // 5.b-5.b.i. No flags were given: read its `flags`.
    if (flags === undefined) flags = Get(patternOrRegexp as JSObject, 'flags');
  } else {
    // 6.a. Take the value itself as the source.
    patternSource = patternOrRegexp;
  }
  // 7. Allocate the object, with its prototype from NewTarget.
  const obj = RegExpAlloc(newTarget);
  // 8. Compile the pattern into it, or throw a SyntaxError.
  return RegExpInitialize(obj, patternSource, flags);
}
