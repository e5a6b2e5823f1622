/** Literal text has the type "literal". A placeholder has its name as the type, and no value. */
export interface PatternPart {
  readonly type: string;
  readonly value: string | undefined;
}

/**
 * Splits a pattern such as "{0} and {1}" into text and placeholders.
 * @spec 9.2.15 https://tc39.es/ecma402/#sec-partitionpattern
 */
export function PartitionPattern(pattern: string): PatternPart[] {
  // 1. Start with no parts.
  const result: PatternPart[] = [];
  // 2. Begin as though a placeholder had ended just before the pattern.
  let placeholderEnd = -1;
  // 3. Find the first opening brace.
  let placeholderStart = pattern.indexOf('{');
  // 4. Go on while a placeholder was found.
  while (placeholderStart !== -1) {
    // 4.a. Take the text since the last placeholder.
    const literal = pattern.slice(placeholderEnd + 1, placeholderStart);
    // 4.b-4.b.i. There is some text: add it as a literal part.
    if (literal !== '') result.push({ type: 'literal', value: literal });
    // 4.c. Find the closing brace.
    placeholderEnd = pattern.indexOf('}', placeholderStart);
    if (placeholderEnd === -1) throw new Error(`The pattern ${pattern} has an unclosed brace`);
    // 4.e-4.f. Add a part whose type is the name between the braces.
    result.push({ type: pattern.slice(placeholderStart + 1, placeholderEnd), value: undefined });
    // 4.g. Find the next opening brace.
    placeholderStart = pattern.indexOf('{', placeholderEnd);
  }
  // 5. Take the text after the last placeholder.
  const tail = pattern.slice(placeholderEnd + 1);
  // 6-6.a. There is some text: add it as a literal part.
  if (tail !== '') result.push({ type: 'literal', value: tail });
  // 7. Return the parts.
  return result;
}
