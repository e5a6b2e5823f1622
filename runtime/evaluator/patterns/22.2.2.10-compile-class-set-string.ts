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
  return compileCharacters(string);
}

/**
 * `NonEmptyClassString :: ClassSetCharacter NonEmptyClassString?`
 * @spec 22.2.2.10 https://tc39.es/ecma262/#sec-compileclasssetstring [3]
 */
function CompileClassSetString_NonEmptyClassString(
  character: ClassString[number],
  rest: number[] | undefined,
): number[] {
  // 1-2. Find which character this part of the string begins with.
  const cs = compileClassSetCharacter(character);
  const s1 = soleCharacterOf(cs)!;
  // 3. More characters follow this one.
  if (rest !== undefined) {
    // 3.a. Take the rest of the string, which is listed already, last character first.
    const s2 = rest;
    // 3.b. Join this character to the rest.
    s2.push(s1);
    return s2;
  }
  // 4. This character ends the string.
  return [s1];
}

/** Goes through that recursive production from the inside out, since a string may be of any length. */
function compileCharacters(string: ClassString): number[] {
  let lastFirst: number[] | undefined;
  for (let index = string.length - 1; index >= 0; index--) {
    lastFirst = CompileClassSetString_NonEmptyClassString(string[index], lastFirst);
  }
  return lastFirst!.reverse();
}
