import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { compileScript, disassemble, SourceText } from '../index.ts';

const dump = (code) => disassemble(compileScript(new SourceText(code, 'test.js')).body);

test('a listing has a header, the constants and named blocks', () => {
  const code = `function sum(items) {
  let total = 0;
  try {
    for (let i = 0; i < items.length; i++) total += items[i];
  } finally {
    done();
  }
  return total;
}`;
  expect(dump(code).split('\n\n')[1]).toMatchInlineSnapshot(`
    "sum (test.js:1:1), sloppy function
      parameters: 1, registers: 7
      constants:
        0: 0
        1: "total"
        2: "i"
        3: "length"
        4: 1
        5: "done"
        6: undefined
      handlers:
        3 to 29: handler3, exception in r4
    entry:
         0  LoadConstant r2, 0
         3  LoadConstant r5, 0
         6  Jump block2
    block1:
         8  Loop
         9  GetElement r6, r1, r5
        13  Add r2, r2, r6
        17  Increment r5, r5
    block2:
        20  GetProperty r6, r1, "length"
        24  JumpIfLess r5, r6, when true, block1
        29  LoadConstant r3, 0
        32  Jump block4
    handler3:
        34  LoadConstant r3, 1
        37  Jump block4
    block4:
        39  GetGlobal r6, "done", no
        43  Call r5, r6, undefined, []
        49  Switch r3, [0, 1], [block6, block5]
    block5:
        57  Throw r4
    block6:
        59  Return r2
        61  Return undefined"
  `);
});

test('a real library compiles to the same bytecode every time', () => {
  const text = readFileSync(createRequire(import.meta.url).resolve('acorn'), 'utf8');
  const first = dump(text);
  expect(first.length).toBeGreaterThan(text.length);
  expect(dump(text)).toBe(first);
});
