// Source that is too deep, very long, or damaged. Set MUTATIONS and SEED for a longer search.
import fc from 'fast-check';
import { tsImport } from 'tsx/esm/api';
import { describe, expect, test } from 'vitest';
import { TestCommand } from '../packaging/test-command.ts';
import { TIERS } from '../testing.ts';
import { evaluate, evaluateAsync, GuestError, LimitError, Realm } from './index.ts';

const nest = (open: string, middle: string, close: string, depth = 20_000) =>
  open.repeat(depth) + middle + close.repeat(depth);

const TOO_DEEP = [
  ...[
    nest('(', '1', ')'),
    nest('[', '', ']'),
    nest('{', '', '}'),
    nest('({a:', '1', '})'),
    nest('`${', '1', '}`'),
    nest('!', '1', ''),
    nest('x=>', '1', ''),
    nest('new ', 'f', ''),
    nest('if(1)', ';', ''),
    nest('function f(){', '', '}'),
    nest('(class extends ', 'Object', '{})'),
    `var ${nest('[', 'a', ']')} = 1`,
  ].map((text) => ({ parse: 'eval', text, error: /^SyntaxError: .*more than 500 levels/ })),
  ...[nest('(', 'a', ')'), nest('(?=', 'a', ')'), nest('[', 'a', ']')].map((text) => ({
    parse: `((text) => RegExp(text, 'v'))`,
    text,
    error: /^SyntaxError: .*more than 500 deep/,
  })),
  ...[nest('[', '', ']'), nest('{"a":', '1', '}')].map((text) => ({
    parse: 'JSON.parse',
    text,
    error: /^RangeError: .*more than 2000 levels/,
  })),
];

// On a full stack, Vitest reads a re-exported name as undefined. Node's own modules do not.
const native = await tsImport('./index.ts', import.meta.url);

describe.each(TIERS)('nesting, in the %s tier', (tier) => {
  test.each(TOO_DEEP)('text %# is refused by $parse', ({ parse, text, error }) => {
    const realm = new native.Realm({ tier, globals: { text } });
    realm.evaluate(`function attempt() { try { ${parse}(text) } catch (e) { return String(e) } }
      function below(depth) { return depth === 0 ? attempt() : [depth - 1].map(below)[0] }`);
    expect(realm.evaluate('attempt()')).toMatch(error);
    // With little of the host's stack left, its end may come first.
    const either = new RegExp(`${error.source}|^RangeError: Maximum call stack`);
    const fromDeepest = `(function dive() {
      try { return [0].map(dive)[0] ?? attempt() } catch { return below(0) }
    })()`;
    expect(realm.evaluate('below(300)')).toMatch(either);
    expect(realm.evaluate(fromDeepest)).toMatch(either);
  });

  test('long flat code is not nesting', () => {
    expect(evaluate(Array(10_000).fill('1').join('+'), { tier })).toBe(10_000);
    const branches = Array.from({ length: 5000 }, (_, n) => `if (x === ${n}) ${n};`);
    expect(evaluate(`var x = 4999; ${branches.join(' else ')}`, { tier })).toBe(4999);
  });
});

test('a 10 MB file runs', async () => {
  const unit = (n: number) =>
    `// Adds ${n} to the total, by way of an object.\n` +
    `function add${n}(total) { const parts = { total, more: ${n} }; return parts.total + parts.more; }\n` +
    `sum = add${n}(sum);\n`;
  const count = 62_000;
  const source = `var sum = 0;\n${Array.from({ length: count }, (_, n) => unit(n)).join('')}console.log(sum)`;
  expect(source.length).toBeGreaterThan(1e7);
  const command = await TestCommand.build();
  try {
    command.write({ 'big.js': source });
    expect(command.run(['big.js'])).toMatchObject({
      stdout: `${(count * (count - 1)) / 2}\n`,
      status: 0,
    });
  } finally {
    command.remove();
  }
});

