import type { RegExpRecord } from './22.2.2-pattern-semantics.ts';
import { CharacterComplement, CompileToCharSet } from './22.2.2.9-compile-to-char-set.ts';
import type { CharSet } from './char-set.ts';
import type { CharacterClass } from './parse-nodes.ts';

/**
 * Compiles an outermost `[…]` or `[^…]`.
 * @spec 22.2.2.8 https://tc39.es/ecma262/#sec-compilecharacterclass
 * @compiled
 */
export function CompileCharacterClass(
  node: CharacterClass,
  regexpRecord: RegExpRecord,
): { charSet: CharSet; invert: boolean } {
  const charSet = CompileToCharSet({ ...node, negated: false }, regexpRecord);
  // The `v` flag negates the set; without it, the outcome of the match is negated.
  if (node.negated && regexpRecord.unicodeSets) {
    return { charSet: CharacterComplement(regexpRecord, charSet), invert: false };
  }
  return { charSet, invert: node.negated };
}
