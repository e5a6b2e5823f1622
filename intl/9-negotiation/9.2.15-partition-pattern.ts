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
  // 1-3. As though a placeholder had ended just before the pattern.
  const result: PatternPart[] = [];
  let placeholderEnd = -1;
  let placeholderStart = pattern.indexOf('{');
  // 4. Patterns come from our tables, so their braces are balanced.
  while (placeholderStart !== -1) {
    // 4.a-4.b. Adjacent placeholders have no part between them.
    const literal = pattern.slice(placeholderEnd + 1, placeholderStart);
    if (literal !== '') result.push({ type: 'literal', value: literal });
    // 4.c-4.f. Placeholders do not nest.
    placeholderEnd = pattern.indexOf('}', placeholderStart);
    if (placeholderEnd === -1) throw new Error(`The pattern ${pattern} has an unclosed brace`);
    result.push({ type: pattern.slice(placeholderStart + 1, placeholderEnd), value: undefined });
    // 4.g. On to the next.
    placeholderStart = pattern.indexOf('{', placeholderEnd);
  }
  // 5-7. Any text after the last placeholder.
  const tail = pattern.slice(placeholderEnd + 1);
  if (tail !== '') result.push({ type: 'literal', value: tail });
  return result;
}
