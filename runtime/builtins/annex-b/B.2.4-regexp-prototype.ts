import {
  currentRealm,
  describe,
  hasKind,
  type JSObject,
  RegExpKind,
  RequireInternalSlot,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { RegExpInitialize } from '../22-text-processing/22.2-regexp/22.2.3-creation.ts';

/**
 * Gives an existing RegExp a new pattern.
 * @spec B.2.4.1 https://tc39.es/ecma262/#sec-regexp.prototype.compile
 */
export function RegExp_prototype_compile(thisValue: Value, pattern: Value, flags: Value): JSObject {
  // 1. Take the receiver, the value of `this`.
  const obj = thisValue;
  // 2. Throw a TypeError unless it is a real RegExp.
  RequireInternalSlot(obj, RegExpKind);
  // The proposal for legacy RegExp features adds this check.
  if (obj.data.realm !== currentRealm() || !obj.data.legacyFeaturesEnabled) {
    throw typeError('compile does not work on a RegExp of a subclass or of another realm');
  }
  // 3. The pattern is another RegExp, which is to be copied.
  if (hasKind(pattern, RegExpKind)) {
    // 3.a. Flags were given as well: throw a TypeError.
    if (flags !== undefined) {
      throw typeError(`compile takes no flags with a RegExp, but got ${describe(flags)}`);
    }
    // 3.b. Take its original flags, without consulting getters.
    flags = pattern.data.originalFlags;
    // 3.c. Take its original source.
    pattern = pattern.data.originalSource;
  }
  // 4. Compile the pattern into this object, and reset `lastIndex`.
  return RegExpInitialize(obj, pattern, flags);
}
