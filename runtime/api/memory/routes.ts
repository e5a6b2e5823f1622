// For the tests: the ways in which a program can keep something alive.

/** `big()` takes 100 KB, which is far more than whatever holds it. */
export const PRELUDE = `
  var kept = [], count = 0, never = () => new Promise(() => {}), id = (x) => x;
  var big = () => new ArrayBuffer(1e5);
  var text = () => String(count++).padEnd(5e4, 'x');
  var over = (held) => () => held;
  var tagged = (object) => Object.assign(object, { tag: big() });
  var endless = (make) => ({ __proto__: Iterator.prototype, next: () => ({ value: make() }) });
  var stepped = (iterator) => (iterator.next(), iterator);
  var waiting = (use) => { const promise = never(); use(promise); return promise };
  var thenable = (use) => { let got; use({ then(...functions) { got = functions } }); return got };
  class Eager extends Promise { static resolve(value) { return value } }
  var arrayLike = (make) => new Proxy({}, { get: (_, key) => (key === 'length' ? 1e6 : typeof key === 'string' ? make() : undefined), has: () => true });
`;

/** Expressions whose value keeps a large one alive, and nothing else does. */
export const HOLDERS: Record<string, string> = {
  property: '({ x: big() })',
  key: '({ __proto__: null, 1e9: 0, [text()]: 0 })',
  prototype: 'Object.create(tagged({}))',
  accessor: `Object.defineProperty({}, 'x', { get: over(big()) })`,
  'private field': 'new (class { #x = big() })',
  'field name': '(class { [text()] = 1 })',
  closure: 'over(big())',
  arguments: '(function (a) { return arguments })(big())',
  'bound function': 'id.bind(null, big())',
  proxy: 'new Proxy(tagged({}), {})',
  revoker: 'Proxy.revocable(tagged({}), {}).revoke',
  string: 'text()',
  symbol: 'Symbol(text())',
  BigInt: '1n << 800000n',
  'typed array': 'new Uint8Array(big(), 0, 1)',
  Map: 'new Map([[1, big()]])',
  'Set iterator': 'new Set([big()]).values()',
  'WeakMap by its map': 'new WeakMap([[id, big()]])',
  'WeakMap by its key': '((key) => ((globalThis.map ??= new WeakMap()).set(key, big()), key))({})',
  'held value':
    '((registry) => (registry.register(id, big()), registry))(new FinalizationRegistry(id))',
  'unread stack': '((error) => (delete error.message, error))(new Error(text()))',
  'function in a stack': 'tagged(() => new Error())()',
  matchAll: `text().matchAll(/x/g)`,
  'source text': 'Function(`/*${text()}*/`)',
  'syntax tree': 'eval(`(function () { ${"id(1);".repeat(400)} })`)',
  generator: 'stepped((function* () { const x = big(); yield; return x })())',
  'operand of a generator': 'stepped((function* () { id(big(), yield) })())',
  'iterator of a generator':
    'stepped((function* () { for (const x of tagged(endless(id))) yield })())',
  'async function': 'waiting(async (promise) => { const x = big(); await promise; return x })',
  'async generator':
    'waiting((promise) => (async function* () { const x = big(); await promise; return x })().next())',
  'request to an async generator':
    '((gen) => (gen.next(), gen.next(big()), gen))((async function* () { await never() })())',
  reaction: 'waiting((promise) => promise.then(over(big())))',
  finally: 'waiting((promise) => promise.finally(over(big())))',
  'resolving function':
    '(({ promise, resolve }) => (tagged(promise), resolve))(Promise.withResolvers())',
  'Promise.all': 'thenable((last) => Eager.all([{ then: (f) => f(big()) }, last]))[0]',
  'Promise.allSettled':
    'thenable((last) => Eager.allSettled([{ then: (f) => f(big()) }, last]))[1]',
  'Promise.any': 'thenable((last) => Eager.any([{ then: (_, f) => f(big()) }, last]))[1]',
  'Array.fromAsync': 'waiting((promise) => Array.fromAsync([promise], over(big())))',
  map: 'endless(id).map(over(big()))',
  filter: 'endless(id).filter(over(big()))',
  flatMap: 'stepped(endless(id).flatMap(() => [1, big()]))',
  concat: 'Iterator.concat([big()])',
  zip: `Iterator.zip([[]], { mode: 'longest', padding: [big()] })`,
  windows: 'stepped(endless(big).windows(2))',
  adopt: '((stack) => (stack.adopt(big(), id), stack))(new DisposableStack())',
  disposeAsync: `waiting((promise) => { const stack = new AsyncDisposableStack();
    stack.adopt(big(), id); stack.defer(over(promise)); stack.disposeAsync() })`,
  'await using':
    'waiting(async (promise) => { await using a = tagged({ [Symbol.dispose]: id }), b = { [Symbol.asyncDispose]: over(promise) } })',
  'Map iterator': 'new Map([[1, big()]]).keys()',
  'array iterator': '[big()].keys()',
  'string iterator': 'text()[Symbol.iterator]()',
  compare: 'tagged(new Intl.Collator()).compare',
  format: 'tagged(new Intl.NumberFormat()).format',
  segments: 'new Intl.Segmenter().segment(text())',
};

