// Programs that would take too long or too much memory. The tests check that each limit stops
// them, and `npm run bench:limits` measures how soon.

export interface Runaway {
  readonly name: string;
  readonly code: string;
  /** Runs first, with no limits, to make inputs that the runaway could not afford. */
  readonly setup?: string;
  /** False if it allocates too little for `allocatedBytes` to be what stops it. */
  readonly allocates: boolean;
}

/** Sets the global `intercepted` if a `catch` or `finally` around the code ever runs. */
function guarded(code: string): string {
  const statement = `try { ${code} } catch { intercepted = true } finally { intercepted = true }`;
  return code.includes('await') ? `(async () => { ${statement} })()` : statement;
}

function spins(name: string, code: string, setup = ''): Runaway {
  return { name, code: guarded(code), setup, allocates: false };
}

function grows(name: string, code: string, setup = ''): Runaway {
  return { name, code: guarded(code), setup, allocates: true };
}

/** The script ends at once. The work is in copying its result. */
function returns(name: string, code: string, allocates: boolean): Runaway {
  return { name, code, allocates };
}

const LONG_TEXT = `var text = 'a'.repeat(2e7); text[0];`;
const WIDE_TEXT = `var text = 'é\\u0301"ß '.repeat(2e6); text[0];`;
const LONG_BIGINT = 'var big = (1n << 40000000n) - 12345n;';
const LONG_CHAIN = 'var o = {}; for (let i = 0; i < 2e4; i++) o = Object.create(o);';
const MANY_NUMBERS = 'var list = Array(2e6).fill(0.5);';
const MANY_KEYS = `var o = {}; for (let i = 0; i < 5e4; i++) o['k' + i] = i;`;
const SHARED_TREE = 'let tree = [1]; for (let i = 0; i < 40; i++) tree = [tree, tree];';

