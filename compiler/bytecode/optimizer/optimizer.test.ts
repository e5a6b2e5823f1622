import { describe, expect, test } from 'vitest';
import { compileScript, SourceText } from '../../index.ts';
import { BytecodeBuilder, Label } from '../builder.ts';
import { decode } from '../decoder.ts';
import { Op, OPCODES } from '../opcodes.ts';
import { siteOf } from '../source-map.ts';
import { validate } from '../validator.ts';
import { isWorthOptimizing, optimize, PASS_NAMES } from './index.ts';

const compile = (text) =>
  compileScript(new SourceText(text, 'test.js')).body.code().functions[0].code();
const allOff = Object.fromEntries(PASS_NAMES.map((name) => [name, false]));
const only = (name, code) => optimize(code, { ...allOff, [name]: true });
const lines = (code) =>
  decode(code.instructions).map(({ op, operands }) => [OPCODES[op].name, ...operands].join(' '));
const names = (code) => lines(code).map((line) => line.split(' ')[0]);

/** Code with one parameter, r1. A row is an instruction, a label to place, or a function to run. */
function assemble(rows, registers = 8) {
  const builder = new BytecodeBuilder(1);
  while (builder.nextRegister < registers) builder.allocateRegister();
  builder.at(0);
  for (const value of [7, null]) builder.constantIndex(value);
  for (const row of rows) {
    if (row instanceof Label) builder.place(row);
    else if (typeof row === 'function') row(builder);
    else builder.emit(row[0], ...row.slice(1));
  }
  return builder.finish();
}

function returnedConstant(code) {
  expect(names(code)).toEqual(['LoadConstant', 'Return']);
  return code.constants[code.instructions[2]];
}

describe('constant folding', () => {
  test.each([
    ['const a = 6; return a * 7;', 42],
    ['const a = 0; return -a;', -0],
    ['const a = 0; return a / a;', NaN],
    ['const a = -1; return a >>> 0;', 2 ** 32 - 1],
    ['const a = "x"; return a + "y";', 'xy'],
    ['const a = 1; if (a < 2) return a + 1; return g();', 2],
  ])('%s', (body, expected) => {
    const { code } = optimize(compile(`function f() { ${body} }`), {});
    const loads = decode(code.instructions).filter(({ op }) => op === Op.LoadConstant);
    expect(code.constants[loads.at(-1).operands[1] as number]).toBe(expected);
    expect(new Set(names(code))).toEqual(new Set(['LoadConstant', 'Return']));
  });

  test.each([
    'const a = 1n; return a / 0n;',
    'let a = 1; if (p) a = 2; return a + 1;',
    'let a = 1; while (p) a = a + 1;',
    'let a = 1; try { a = 2; p(); a = 3; } catch { return a + 1; }',
  ])('leaves %s', (body) => {
    const code = compile(`function f(p) { ${body} }`);
    expect(only('constantFolding', code).counts.constantFolding).toBe(0);
  });
});

describe('jump threading', () => {
  test('follows a chain', () => {
    const [a, b, c] = [new Label(), new Label(), new Label()];
    const exit = [Op.Return, 1];
    const rows = [[Op.JumpIfNull, 1, 1, a], exit, a, [Op.Jump, b], b, [Op.Jump, c], c, exit];
    const { code, counts } = only('jumpThreading', assemble(rows));
    expect(lines(code)[0]).toBe(`JumpIfNull 1 1 ${c.offset}`);
    expect(counts.jumpThreading).toBe(2);
  });

  test.each([
    'a: for (;;) { while (p()) if (p()) continue a; return; }',
    'if (p) p(); while (p()) p();',
  ])('keeps the ways into and around a loop: %s', (body) => {
    const code = compile(`function f(p) { ${body} }`);
    const backward = ({ instructions }) =>
      decode(instructions).filter(
        ({ op, offset, operands }) =>
          OPCODES[op].name.startsWith('Jump') && (operands.at(-1) as number) < offset,
      );
    expect(backward(only('jumpThreading', code).code)).toEqual(backward(code));
  });
});

test('dead code goes with its handlers, and the table of functions stays', () => {
  const original = compile('function f(p) { return p; try { p(() => 1); } catch { p(); } }');
  const { code } = only('deadCode', original);
  expect(lines(code)).toEqual(['Return 1']);
  expect(code.handlers).toEqual([]);
  expect(code.functions).toBe(original.functions);
});

