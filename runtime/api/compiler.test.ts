import { expect, test } from 'vitest';
import { compile, disassemble, parse, ParseError, tokenize } from './compiler.ts';

test('reads a script unless told otherwise', () => {
  expect(parse('a')).toMatchObject({ type: 'Program', sourceType: 'script', start: 0, end: 1 });
  expect(parse('export {}', { sourceType: 'module' }).body[0].type).toBe('ExportNamedDeclaration');
  expect(tokenize('<!-- a')).toHaveLength(1);
  expect(tokenize('<!-- a', { sourceType: 'module' })).toHaveLength(4);
});

test.each([parse, compile])('%o says where a fault is', (read) => {
  const attempt = () => read('let a;\nlet a;', { filename: 'twice.js' });
  expect(attempt).toThrow(ParseError);
  expect(attempt).toThrow('twice.js:2:5');
});

test('lists the functions of a compiled program, as often as asked', () => {
  const options = { sourceType: 'module', filename: 'm.js' };
  const program = compile('import b from "b"; export function f(a) { return a * b }', options);
  expect(program).toEqual(options);
  const listing = disassemble(program);
  expect(listing).toMatch(/^f \(m\.js:1:27\), strict[^]*Multiply/m);
  expect(disassemble(program)).toBe(listing);
  expect(() => disassemble({ ...program })).toThrow('a program that compile made');
});

test.each([parse, tokenize, compile])('%o names a bad argument', (read) => {
  expect(() => read(1)).toThrow('must be a string');
  expect(() => read('', 'module')).toThrow('must be an object');
  expect(() => read('', { sourceType: 'esm' })).toThrow('sourceType');
  expect(() => read('', { filename: 1 })).toThrow('filename');
  expect(() => read('', { ecmaVersion: 5 })).toThrow('"ecmaVersion"');
});
