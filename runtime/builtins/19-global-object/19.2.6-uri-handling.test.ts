import { expect, test } from 'vitest';
import { run } from '../../testing.ts';

test.each([
  ['decodeURI("100%")', "URIError: '%' at index 3 is not a % and two hexadecimal digits"],
  ['decodeURI("a%C0%AF")', "URIError: '%C0%AF' at index 1 is not valid UTF-8"],
  ['decodeURI("%E2%82")', "URIError: '%E2%82' at index 0 is not valid UTF-8"],
  ['encodeURI("ab\\ud800")', 'URIError: Cannot encode the unpaired surrogate at index 2'],
])('%s says what is wrong', (code, message) => {
  expect(() => run(code)).toThrow(message);
});
