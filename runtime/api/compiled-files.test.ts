import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ByteWriter } from '../../compiler/bytecode/file/bytes.ts';
import { crc32 } from '../../compiler/bytecode/file/checksum.ts';
import { seal } from '../../compiler/bytecode/file/container.ts';
import { Op } from '../../compiler/bytecode/opcodes.ts';
import { compile, CompiledFileError, disassemble, fromBytes, toBytes } from './compiler.ts';
import { evaluate, GuestError, LimitError, Realm } from './index.ts';

const SAMPLE = `
  class A { #x = 1n; static s = -0; get x() { return this.#x } }
  class B extends A { constructor(...r) { super(); this.r = r } }
  function* g(a, b) { try { yield* [a, arguments[1]] } finally { b = null } }
  async function later() { for await (const v of g(1, 2)) await v }
  const out = [new B(1).x, A.s, 1e21, '\ud800é', /a(.)/u.exec('ab')[1], String.raw\`\\n\${1}\`];
  for (let [k, v = 3] of [[1], [2, 4]]) out.push((() => k + v)());
  for (const k in { p: 1, ...{ q: 2 } }) switch (k) { case 'p': continue; default: out.push(k) }
  with ({ w: 5 }) out.push(w, eval('w + 1'));
  { using u = { [Symbol.dispose]() { out.push('gone') } } }
  try { null.x } catch ({ stack }) { out.push(stack) }
  later();
  [...out, ...g(7, 8), String(g)]`;

const bytesOf = (text, options = {}) => toBytes(compile(text, { filename: 'a.js', ...options }));
/** Where the code section starts, given the filename a.js. */
const codeStart = (bytes) => 35 + new DataView(bytes.buffer).getUint32(31, true) + 4;

function replaceWords(bytes, before, after) {
  const encode = (words) => {
    const out = new ByteWriter();
    for (const word of words) out.integer(word);
    return out.finish();
  };
  bytes.set(encode(after), Buffer.from(bytes).lastIndexOf(encode(before)));
}

test('the checksum is CRC-32', () => {
  expect(crc32(new TextEncoder().encode('123456789'))).toBe(0xcbf43926);
});

test('a script comes back the same, and runs in any number of realms', () => {
  const bytes = bytesOf(SAMPLE);
  const program = fromBytes(bytes);
  expect(toBytes(program)).toEqual(bytes);
  bytes.fill(0);
  expect(program).toEqual({ sourceType: 'script', filename: 'a.js' });
  const expected = evaluate(SAMPLE, { filename: 'a.js' });
  expect([evaluate(program), evaluate(program)]).toEqual([expected, expected]);
  expect(disassemble(program)).toBe(disassemble(compile(SAMPLE, { filename: 'a.js' })));
});

test('a module keeps its imports and exports', async () => {
  const text = `import d, * as ns from 'm'; export * from 'm'; export * as all from 'm';
    export { x as y } from 'm'; export { d }; export const z = await ns.x + 1`;
  const program = fromBytes(bytesOf(text, { sourceType: 'module' }));
  const realm = new Realm({ modules: { m: 'export const x = 1; export default 9' } });
  expect(await realm.importModule(program)).toMatchObject({
    x: 1,
    y: 1,
    z: 2,
    d: 9,
    all: { x: 1 },
  });
  expect(() => realm.evaluate(program)).toThrow('run it with importModule');
  await expect(realm.importModule(compile('1'))).rejects.toThrow('run it with evaluate');
});

test.each([
  ['version', 12],
  ['fingerprint', 16],
])('a file with another %s is compiled again from its source', (_, offset) => {
  const bytes = bytesOf('6 * 7');
  seal(bytes.fill(0xff, codeStart(bytes)));
  expect(() => fromBytes(bytes)).toThrow(CompiledFileError);
  expect(evaluate(fromBytes(bytes, { recompile: true }))).toBe(42);
  bytes[offset]++;
  expect(evaluate(fromBytes(seal(bytes)))).toBe(42);
});

test('a file of the first format still runs', () => {
  const bytes = readFileSync(new URL('../../compiler/bytecode/file/format-1.gbc', import.meta.url));
  expect(evaluate(fromBytes(bytes))).toEqual(['é', 2, 4, 6]);
});

test('any altered byte, and any shortening, is refused', () => {
  const bytes = bytesOf('f(1)');
  bytes.forEach((byte, index) => {
    expect(() => fromBytes(bytes.with(index, byte ^ 1))).toThrow(CompiledFileError);
    expect(() => fromBytes(bytes.subarray(0, index))).toThrow(CompiledFileError);
  });
  expect(() => fromBytes('text')).toThrow('must be a Uint8Array');
});

test('a function is validated on its first call, and the guest cannot catch the fault', () => {
  const bytes = bytesOf('function f() { throw 1 }');
  replaceWords(bytes, [Op.Throw, ~0], [Op.Throw, 50]);
  const realm = new Realm();
  realm.evaluate(fromBytes(seal(bytes)));
  expect(() => realm.evaluate('try { f() } catch {}')).toThrow(
    /damaged: in f \(a\.js\), at offset \d+, Throw names register 50/,
  );
});

test('code that spreads an array into itself comes to an end', () => {
  const text = '[1, ...[2]]';
  const [, to, from] = disassemble(compile(text))
    .match(/AppendSpread r(\d+), r(\d+)/)
    .map(Number);
  const bytes = bytesOf(text);
  replaceWords(bytes, [Op.AppendSpread, to, from], [Op.AppendSpread, to, to]);
  expect(evaluate(fromBytes(seal(bytes)), { tier: 'interpreter' })).toEqual([1, 1]);
});

test('seeded mutations, checksum repaired, end in one of the documented ways', () => {
  const original = bytesOf(SAMPLE);
  const start = codeStart(original);
  const limits = { steps: 20_000, allocatedBytes: 20_000_000 };
  let seed = 1;
  const below = (bound) => (seed = (seed * 48271) % 0x7fffffff) % bound;
  const endings = new Set();
  for (let round = 0; round < Number(process.env.GLOSS262_MUTATIONS ?? 200); round++) {
    const bytes = original.slice();
    const place = start + below(bytes.length - start);
    bytes[place] = [below(256), 2 * below(12), bytes[place] + 2, bytes[place] - 2][below(4)];
    try {
      const tier = round % 2 === 0 ? 'auto' : 'compiled';
      new Realm({ tier, limits, onUncaught() {} }).evaluate(fromBytes(seal(bytes)));
      endings.add('a value');
    } catch (error) {
      const known = [CompiledFileError, GuestError, LimitError].find((c) => error instanceof c);
      endings.add(known?.name ?? `round ${round}: ${error.stack}`);
    }
  }
  endings.delete('LimitError');
  expect([...endings].sort()).toEqual(['CompiledFileError', 'GuestError', 'a value']);
});
