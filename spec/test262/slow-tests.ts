// The tests that take the literal tier many seconds each, and why. `--quick` leaves them out.
import picomatch from 'picomatch';

const SLOW_TESTS = [
  // Each builds a string of all 1.1 million code points in a loop, and matches it several times.
  'built-ins/RegExp/property-escapes/generated/*.js',
  'built-ins/RegExp/CharacterClassEscapes/*.js',
];

/** Whether the test at this path, which is relative to the suite's `test` folder, is one of them. */
export const isSlowInLiteral: (path: string) => boolean = picomatch(SLOW_TESTS);
