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
export function RegExp_prototype_compile(obj: Value, pattern: Value, flags: Value): JSObject {
  // 1-2. It must have the slots to overwrite.
  RequireInternalSlot(obj, RegExpKind);
  // The proposal for legacy RegExp features adds this check.
  if (obj.data.realm !== currentRealm() || !obj.data.legacyFeaturesEnabled) {
    throw typeError('compile does not work on a RegExp of a subclass or of another realm');
  }
  // 3. Copy another RegExp.
  if (hasKind(pattern, RegExpKind)) {
    // 3.a. Stricter than the constructor.
    if (flags !== undefined) {
      throw typeError(`compile takes no flags with a RegExp, but got ${describe(flags)}`);
    }
    // 3.b. Its getters are not consulted.
    flags = pattern.data.originalFlags;
    // 3.c. Nor for this.
    pattern = pattern.data.originalSource;
  }
  // 4. Also resets `lastIndex`.
  return RegExpInitialize(obj, pattern, flags);
}
