import type { ClassString } from '../../../compiler/regexp/parse-nodes.ts';
import { compileClassSetCharacter } from './22.2.2.9-class-set-expressions.ts';
import { soleCharacterOf } from './char-sets.ts';

/** The text also passes the RegExp Record, which none of these rules has a use for. */
export function CompileClassSetString(string: ClassString): number[] {
  return string.length === 0
    ? CompileClassSetString_Empty()
    : CompileClassSetString_ClassString(string);
}

/**
 * `ClassString :: [empty]`
 * @spec 22.2.2.10 https://tc39.es/ecma262/#sec-compileclasssetstring [1]
 */
function CompileClassSetString_Empty(): number[] {
  // 1. Where nothing is written, the string is empty.
  return [];
}

/**
 * `ClassString :: NonEmptyClassString`
 * @spec 22.2.2.10 https://tc39.es/ecma262/#sec-compileclasssetstring [2]
 */
function CompileClassSetString_ClassString(string: ClassString): number[] {
  // 1. List the characters of a string that has at least one.
  return CompileClassSetString_NonEmptyClassString(string);
}

/**
 * `NonEmptyClassString :: ClassSetCharacter NonEmptyClassString?`
 * @spec 22.2.2.10 https://tc39.es/ecma262/#sec-compileclasssetstring [3]
 */
function CompileClassSetString_NonEmptyClassString(string: ClassString): number[] {
  const earlier: number[] = [];
  for (let index = 0; ; index++) {
    // 1-2. Find which character comes next in the string.
    const cs = compileClassSetCharacter(string[index]);
    const s1 = soleCharacterOf(cs)!;
    // 3. More characters may follow it.
    if (index + 1 < string.length) {
      // 3.a. Set this character aside while the rest of the string is listed.
      earlier.push(s1);
      // 3.b. Go on to the rest of the string, which is joined on behind this character.
      continue;
    }
    // 4. This character ends the string.
    return [...earlier, s1];
  }
}
