/** The code units that `JSON.stringify` writes as a backslash and one character. */
export const SHORT_ESCAPES: ReadonlyMap<number, string> = new Map([
  [0x08, '\\b'],
  [0x09, '\\t'],
  [0x0a, '\\n'],
  [0x0c, '\\f'],
  [0x0d, '\\r'],
  [0x22, '\\"'],
  [0x5c, '\\\\'],
]);

/** What the character after a backslash stands for. A slash may be escaped, but need not be. */
export const ESCAPED_CHARACTERS: ReadonlyMap<string, string> = new Map([
  ...Array.from(SHORT_ESCAPES, ([unit, escape]) => [escape[1], String.fromCharCode(unit)] as const),
  ['/', '/'],
]);