const CORPUS = [
  'var a = 1, b = [a, , 2]; for (let i = 0; i < 3; i++) { const f = () => i + a; a += f() } a ** -b.length',
  'function f(a, b = a, ...c) { var a; arguments[0] = 2; return [a, b, c, new.target] } f(1); new f(...[2, 3])',
  'class A { static #n = 0; #x = A.#n++; static { this.y = 1 } get x() { return #x in this && this.#x } } new A().x',
  'class B extends Array { f = () => super.length; constructor(n) { (() => super(n))(); super.x = eval("this") } static [1]() {} } new B(2).f()',
  'var { a = 1, b: [c, ...d] = "xyz", ["e"]: e, ...rest } = { e: 2, f: 3 }; [a, { c = 4 }, rest.g] = [c, {}]',
  'outer: for (var k in { a: 1, b: 2 }) { for (const v of [1, 2]) { try { continue outer } finally { if (v) break } } }',
  'function* g() { try { const x = yield* [1, 2]; yield x } catch ({ message }) { return message } finally { yield 0 } }' +
    ' var i = g(); i.next(); i.return(1); [...i]',
  'async function* g() { await null; yield 1; return 2 } (async () => { for await (const x of g()) { await x } })()',
  'switch (typeof x) { case "a": let y = 1; default: function h() { return y } case 1: case 2: break; case 3: h() }',
  'var o = { x: 1, get y() { return this.x }, set y(v) {}, *z() {}, async w() {}, __proto__: null }; with (o) { x++; var y = x; delete x }',
  'var n = null; n?.a.b?.[0]?.(1) ?? (n ||= 2, n &&= 3n, n ??= 4); void 0 in {} ? !n : ~n >> 1n',
  'function t(s, ...v) { return s.raw[0] + v } t`a\\n${1}b${`c${2}`}` + "\\u{1F600}\\x41" + 0x1f + 1_0.5e-1',
  '/(?<n>a|b)+?\\k<n>(?<=[^\\d])c{1,3}$/dgi.exec("aac"); "x1".replace(/[\\p{L}--[a-f]]|(\\d)/gv, "$1")',
  '{ using r = { [Symbol.dispose]() {} }; } (async () => { await using s = null; for (using u of [null]); })()',
  'function f(p = eval("var q = 1"), r = () => q) { "x"; eval("function z() { return p }"); { function y() {} } return z() + r() } f()',
  'do { let z = 0; while (z < 2) z++; if (z) continue; else throw z } while (0); l: { break l } (function s() { s = 1; return typeof s })()',
  '"use strict"; const p = new Proxy(function () {}, { apply: (t, s, a) => a }); Function("a", "return a")(p.call(1, 2)); import("m").catch(() => {})',
  'import d, * as all from "m"; export { d as "e" }; export * from "m"; export default class {} export const [x] = [await d, import.meta, all]',
];

const piecesOf = (source: string) => source.match(/[\w$#]+|\.\.\.|=>|\?\.|[-+*&|?=<>]+|\S/g)!;
const spaced = (source: string) => source.match(/\s*(?:[\w$#]+|\.\.\.|=>|\?\.|[-+*&|?=<>]+|\S)/g)!;
const VOCABULARY = [...new Set(CORPUS.flatMap(piecesOf)), '\n', '\\', '\0', '\ud800', '/*', '<!--'];

/** Whole expressions and statements, which leave the program valid more often than a token does. */
const PHRASES = [
  ...[
    'this',
    'arguments',
    'eval("a")',
    'super.x',
    'new.target',
    '(yield)',
    'await 1',
    'a?.b',
    '[a] = [1]',
  ],
  ...[
    'class { x = a }',
    '() => arguments',
    'function a() { a }',
    'a = 1',
    'a++',
    '({ a })',
    'delete a',
  ],
  ...[
    '; let a;',
    '; var a;',
    '; function a() {}',
    '; return;',
    '; break;',
    '; eval("var a");',
    '; class a {}',
  ],
  ...[
    '; with ({}) ',
    '; try { throw 1 } catch (a) { var a }',
    '; for (let a of [1]) ',
    '; using a = null;',
    '; if (1) ',
  ],
];

const edit = fc.record({
  at: fc.noBias(fc.nat(999)),
  remove: fc.constantFrom(0, 1, 1, 1, 2, 5),
  insert: fc.oneof(fc.constant(''), fc.constantFrom(...VOCABULARY), fc.constantFrom(...PHRASES)),
});

const mutant = fc
  .tuple(fc.constantFrom(...CORPUS), fc.array(edit, { minLength: 1, maxLength: 2 }))
  .map(([source, edits]) => {
    const pieces = spaced(source);
    for (const { at, remove, insert } of edits)
      pieces.splice(at % pieces.length, remove, ` ${insert} `);
    return pieces.join('');
  });

/** How a program ends. Anything but a result, a guest error or a limit is thrown on. */
async function endingOf(source: string, tier: (typeof TIERS)[number]) {
  const modules = { m: 'export default 1', main: source };
  const options = { tier, modules, limits: { steps: 20_000, timeMs: 5000 }, onUncaught() {} };
  try {
    if (source.includes('export')) await new Realm(options).importModule('main');
    else await evaluateAsync(`${source}\n;undefined`, options);
    return 'result';
  } catch (error) {
    if (error instanceof GuestError || error instanceof LimitError) return error.name;
    throw error;
  }
}

describe('mutated source', () => {
  test.each(CORPUS)('starts from a program that runs: %s', async (source) => {
    expect(await endingOf(source, 'interpreter')).toBe('result');
  });

  test('gives a result or a guest error, never a host error', { timeout: 3_600_000 }, async () => {
    const endings = new Set<string>();
    const property = fc.asyncProperty(mutant, fc.constantFrom(...TIERS), async (source, tier) => {
      endings.add(await endingOf(source, tier));
    });
    const { MUTATIONS = 1500, SEED = 262 } = process.env;
    await fc.assert(property, { seed: Number(SEED), numRuns: Number(MUTATIONS) });
    expect([...endings]).toEqual(expect.arrayContaining(['result', 'SyntaxError', 'TypeError']));
  });
});