describe('dead stores', () => {
  const store = [Op.LoadConstant, 2, 0];
  const label = new Label();

  test('go, with the stores that only they read', () => {
    const code = assemble([store, [Op.Move, 3, 2], [Op.Return, 1]]);
    expect(lines(only('deadStores', code).code)).toEqual(['Return 1']);
  });

  test.each(
    Object.entries({
      'an argument': [store, [Op.Call, 3, 1, 1, [1, 2], 0], [Op.Return, 3]],
      this: [
        [Op.Move, 0, 1],
        [Op.Return, 1],
      ],
      'an effect': [
        [Op.Add, 2, 1, 1],
        [Op.Return, 1],
      ],
      'letting go': [
        [Op.LoadConstant, 1, 1],
        [Op.Return, 2],
      ],
      'the next turn': [label, [Op.Loop], [Op.Negate, 3, 2], store, [Op.Jump, label]],
      'a finished iterator': [
        store,
        [Op.IteratorNext, 2, 1, label],
        [Op.Return, 2],
        label,
        [Op.Return, 1],
      ],
      'a finished disposal': [
        store,
        [Op.ContinueDisposal, 2, 1, label],
        [Op.Return, 1],
        label,
        [Op.Return, 2],
      ],
      'a coroutine': [store, [Op.StartCoroutine, 3, label], [Op.Return, 3], label, [Op.Return, 2]],
      'a handler': [
        store,
        [Op.Negate, 2, 1],
        [Op.Return, 2],
        (b) => b.addHandler(0, label, 3, 0),
        label,
        [Op.Return, 2],
      ],
    }),
  )('stay for %s', (_, rows) => {
    expect(only('deadStores', assemble(rows)).counts.deadStores).toBe(0);
  });
});

describe('peepholes', () => {
  const after = (rows) => lines(only('peepholes', assemble(rows)).code);
  const pair = [
    [Op.Negate, 2, 1],
    [Op.Move, 3, 2],
  ];

  test('write a result where it is going', () => {
    expect(after([...pair, [Op.Return, 1]])).toEqual(['Negate 3 1', 'Return 1']);
  });

  test('read a value where it is', () => {
    expect(
      after([
        [Op.Move, 2, 1],
        [Op.Return, 2],
      ]),
    ).toEqual(['Return 1']);
  });

  test('keep a temporary that is read again', () => {
    expect(after([...pair, [Op.Negate, 4, 2], [Op.Return, 3]])).toContain('Move 3 2');
  });

  test('keep the old value for a handler', () => {
    const label = new Label();
    const protect = (b) => b.addHandler(0, label, 4, 0);
    expect(after([...pair, [Op.Return, 1], protect, label, [Op.Return, 3]])).toContain('Move 3 2');
  });

  test('invert a test that skips a jump', () => {
    const [a, b] = [new Label(), new Label()];
    const rows = [[Op.JumpIfNull, 1, 1, a], [Op.Jump, b], a, [Op.Return, 0], b, [Op.Return, 1]];
    expect(after(rows)).toEqual(['JumpIfNull 1 0 6', 'Return 0', 'Return 1']);
  });
});

test('calls keep their sites and tail flags, and the original is untouched', () => {
  const original = compile(`function f(p) {
    'use strict';
    const a = 2; let b = a * 3;
    try { b = p.q(b); } catch { p.r(); }
    return p.s(b);
  }`);
  const before = lines(original);
  const calls = (code) =>
    decode(code.instructions)
      .filter(({ op }) => op === Op.Call)
      .map(({ offset, operands }) => [siteOf(code, offset), operands.at(-1)]);
  const { code } = optimize(original);
  expect(code.instructions.length).toBeLessThan(original.instructions.length);
  expect(calls(code)).toEqual(calls(original));
  expect(lines(original)).toEqual(before);
  expect(optimize(original, allOff).code).toBe(original);
});

test('70,000 constants and registers keep their indices', () => {
  const size = 70_000;
  const rows = [];
  for (let n = 2; n < size; n++) {
    rows.push((b) => b.emit(Op.LoadConstant, n, b.constantIndex(n + 0.5)));
  }
  rows.push([Op.Add, size, size - 1, size - 1 - 2 ** 16], [Op.Move, size + 1, size]);
  const { code } = optimize(assemble([...rows, [Op.Return, size + 1]], size + 2));
  validate(code);
  expect(lines(code)).toEqual([`LoadConstant ${size} ${size}`, `Return ${size}`]);
  expect(returnedConstant(code)).toBe(2 * size - 1 - 2 ** 16);
});

test('only code with a loop is worth optimizing', () => {
  expect(isWorthOptimizing(compile('function f(p) { p(p, p); while (p()); }'))).toBe(true);
  expect(
    isWorthOptimizing(
      assemble(
        [
          [Op.NewArray, Op.Loop, [Op.Loop]],
          [Op.Return, 1],
        ],
        99,
      ),
    ),
  ).toBe(false);
});
