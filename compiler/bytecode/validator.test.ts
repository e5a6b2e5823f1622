import { expect, test } from 'vitest';
import { Op } from './opcodes.ts';
import { validate, validateInTests } from './validator.ts';

const RETURN = [Op.Return, 0];
const code = (words, others = {}) => ({
  instructions: new Int32Array(words),
  constants: ['name', 1],
  functions: [],
  scopes: [{}],
  handlers: [],
  sourceMap: new Int32Array(4),
  registerCount: 2,
  parameterCount: 0,
  ...others,
});
const handler = (fields) => ({
  handlers: [{ start: 0, end: 2, target: 2, register: 1, scopeDepth: 0, ...fields }],
});

test('sound code passes', () => {
  expect(() => validate(code([Op.Loop, Op.Move, 1, ~1, Op.Jump, 0]))).not.toThrow();
  expect(() => validate(code([...RETURN, ...RETURN], handler()))).not.toThrow();
});

test.each([
  ['0: there are no instructions', []],
  ['2: there is no opcode 999', [...RETURN, 999]],
  ['0: Move is cut short', [Op.Move, 0]],
  ['0: NewArray is cut short', [Op.NewArray, 0, 9, ...RETURN]],
  ['0: NewArray has a list of length -1', [Op.NewArray, 0, -1, ...RETURN]],
  ['0: Move names register 2, but there are 2', [Op.Move, 2, 0, ...RETURN]],
  ['0: Return names constant 2', [Op.Return, ~2]],
  ['0: NewClosure names function 0', [Op.NewClosure, 0, 0, ...RETURN]],
  ['0: PushScope names scope 1', [Op.PushScope, 1, ...RETURN]],
  ['0: GetGlobal needs a string', [Op.GetGlobal, 0, 1, 0, ...RETURN]],
  ['0: GetGlobal has the flag 2', [Op.GetGlobal, 0, 0, 2, ...RETURN]],
  ['0: ThrowError has the number 99', [Op.ThrowError, 99, 0]],
  ['0: Switch has a list of the wrong length', [Op.Switch, 0, 1, 0, 0, ...RETURN]],
  ['0: the jump leads to 3', [Op.Jump, 3, ...RETURN]],
  ['0: the jump leads back to 0', [Op.Jump, 0]],
  ['0: the code runs off its end', [Op.Move, 0, 0]],
  ['0: PopScope finds no scope', [Op.PopScope, ...RETURN]],
  ['0: it is reached with both 0 and 1', [Op.Loop, Op.PushScope, 0, Op.Jump, 0]],
  ['0: a handler covers 0 to 1', [...RETURN, ...RETURN], handler({ end: 1 })],
  ['0: a handler leads back to 0', [...RETURN, ...RETURN], handler({ target: 0 })],
  ['0: a handler names register 5', [...RETURN, ...RETURN], handler({ register: 5 })],
  ['0: the source map is cut short', RETURN, { sourceMap: new Int32Array(3) }],
  ['1: the source map has an entry', RETURN, { sourceMap: Int32Array.of(1, 0, 0, 0) }],
  ['0: 2 registers cannot hold', RETURN, { parameterCount: 2 }],
])('at offset %s', (message, words, others = {}) => {
  expect(() => validate(code(words, others))).toThrow(`at offset ${message}`);
});

test('what is known of the function narrows what its code may do', () => {
  const plain = { isCoroutine: false, sourceLength: 5, largestCount: 9 };
  expect(() => validate(code([Op.Await, 0, 0, ...RETURN]), plain)).toThrow('cannot be suspended');
  expect(() => validate(code(RETURN, { registerCount: 10 }), plain)).toThrow('too many registers');
  const sourceMap = Int32Array.of(0, 6, 0, 0);
  expect(() => validate(code(RETURN, { sourceMap }), plain)).toThrow('outside the source');
});

test('validation is on in tests', () => {
  expect(() => validateInTests(code([]))).toThrow('Invalid bytecode');
});