/** Programs that keep more and more, but not in any variable of the global scope. */
export const HOARDERS: Record<string, string> = {
  'a local variable': '(function () { const list = []; for (;;) list.push(big()) })()',
  'a list made without calls': '(function () { let list; for (;;) list = { list } })()',
  "a caller's variable":
    '(function () { let list; const add = (next) => ({ next }); for (;;) list = add(list) })()',
  'a loop in a hot function': `function chain(n) { let list; while (n-- > 0) list = [list, id(n)] }
    chain(9), chain(9), chain(9), chain(Infinity)`,
  'variables of a recursion': '(function f() { const x = big(); f(); return x })()',
  'operands of a recursion': '(function f() { return [big(), f()] })()',
  'arguments of a recursion': '(function f() { id(big(), f()) })()',
  'receivers of a recursion': '(function f() { [big()].forEach(() => { f() }) })()',
  'completions of a recursion': '(function f() { try { return big() } finally { f() } })()',
  'an async loop': '(async () => { const list = []; for (;;) list.push(await big()) })()',
  jobs: 'for (;;) Promise.resolve(big()).then(id)',
  microtasks: 'for (;;) queueMicrotask(over(big()))',
  timers: 'for (;;) setTimeout(id, 1e6, big())',
  'unhandled rejections': 'for (;;) Promise.reject(big())',
  'waiting for the host':
    'for (;;) (async () => { const x = big(); await fromHost(); return x })()',
  'the symbol registry': 'for (;;) Symbol.for(text())',
  'targets of WeakRefs': 'for (;;) new WeakRef(big())',
  spread: '[...endless(big)]',
  'spread arguments': 'id(...endless(big))',
  rest: '{ const [...rest] = endless(big) }',
  apply: 'for (let i = 0; ; i++) id.apply(null, i < 3 ? [] : arrayLike(big))',
  'Array.from': 'Array.from(endless(big))',
  'Array.fromAsync': 'Array.fromAsync(endless(big))',
  toArray: 'endless(big).toArray()',
  chunks: 'endless(big).chunks(1e6).next()',
  'new Set': 'new Set(endless(big))',
  fromEntries: 'Object.fromEntries(endless(() => [count++, big()]))',
  groupBy: 'Map.groupBy(endless(big), () => 1)',
  'Promise.all': 'Eager.all(endless(() => ({ then: (f) => f(big()) })))',
  map: 'Array(1e4).fill().map(big)',
  flatMap: 'Array(1e4).fill().flatMap(big)',
  reduce: 'endless(big).reduce((list, x) => [list, x])',
  slice: 'Array.prototype.slice.call(arrayLike(big))',
  values: 'Object.values(new Proxy({ ...Array(1e3).fill() }, { get: big }))',
  sort: 'Array.prototype.sort.call(arrayLike(big))',
  join: 'Array(1e4).fill({ toString: text }).join()',
  'String.raw': 'String.raw({ raw: arrayLike(text) })',
  replace: `'x'.repeat(1e3).replace(/x/g, text)`,
  replaceAll: `'x'.repeat(1e3).replaceAll('x', text)`,
  split: `'x'.repeat(3e5).split(/(?:)()()()/)`,
  reviver: 'JSON.parse(`[${"0,".repeat(1e3)}0]`, big)',
  'JSON.parse': 'JSON.parse(`[${"[],".repeat(1e5)}0]`)',
  toJSON: 'JSON.stringify(Array(1e4).fill({ toJSON: () => JSON.rawJSON(`"${text()}"`) }))',
  'JSON.stringify':
    'JSON.stringify([text()].flatMap((x) => Array.from({ length: 1e4 }, (_, i) => [i, x])))',
  eval: `eval('1;'.repeat(1e5))`,
  'Intl.ListFormat': 'new Intl.ListFormat().format(endless(text))',
};

/** Programs that allocate several times 1 MB, and keep little of it. */
export const LITTERERS: Record<string, string> = {
  objects: '(function () { let last; for (let i = 0; i < 2e4; i++) last = { i } })()',
  forEach: 'Array(1e4).fill(0).forEach((x) => ({ x, y: [x] }))',
  'results of callbacks': 'Array(40).fill().forEach(big)',
  'iterator helpers': 'endless(big).map(id).flatMap((x) => [x]).chunks(2).take(20).forEach(id)',
  'yield*': 'for (const x of (function* () { yield* endless(big).take(40) })());',
  awaits: '(async () => { for (let i = 0; i < 40; i++) await big() })()',
  'a chain of jobs':
    '(function next(i) { if (i) Promise.resolve(big()).then(() => { next(i - 1) }) })(40)',
  'one string in many places': 'kept = Array(1e3).fill(text()); for (let i = 0; i < 40; i++) big()',
  'sorting numbers as text': 'Array.from({ length: 3e3 }, (_, i) => (i * 7919) % 10007).sort()',
  eval: `for (let i = 0; i < 25; i++) eval('id(1);'.repeat(100) + i)`,
  exceptions: 'for (let i = 0; i < 40; i++) try { throw big() } catch {}',
  'cleared timers': 'for (let i = 0; i < 40; i++) clearTimeout(setTimeout(id, 1e6, big()))',
  unregistering: `const registry = new FinalizationRegistry(id);
    for (let i = 0; i < 40; i++) registry.register(kept, big(), id), registry.unregister(id)`,
  'shared locale data': `kept = ['ja', 'th'].flatMap((tag) => Object.getOwnPropertyNames(Intl)
      .filter((name) => /Format|Rules|Collator|Segmenter/.test(name)).map((name) => new Intl[name](tag)));
    for (const each of kept) each.compare?.('é', '漢'), each.segment?.('ภาษาไทย').containing(0);
    kept.push(new Intl.DateTimeFormat('en', { timeZone: 'Europe/Paris', timeStyle: 'full' }), /\\p{L}/u);
    kept.at(-2).format(0), kept.at(-1).test('a');
    for (let i = 0; i < 40; i++) big()`,
};