export const RUNAWAYS: readonly Runaway[] = [
  spins('empty loop', 'for (;;);'),
  spins('loop in finally', 'for (;;) try { continue } finally { continue }'),
  spins('branching recursion', '(function f(n) { if (n) f(n - 1), f(n - 1) })(99)'),
  grows('caught stack overflow', '(function f() { try { f() } catch { f() } })()'),
  spins(
    'long loop body',
    'f(1)',
    `var f = Function('x', 'for (;;) {' + 'x = -x;'.repeat(5e4) + '}');`,
  ),
  grows(
    'large frames',
    'for (;;) f(5000)',
    `var f = Function('n', Array.from({ length: 2e4 }, (_, i) => 'var v' + i + ' = n;').join('') + 'if (n) f(n - 1)');`,
  ),
  grows('thrown errors', 'for (;;) try { null.x } catch (error) { error.stack }'),

  grows('objects', 'for (let list = null; ; ) list = { list }'),
  grows('instances', 'class A { constructor(a) { this.a = a } } for (let a; ; ) a = new A(a)'),
  grows('closures', 'for (let f; ; ) { const g = f; f = () => g }'),
  grows('generator frames', 'function* g(a) { yield a } for (let a; ; ) a = g(a)'),
  grows('properties', `for (let o = {}, i = 0; ; i++) o['k' + i] = i`),
  grows('elements', 'for (const a = []; ; ) a.push(0.5)'),
  grows('sparse elements', 'for (let a = [], i = 0; ; i++) a[i * 5000] = i'),
  grows('Map entries', 'for (let m = new Map(), i = 0; ; i++) m.set(i, i)'),
  grows('Set entries', 'const s = new Set([0]); for (const n of s) s.add(n + 1)'),
  grows('registered symbols', 'for (let i = 0; ; i++) Symbol.for(i)'),
  grows('buffers', 'for (;;) new Uint8Array(1e7).fill(1)'),
  grows('one huge buffer', 'new Float64Array(5e8).fill(1)'),
  grows('array doubling', 'for (let a = [1]; ; ) a = a.concat(a)'),
  grows('spread doubling', 'for (let a = [1]; ; ) a = [...a, ...a]'),
  grows(
    'bound arguments',
    'for (let f = Array; ; ) f = Array.bind(f, ...list)',
    'var list = Array(1e5).fill(0);',
  ),

  grows('join of 2³² - 1 holes', 'Array(2 ** 32 - 1).join()'),
  spins('join without a separator', `Array(2 ** 32 - 1).join('')`),
  grows('fill of a huge length', 'Array(2 ** 32 - 1).fill(0)'),
  grows('Array.from a huge length', 'Array.from({ length: 2 ** 32 - 1 })'),
  spins('search of a huge length', '[].indexOf.call({ length: 2 ** 53 - 1 }, 1)'),
  spins('reverse of a huge length', '[].reverse.call({ length: 2 ** 53 - 1 })'),
  spins('sort of a huge length', 'Array(2 ** 32 - 1).sort()'),
  grows('flat of a shared tree', `${SHARED_TREE} tree.flat(Infinity)`),
  grows('toString of a shared tree', `${SHARED_TREE} String(tree)`),
  grows('endless iterator', 'Iterator.from({ next: Object }).toArray()'),
  grows('sort as text', 'for (;;) list.sort()', MANY_NUMBERS),
  grows('sort with a comparator', 'for (;;) list.sort((a, b) => b - a)', MANY_NUMBERS),
  grows('join of numbers', 'for (;;) list.join()', MANY_NUMBERS),
  grows('keys of an array', 'for (;;) Object.keys(list)', MANY_NUMBERS),
  grows('freeze of an array', 'for (;;) Object.freeze(list)', MANY_NUMBERS),
  grows('keys of a typed array', 'Object.keys(new Uint8Array(3e7))'),
  grows('copies of an object', 'for (;;) ({ ...o })', MANY_KEYS),
  spins(
    'for-in after a change',
    'for (;;) { delete o.x; o.x = 1; for (const k in o) break }',
    MANY_KEYS,
  ),
  spins(
    'typed array sort',
    'for (;;) list.sort()',
    'var list = new Float64Array(2e7); list[0] = 1;',
  ),
  spins('typed array fill', 'for (;;) list.fill(1)', 'var list = new Uint8Array(1e8);'),
  spins('typed array reverse', 'for (;;) list.reverse()', 'var list = new Uint8Array(1e8);'),
  spins(
    'typed array copyWithin',
    'for (;;) list.copyWithin(1, 0)',
    'var list = new Uint8Array(1e8);',
  ),
  spins(
    'typed array set',
    'for (;;) list.set(other)',
    'var list = new Uint8Array(5e7), other = new Int8Array(5e7);',
  ),
  grows('toBase64', 'for (;;) list.toBase64()', 'var list = new Uint8Array(5e7);'),
  spins(
    'long prototype chain',
    'for (let i = 0; ; i++) try { o[i], o instanceof Map } catch {}',
    LONG_CHAIN,
  ),
  spins(
    'cycle check on a long chain',
    'for (const a = {}; ; ) Object.setPrototypeOf(a, o), Object.setPrototypeOf(a, null)',
    LONG_CHAIN,
  ),
  spins(
    'endless proxy chain',
    'const p = new Proxy({}, { getPrototypeOf: () => p }); p instanceof Map',
  ),

  grows('string doubling', `for (let s = 'x'; ; ) s += s`),
  grows('template doubling', "for (let s = 'x'; ; ) s = `${s}${s}`"),
  grows('concat doubling', `for (let s = 'x'; ; ) s = s.concat(s)`),
  grows('join doubling', `for (let s = 'x'; ; ) s = [s, s].join('')`),
  grows('replace doubling', `for (let s = 'xx'; ; ) s = s.replaceAll('x', '$&$&')`),
  grows('JSON doubling', `for (let s = '"'; ; ) s = JSON.stringify(s)`),
  grows('appending', `for (let s = ''; ; ) s += 'x'`),
  grows('flattening', `for (let i = 0, kept; ; i++) (kept = text + i)[0]`, LONG_TEXT),
  grows('repeat', `'x'.repeat(5e8).at(0)`),
  grows('padEnd', `''.padEnd(5e8, 'ab').at(0)`),
  spins(
    'indexOf',
    `for (;;) text.indexOf(pattern)`,
    `${LONG_TEXT} var half = 'a'.repeat(5e4), pattern = half + 'b' + half;`,
  ),
  spins(
    'lastIndexOf',
    `for (;;) text.lastIndexOf(pattern)`,
    `${LONG_TEXT} var pattern = 'a'.repeat(5e4) + 'b';`,
  ),
  spins(
    'string equality',
    'for (;;) if (text === other) other.length',
    `${LONG_TEXT} var other = 'aa'.repeat(1e7);`,
  ),
  spins(
    'string order',
    'for (;;) if (text < other) break',
    `${LONG_TEXT} var other = 'aa'.repeat(1e7);`,
  ),
  grows(
    'colliding keys',
    `for (let m = new Map(), i = 1e6; ; i++) m.set(prefix + i, i)`,
    `var prefix = 'a'.repeat(2e4);`,
  ),
  spins('string to number', 'for (;;) +text', `var text = '1'.repeat(2e7);`),
  spins('trim', 'for (;;) text.trim()', `var text = '\\ufeff'.repeat(2e7);`),
  grows('split', `for (;;) text.split('a')`, LONG_TEXT),
  grows('normalize', `for (;;) text.normalize('NFKD')`, WIDE_TEXT),
  grows('toUpperCase', 'for (;;) text.toUpperCase()', WIDE_TEXT),
  grows('localeCompare', `for (;;) text.localeCompare('a')`, WIDE_TEXT),
  grows('encodeURIComponent', 'for (;;) encodeURIComponent(text)', WIDE_TEXT),
  grows('JSON.stringify', `${SHARED_TREE} JSON.stringify(tree)`),
  grows('JSON.parse', 'for (;;) JSON.parse(text)', `var text = '[' + '{},'.repeat(5e6) + '0]';`),

  spins('backtracking', `/(a+)+b\\1/.test('b' + 'a'.repeat(60))`),
  spins('quadratic pattern', '/a*a*c?$x/.test(text)', `var text = 'a'.repeat(1e6) + 'x';`),
  grows('backtracking stack', 'for (;;) /^(?:(a)|a)*$/.test(text)', `var text = 'a'.repeat(3e6);`),
  grows('global match', 'for (;;) text.match(/a/g)', LONG_TEXT),
  grows('global replace', `for (;;) text.replace(/a/g, "$'")`, LONG_TEXT),
  grows(
    'compiling patterns',
    `for (let i = 0; ; i++) RegExp('[\\\\p{L}--a]|'.repeat(3000) + i, 'vi').test('')`,
  ),

  grows('BigInt squaring', 'for (let n = 3n; ; ) n *= n'),
  grows('BigInt power', '7n ** 300000000n'),
  grows('BigInt shift', 'for (;;) 1n << 1000000000n'),
  grows('BigInt addition', 'for (;;) big + big', LONG_BIGINT),
  grows('BigInt division', 'for (;;) big / (big >> 20000000n)', LONG_BIGINT),
  spins('BigInt to digits', 'big.toString()', LONG_BIGINT),
  spins('BigInt from digits', 'BigInt(text)', `var text = '9'.repeat(2e7);`),
  spins('BigInt literal', 'eval(text)', `var text = '9'.repeat(2e7) + 'n';`),

  grows('eval of a long program', 'for (;;) eval(text)', `var text = 'x = [1, 2];'.repeat(1e6);`),
  grows('eval of many functions', 'for (;;) eval(text)', `var text = '(() => 1)();'.repeat(2e4);`),
  spins(
    'eval of a long string',
    'for (;;) eval(text)',
    `var text = '"' + '\\\\n'.repeat(1e7) + '"';`,
  ),
  spins(
    'eval of a long template',
    'for (;;) eval(text)',
    'var text = "`" + "\\r".repeat(1e7) + "`";',
  ),
  grows('new Function', `for (let i = 0; ; i++) Function('return ' + i)()`),

  grows('endless await', 'for (;;) await 0'),
  grows(
    'endless promise chain',
    'await (function next() { return Promise.resolve().then(next) })()',
  ),
  grows('endless thenable', 'const t = { then: (resolve) => resolve(t) }; await t'),
  grows(
    'branching jobs',
    'await new Promise(function f() { for (const _ of [1, 2]) Promise.resolve().then(f) })',
  ),
  grows('async generator', 'for await (const _ of (async function* () { for (;;) yield })());'),
  spins('Atomics.wait', 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)'),

  returns(
    'looping getter in a result',
    '({ get x() { try { for (;;); } finally { intercepted = true } } })',
    false,
  ),
  returns(
    'endless result',
    '(function make() { return { get a() { return make() }, get b() { return make() } } })()',
    true,
  ),
];
