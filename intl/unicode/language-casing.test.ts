import { expect, test } from 'vitest';
import { convertCase } from './language-casing.ts';

test.each([
  ['tr', 'lower', 'Iİ I\u0323\u0307', 'ıi i\u0323'],
  ['az', 'upper', 'iı', 'İI'],
  ['lt', 'lower', 'Ì I\u0323\u0301 I', 'i\u0307\u0300 i\u0307\u0323\u0301 i'],
  ['lt', 'upper', 'i\u0307 a\u0307', 'I A\u0307'],
  ['el', 'upper', 'άυλος ή Μαΐου, ᾠδή é', 'ΑΫΛΟΣ Ή ΜΑΪΟΥ, ΩΙΔΗ É'],
  ['tr', 'lower', 'ΟΔΟΣ', 'οδος'],
  ['und', 'upper', 'iά', 'IΆ'],
] as const)('%s, %s case of %s', (language, target, text, expected) => {
  expect(convertCase(text, target, language)).toBe(expected);
});
