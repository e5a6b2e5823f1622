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
  newTarget: JSObject | undefined,
): Value {
  // 1. Any object can claim to be one, through `Symbol.match`.
  const patternIsRegExp = IsRegExp(patternOrRegexp);
  // 2. Called as a function.
  if (newTarget === undefined) {
    // 2.a. Mostly as if with `new`.
    newTarget = activeFunction();
    // 2.b. There may be nothing to convert.
    if (patternIsRegExp && flags === undefined) {
      // 2.b.i. An instance of a subclass is still copied.
      const patternCtor = Get(patternOrRegexp as JSObject, 'constructor');
      // 2.b.ii. The very same object.
      if (newTarget === patternCtor) return patternOrRegexp;
    }
  }
  // 3-3.a. With `new`, the target is given.
  let patternSource: Value;
  // 4. A real RegExp, even one that denies it.
  if (hasKind(patternOrRegexp, RegExpKind)) {
    // 4.a. Its getters are not consulted.
    patternSource = patternOrRegexp.data.originalSource;
    // 4.b. New flags replace the old ones as a whole.
    if (flags === undefined) flags = patternOrRegexp.data.originalFlags;
  }
  // 5. An object that only claims to be one.
  else if (patternIsRegExp) {
    // 5.a. Ask for its pattern.
    patternSource = Get(patternOrRegexp as JSObject, 'source');
    // 5.b-5.b.i. And for its flags, if they are needed.
    if (flags === undefined) flags = Get(patternOrRegexp as JSObject, 'flags');
  } else {
    // 6.a. Anything else will be converted to a string.
    patternSource = patternOrRegexp;
  }
  // 7. The prototype is read before the conversions.
  const obj = RegExpAlloc(newTarget);
  // 8. Throws on a bad pattern.
  return RegExpInitialize(obj, patternSource, flags);
}
