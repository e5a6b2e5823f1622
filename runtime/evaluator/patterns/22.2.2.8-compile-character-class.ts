import type { CharSet } from '../../../compiler/regexp/char-set.ts';
import type { RegExpRecord } from '../../../compiler/regexp/index.ts';
import type { CharacterClass } from '../../../compiler/regexp/parse-nodes.ts';
import { CharacterComplement } from './22.2.2.9-char-set-operations.ts';
import { CompileToCharSet } from './22.2.2.9-compile-to-char-set.ts';

interface CompiledClass {
  readonly charSet: CharSet;
  /** Whether the class matches the characters that are not found in the set. */
  readonly invert: boolean;
}

export function CompileCharacterClass(
  node: CharacterClass,
  regexpRecord: RegExpRecord,
): CompiledClass {
  if (node.negated) return CompileCharacterClass_Negated(node, regexpRecord);
  return CompileCharacterClass_Plain(node, regexpRecord);
}

/**
 * `CharacterClass :: [ ClassContents ]`
 * @spec 22.2.2.8 https://tc39.es/ecma262/#sec-compilecharacterclass [1]
 */
function CompileCharacterClass_Plain(
  node: CharacterClass,
  regexpRecord: RegExpRecord,
): CompiledClass {
  // 1. Work out the set that is written between the brackets.
  const charSet = CompileToCharSet(node, regexpRecord);
  // 2. The class matches what is in that set.
  return { charSet, invert: false };
}

/**
 * `CharacterClass :: [^ ClassContents ]`
 * @spec 22.2.2.8 https://tc39.es/ecma262/#sec-compilecharacterclass [2]
 */
function CompileCharacterClass_Negated(
  node: CharacterClass,
  regexpRecord: RegExpRecord,
): CompiledClass {
  // 1. Work out the set that is written after the `^`.
  const charSet = CompileToCharSet(node, regexpRecord);
  // 2. With the `v` flag, it is the set that is negated.
  if (regexpRecord.unicodeSets) {
    // 2.a. The class matches what is in the set's complement.
    return { charSet: CharacterComplement(regexpRecord, charSet), invert: false };
  }
  // 3. Keep the set, and have the Matcher reverse its verdict on each character.
  return { charSet, invert: true };
}
