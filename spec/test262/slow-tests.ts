// The tests that take the literal tier many seconds each, and why. `--quick` leaves them out.
import picomatch from 'picomatch';

const SLOW_TESTS = [
  // Each builds a string of all 1.1 million code points in a loop, and matches it several times.
  'built-ins/RegExp/property-escapes/generated/*.js',
  'built-ins/RegExp/CharacterClassEscapes/*.js',
  // Each decodes a million sequences of bytes, in four nested loops.
  'built-ins/decodeURI*/S15.1.3.?_A2.5_T1.js',
  // It reads the text of every built-in function, with a parser that is written in the test.
  'built-ins/Function/prototype/toString/built-in-function-object.js',
];

/** Whether the test at this path, which is relative to the suite's `test` folder, is one of them. */
export const isSlowInLiteral: (path: string) => boolean = picomatch(SLOW_TESTS);
