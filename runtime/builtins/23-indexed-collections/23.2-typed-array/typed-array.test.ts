import { expect, test } from 'vitest';
import { run } from '../../../testing.ts';

const NUMBER_ARRAYS = [
  'Int8',
  'Uint8',
  'Uint8Clamped',
  'Int16',
  'Uint16',
  'Int32',
  'Uint32',
  'Float32',
  'Float64',
].map((type) => `${type}Array`);

test('copying between overlapping views of any two types agrees with the host', () => {
  const program = `{
    const types = [${NUMBER_ARRAYS}];
    const results = [];
    for (const Source of types) for (const Target of types) {
      const buffer = new ArrayBuffer(64);
      const source = new Source(buffer, 8, 6);
      source.set([-1.5, 2.5, 300, -70000, 2 ** 32 + 5, 0.5]);
      const target = new Target(buffer);
      target.set(source, 1);
      results.push(new Uint8Array(buffer).join(), new Target(source).sort().join());
    }
    results;
  }`;
  expect(run(program)).toEqual((0, eval)(program));
});

test('views that are in use follow their buffer as it shrinks, grows and is detached', () => {
  const program = `
    const buffer = new ArrayBuffer(8, { maxByteLength: 64 });
    const fixed = new Int16Array(buffer, 2, 2), tracking = new Int16Array(buffer, 2);
    const look = () => [[fixed[0], fixed[1]], tracking.length];
    tracking.fill(7);
    const seen = [look()];
    for (const length of [5, 33, 1, 6]) {
      buffer.resize(length);
      seen.push(look());
    }
    const moved = new Int16Array(buffer.transfer());
    tracking[0] = 9;
    [...seen, look(), moved[1]]`;
  const gone = [undefined, undefined];
  const low = new Int16Array(
    Uint8Array.of(new Uint8Array(Int16Array.of(7).buffer)[0], 0).buffer,
  )[0];
  expect(run(program)).toEqual([
    [[7, 7], 3],
    [gone, 1],
    [[7, low], 15],
    [gone, 0],
    [[0, 0], 2],
    [gone, 0],
    0,
  ]);
});

test('a view that tracks a shared buffer sees it grow', () => {
  const program = `
    const buffer = new SharedArrayBuffer(1, { maxByteLength: 4 });
    const bytes = new Uint8Array(buffer);
    bytes[2] = 1;
    buffer.grow(3);
    bytes[1] = 2;
    [...bytes]`;
  expect(run(program)).toEqual([0, 2, 0]);
});

test('bulk methods work on the values of a Float16Array, not on its bits', () => {
  const program = `
    const halves = new Float16Array([1.5, -2, NaN, -0.25, 1e6]);
    [[...halves.toSorted()], halves.indexOf(-2), halves.includes(NaN), [...new Int8Array(halves)]]`;
  expect(run(program)).toEqual([[-2, -0.25, 1.5, Infinity, NaN], 1, true, [1, -2, 0, 0, 0]]);
});

test('empty arrays of BigInts can be filled, copied, searched and sorted', () => {
  const program = `
    const empty = new BigInt64Array(0);
    empty.fill(1n).set(empty);
    new BigUint64Array(1).set(empty, 1);
    [empty.includes(1n), empty.toSorted().length, new BigUint64Array(empty).length]`;
  expect(run(program)).toEqual([false, 0, 0]);
});

test("the Number -0 is an index, but the key '-0' is not", () => {
  expect(run("const a = Uint8Array.of(1); a[-0] = 2; a['-0'] = 3; [a[-0], a['-0']]")).toEqual([
    2,
    undefined,
  ]);
});

test.each([0, 1, 2, 3, 5000])('%i bytes encode as on the host, and decode again', (length) => {
  const bytes = Buffer.from(Array.from({ length }, (_, i) => (i * 251 + 249) % 256));
  const program = `
    const bytes = Uint8Array.fromHex('${bytes.toString('hex')}');
    const url = bytes.toBase64({ alphabet: 'base64url', omitPadding: true });
    [bytes.toBase64(), url, Uint8Array.fromBase64(url, { alphabet: 'base64url' }).toHex()]`;
  expect(run(program)).toEqual([
    bytes.toString('base64'),
    bytes.toString('base64url'),
    bytes.toString('hex'),
  ]);
});

test.each([
  ['new Float64Array(2 ** 40)', 'RangeError: Cannot allocate a buffer of 8796093022208 bytes'],
  ['new Int32Array(new ArrayBuffer(8), 2)', 'needs the offset to be a multiple of 4, but it is 2'],
  ['new Uint8Array(2).set([1, 2], 1)', '2 elements do not fit at offset 1 in an array of 2'],
  ['const a = new Int8Array(1); a.buffer.transfer(); a.fill(0)', 'of #<Int8Array> is detached'],
  ["Uint8Array.fromBase64('AA-A')", "SyntaxError: '-' at position 2 is not a base64 digit"],
])('%s says what is wrong', (program, message) => {
  expect(() => run(program)).toThrow(message);
});
