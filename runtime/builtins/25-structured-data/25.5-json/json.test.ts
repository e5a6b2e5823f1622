import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { run } from '../../../testing.ts';
import { MAX_JSON_DEPTH } from './nesting.ts';

const parse = (text) => run(`JSON.parse(${JSON.stringify(text)})`);

describe('JSON.parse', () => {
  test.each([
    ['', 'end of input in JSON at position 0 (line 1 column 1): expected a value'],
    ['[1,]', "token ']' in JSON at position 3 (line 1 column 4): expected a value"],
    ['[1\n 2]', "token '2' in JSON at position 4 (line 2 column 2): expected ',' or ']'"],
    ['{a:1}', 'position 1 (line 1 column 2): expected a property name in double quotes'],
    ['{"a" 1}', "position 5 (line 1 column 6): expected ':'"],
    ['"a\tb"', 'character U+0009 in JSON at position 2 (line 1 column 3): expected an escape'],
    ['"a', `end of input in JSON at position 2 (line 1 column 3): expected a closing '"'`],
    ['"\\x"', 'position 2 (line 1 column 3): expected one of'],
    ['"\\u12g4"', 'position 5 (line 1 column 6): expected a hexadecimal digit'],
    ['1.e3', 'position 2 (line 1 column 3): expected a digit'],
    ['01', 'position 1 (line 1 column 2): expected the end of the text'],
    ['nul', "position 3 (line 1 column 4): expected the rest of 'null'"],
  ])('says where %j goes wrong', (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  test('reads numbers and escapes as the host does', () => {
    const text = String.raw`[-0, 0.1, 1E+2, 1e-400, 1e400, 999999999999999, 9007199254740993,
      -123456789012345678901234567890, "\"\\\/\b\f\n\r\t\u00E9\ud800x"]`;
    expect(parse(text)).toEqual(JSON.parse(text));
  });

  test('defines members in order, without consulting the prototype', () => {
    const code = `Object.defineProperty(Object.prototype, 'b', { set() { throw 'setter'; } });
      Object.entries(JSON.parse('{"b":1,"__proto__":2,"4000000000":3,"1":4,"b":5}')).join(' ')`;
    expect(run(code)).toBe('1,4 4000000000,3 b,5 __proto__,2');
  });
});

describe('nesting', () => {
  const nested = (depth) => `('[{"a":'.repeat(${depth / 2}) + 0 + '}]'.repeat(${depth / 2}))`;
  const tooDeep = `RangeError: JSON cannot be nested more than ${MAX_JSON_DEPTH} levels deep`;

  test.each(['undefined', '(key, value) => value'])('works up to the limit with %s', (func) => {
    const code = `const text = ${nested(MAX_JSON_DEPTH)};
      JSON.stringify(JSON.parse(text, ${func}), ${func}) === text`;
    expect(run(code)).toBe(true);
  });

  test.each([
    `JSON.parse('[' + ${nested(MAX_JSON_DEPTH)} + ']')`,
    `JSON.stringify([JSON.parse(${nested(MAX_JSON_DEPTH)})])`,
    `JSON.parse('[0, 0]', function (key, value) { this[1] = this; return value; })`,
  ])('past the limit is an error in %s', (code) => {
    expect(() => run(code)).toThrow(tooDeep);
  });

  test('a cycle is reported as one, though plain data and a getter alternate in it', () => {
    const code = 'const a = []; a.push({ get b() { return { a }; } }); JSON.stringify(a)';
    expect(() => run(code)).toThrow('TypeError: Converting circular structure to JSON: #<Array>');
  });
});

// `run` checks that the fast paths agree with the spec's steps. The host is a third opinion.
test.each([
  '{ a: [], b: {}, c: [[], { d: undefined }], e: [, NaN, -0, Symbol(), () => {}], f() {} }',
  String.raw`{ 'a"\n': 'b\\\t\u{1f600}', '\0': '\x1f\ud800 \udc00', 2: 'index', 1: null }`,
  '[Object(1), Object("s"), Object(false), new Date(0), new Proxy([1], {}), Object.freeze([1])]',
  '{ get a() { delete this.b; this.c = 3; this.d = 4; return 0; }, b: 1, c: 2 }',
  '{ a: { toJSON() { value.b = "new"; Object.prototype.toJSON = (key) => key; } }, b: 1, c: {} }',
  '[{ toJSON() { value.length = 2; Array.prototype[2] = "inherited"; } }, 1, 2, 3]',
  '[{ toJSON() { Object.defineProperty(value, 1, { get: () => "got" }); value.push(3); } }, 1]',
])('JSON.stringify writes %s as the host does', (value) => {
  for (const rest of ['', 'null, 2', '["c", "a"], "\\t"']) {
    const program = `const value = ${value}; JSON.stringify(value, ${rest})`;
    expect(run(program)).toBe(runInNewContext(program));
  }
});
